package dev.scissors.wms.display.protocol;

import dev.scissors.platform.core.AppInfo;
import dev.scissors.platform.core.ProcessId;
import dev.scissors.platform.core.Token;
import dev.scissors.platform.ipc.window.IWindowSession;
import dev.scissors.platform.protocol.Address;
import dev.scissors.platform.protocol.Command;
import dev.scissors.platform.protocol.Unit;
import dev.scissors.platform.view.Configuration;
import dev.scissors.platform.view.LayoutParams;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What WMS, holding its lock, asks of one DisplayContent. Many of WMS's own commands are also passed on as they are. */
public sealed interface DisplayCommand<R> extends Command<R> {
    String KIND = "DisplayContent";

    static Address<Command<?>> address(int displayId) {
        return new Address<>(KIND, Integer.toString(displayId), ProcessId.SYSTEM);
    }

    record Create(int displayId, Configuration configuration, boolean enabled) implements DisplayCommand<Unit> {}

    record Enable() implements DisplayCommand<Unit> {}

    /** Answers whether a visible window went with it, whose token then has Android update the focus. */
    record Destroy() implements DisplayCommand<Boolean> {}

    /**
     * The part of addWindow that concerns tokens and the tree.
     *
     * @param singletonTaken a live window of this type exists, and the policy allows only one
     * @param toastStanding the default display's answer to {@link CanAddToast}; null if this is that display
     * @param tokenTypeElsewhere for a sub-window that asked for another display than its parent's, the type of the token found there
     */
    record AdmitWindow(
            IWindowSession.AddToDisplay request,
            ProcessId owner,
            AppInfo app,
            boolean singletonTaken,
            @Nullable ToastStanding toastStanding,
            @Nullable Integer tokenTypeElsewhere)
            implements DisplayCommand<IWindowSession.Added> {
        public LayoutParams attrs() {
            return request.attrs();
        }
    }

    record GetTokenType(Token token) implements DisplayCommand<Optional<Integer>> {}

    /** The token in a window's params. */
    record GetTokenNamedBy(Token window) implements DisplayCommand<Optional<Token>> {}

    record CanAddToast(int uid) implements DisplayCommand<ToastStanding> {}

    /** Whether an app may add a toast, and whether it has the focus. */
    record ToastStanding(boolean allowed, boolean focused) {}

    /** Answers whether the window is displayed. If not, WMS is sent {@link DisplayNotice.ReportLosingFocus} once the focus is. */
    record AwaitDisplayed(Token window) implements DisplayCommand<Boolean> {}

    /** Its part of a placement that another display has run. */
    record PlaceOwnSurfaces() implements DisplayCommand<Unit> {}

    /** For the default display, while there are others. The uid is null if no window has the focus. */
    record DeviceFocusMoved(@Nullable Integer uid) implements DisplayCommand<Unit> {}

    record UpdateOwnFocus() implements DisplayCommand<Unit> {}

    /** @param shared there are other displays */
    record SetFocusElsewhere(boolean elsewhere, boolean shared) implements DisplayCommand<Unit> {}

    /** Answers whether the display has turned, which a frozen one puts off. */
    record UpdateRotation() implements DisplayCommand<Unit> {}
}
