package dev.scissors.wms.service;

import dev.scissors.platform.actor.Flow;
import dev.scissors.platform.actor.Self;
import dev.scissors.platform.core.Lock;
import dev.scissors.platform.core.ProcessId;
import dev.scissors.platform.core.Span;
import dev.scissors.platform.core.ThreadId;
import dev.scissors.platform.ipc.window.IWindowManager;
import dev.scissors.platform.protocol.Command;
import dev.scissors.platform.protocol.Unit;
import dev.scissors.wms.display.protocol.DisplayCommand;
import dev.scissors.wms.policy.WindowSettings;
import dev.scissors.wms.service.ServiceState.BootPhase;

/** How SystemServer brings WMS up, with the handoffs between its threads. */
final class Boot {
    /** What one of SystemServer's threads hands to another. */
    sealed interface Task extends Command<Unit> {}

    record Construct() implements Task {
        @Override
        public String label() {
            return "new WindowManagerService";
        }
    }

    record GetChoreographer() implements Task {}

    record InitPolicy() implements Task {}

    private final Self<ServiceState> self;
    private final WindowSettings settings;
    private final RootWindowContainer displays;

    Boot(Self<ServiceState> self, WindowSettings settings, RootWindowContainer displays) {
        this.self = self;
        this.settings = settings;
        this.displays = displays;
    }

    Flow<Unit> main() {
        return handOff(ThreadId.DISPLAY, new Construct());
    }

    Flow<Unit> onInitReady() {
        return initPolicyIn(WindowSettings.PolicyInitialiser.ON_INIT_READY);
    }

    Flow<Unit> enableScreen() {
        return reach(BootPhase.SCREEN_ENABLED).andThen(() -> displays.toAll(new DisplayCommand.Enable()));
    }

    /** Each animator gets its Choreographer from the thread that it will run on. */
    Flow<Unit> construct() {
        return Flow.each(settings.choreographerThreads(), looper -> handOff(looper, new GetChoreographer()))
                .andThen(() -> displays.add(
                        new ServiceState.DisplayEntry(
                                IWindowManager.DEFAULT_DISPLAY, false, ProcessId.SYSTEM_UID, null),
                        settings.defaultDisplay()))
                .andThen(() -> reach(BootPhase.CONSTRUCTED))
                .andThen(() -> initPolicyIn(WindowSettings.PolicyInitialiser.CONSTRUCTOR));
    }

    private Flow<Unit> initPolicyIn(WindowSettings.PolicyInitialiser call) {
        return Flow.when(settings.policyInitialiser() == call, () -> handOff(ThreadId.UI, new InitPolicy()));
    }

    private Flow<Unit> handOff(ThreadId looper, Command<Unit> task) {
        return self.handler(looper).runWithScissors(task, Span.ZERO).answering(Unit.UNIT);
    }

    Flow<Unit> reach(BootPhase phase) {
        return Flow.locked(Lock.WMS, () -> Flow.run(() -> self.emit(new ServiceEvent.Booted(phase))));
    }
}
