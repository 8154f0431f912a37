package dev.scissors.wms.display.protocol;

import dev.scissors.platform.core.Token;
import dev.scissors.platform.protocol.Command;
import dev.scissors.platform.protocol.Unit;

/** What a DisplayContent posts to itself. Each takes the WMS lock when it runs. */
public sealed interface DisplayMessage extends Command<Unit> {
    record PerformSurfacePlacement() implements DisplayMessage {}

    /** WindowAnimator's frame. */
    record Animate() implements DisplayMessage {}

    /** The one frame of an animation that has no length. */
    record StepWindowAnimation(Token window) implements DisplayMessage {}

    record FinishWindowAnimation(Token window) implements DisplayMessage {}

    record FinishAppAnimation(Token activity) implements DisplayMessage {}

    record CreateStartingWindow(Token activity) implements DisplayMessage {}

    record WindowHideTimeout(Token window) implements DisplayMessage {}

    record AppTransitionTimeout() implements DisplayMessage {}

    record WallpaperDrawTimeout() implements DisplayMessage {}

    record FreezeTimeout() implements DisplayMessage {}

    record AppFreezeTimeout() implements DisplayMessage {}

    record FinishRotationAnimation() implements DisplayMessage {}
}
