package dev.scissors.ams.activity;

import dev.scissors.ams.state.AmsEvent;
import dev.scissors.ams.state.AmsState;
import dev.scissors.platform.actor.Flow;
import dev.scissors.platform.actor.Self;
import dev.scissors.platform.ipc.window.IWindowManager;
import dev.scissors.platform.ipc.window.WindowManagerInternal;
import dev.scissors.platform.protocol.Unit;
import java.util.Objects;

/** Takes up the display's new rotation, and has the visible activities follow it. */
public record Rotations(Self<AmsState> self, Outbox outbox, ActivityLifecycle lifecycle) {
    public Flow<Unit> update(int displayId) {
        return Flow.ask(WindowManagerInternal.ADDRESS, new WindowManagerInternal.ComputeNewConfiguration(displayId))
                .then(orientation -> {
                    outbox.withLayoutDeferred(() -> adopt(displayId, orientation));
                    return Flow.done();
                });
    }

    private void adopt(int displayId, WindowManagerInternal.Orientation orientation) {
        outbox.toWindowManager(new WindowManagerInternal.SetNewConfiguration(displayId));
        if (displayId != IWindowManager.DEFAULT_DISPLAY) {
            return;
        }
        if (!Objects.equals(self.state().wantedRotation(), orientation.wanted())) {
            self.emit(new AmsEvent.DeviceTurned(orientation.wanted()));
        }
        if (orientation.rotation() != self.state().rotation()) {
            self.emit(new AmsEvent.ConfigurationChanged(orientation.rotation()));
            lifecycle.rotated();
        }
    }
}
