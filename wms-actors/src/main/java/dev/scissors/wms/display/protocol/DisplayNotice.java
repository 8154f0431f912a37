package dev.scissors.wms.display.protocol;

import dev.scissors.platform.core.Token;
import dev.scissors.platform.ipc.window.IWindowManager;
import dev.scissors.platform.protocol.Address;
import dev.scissors.platform.protocol.Command;
import dev.scissors.platform.protocol.Unit;
import org.jspecify.annotations.Nullable;

/** What a DisplayContent tells WMS. All but the last come within the hold of the lock in which they happened. */
public sealed interface DisplayNotice extends Command<Unit> {
    Address<DisplayNotice> ADDRESS = Address.service(IWindowManager.KIND);

    record ForgetWindow(Token client) implements DisplayNotice {}

    /** @param window the one that has the focus if no display above has one */
    record OfferFocus(int displayId, @Nullable Token window) implements DisplayNotice {}

    /** Whatever makes Android look at the focus makes it look at every display. */
    record UpdateFocusEverywhere(int askingDisplay) implements DisplayNotice {}

    /** Android has one surface placement for all displays. */
    record PlaceSurfacesEverywhere(int askingDisplay) implements DisplayNotice {}

    /** @param claims it keeps the keys from the displays beneath it even while it offers no window */
    record ClaimFocus(int displayId, boolean claims) implements DisplayNotice {}

    record BringToTop(int displayId) implements DisplayNotice {}

    /** Posted to android.display. */
    record ReportLosingFocus() implements DisplayNotice {}
}
