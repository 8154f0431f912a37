package dev.scissors.workbench.device;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.scissors.ams.AmsModule;
import dev.scissors.ams.state.ActivityRecord;
import dev.scissors.ams.state.AmsState;
import dev.scissors.ams.state.ProcessRecord;
import dev.scissors.ams.state.TaskRecord;
import dev.scissors.platform.actor.CommandTable;
import dev.scissors.platform.actor.Flow;
import dev.scissors.platform.actor.ModelActor;
import dev.scissors.platform.actor.Self;
import dev.scissors.platform.core.Lists;
import dev.scissors.platform.core.ProcessId;
import dev.scissors.platform.core.Settings;
import dev.scissors.platform.core.Span;
import dev.scissors.platform.ipc.activity.ActivityControl;
import dev.scissors.platform.ipc.input.InputEvent;
import dev.scissors.platform.ipc.input.InputManager;
import dev.scissors.platform.ipc.window.WindowManagerInternal;
import dev.scissors.platform.protocol.ActorEvent;
import dev.scissors.platform.protocol.ActorKind;
import dev.scissors.platform.protocol.Address;
import dev.scissors.platform.protocol.Command;
import dev.scissors.platform.protocol.States;
import dev.scissors.platform.protocol.Unit;
import dev.scissors.workbench.scenario.Interruption;
import java.util.List;
import java.util.Locale;

/** The user and the system, where they do what no step of the scenario says. */
final class Interrupter extends ModelActor<Interrupter.State> {
    private static final Span AWAY =
            Span.millis(Settings.limits().getDuration("explore.away-after-home").toMillis());

    record State(boolean interrupted) {}

    record Interrupt(Interruption kind) implements Command<Unit> {
        @Override
        public String label() {
            return kind.toString();
        }
    }

    sealed interface InterrupterEvent extends ActorEvent<State> {}

    @JsonTypeName("step.interrupted")
    record Interrupted(Interruption kind) implements InterrupterEvent {
        @Override
        public State applyTo(State state) {
            return new State(true);
        }

        @Override
        public String describe() {
            return "the search interrupts the scenario: " + kind;
        }
    }

    static final ActorKind<State> KIND = new ActorKind<>(
                    "Interruptions", State.class, InterrupterEvent.class, new State(false))
            .taking(Interrupt.class);
    static final Address<Interrupt> ADDRESS = new Address<>(KIND.name(), "", ProcessId.WORLD);

    Interrupter(Self<State> self) {
        super(self);
    }

    static boolean hasActed(States states) {
        return states.of(KIND, ADDRESS).interrupted();
    }

    @Override
    public CommandTable handlers() {
        return new CommandTable().onCommand(Interrupt.class, this::interrupt);
    }

    private Flow<Unit> interrupt(Interrupt interrupt) {
        emit(new Interrupted(interrupt.kind()));
        return switch (interrupt.kind()) {
            case BACK -> press(InputEvent.KeyCode.BACK);
            case HOME -> press(InputEvent.KeyCode.HOME).andThen(this::comeBack);
            case ROTATE -> rotate();
            case KILL -> killTopApp();
        };
    }

    private Flow<Unit> press(InputEvent.KeyCode key) {
        self.acted(0, () -> "press " + key.name().toLowerCase(Locale.ROOT));
        InputManager.post(self, new InputManager.PressKey(key));
        return Flow.done();
    }

    private Flow<Unit> comeBack() {
        self.remark(
                "after an interruption by Home, the app is brought back " + AWAY + " later; no other delay is tried");
        return Flow.sleep(AWAY).thenDo(() -> {
            List<TaskRecord> tasks = Lists.without(
                    AmsModule.state(self.states()).tasks(), task -> task.root().home());
            if (!tasks.isEmpty()) {
                String root = tasks.get(tasks.size() - 1).root().name();
                self.acted(0, () -> "return to " + root + "'s task");
                self.send(ActivityControl.SERVICE, new ActivityControl.Launch(root));
            }
        });
    }

    private Flow<Unit> rotate() {
        self.acted(0, () -> "rotate");
        self.send(WindowManagerInternal.ADDRESS, new WindowManagerInternal.Rotate());
        return Flow.done();
    }

    private Flow<Unit> killTopApp() {
        AmsState ams = AmsModule.state(self.states());
        ActivityRecord top = ams.topRunning();
        ProcessId process = top == null || top.info().home()
                ? null
                : self.processNamed(top.info().app());
        ProcessRecord known = process == null ? null : ams.process(process);
        // Before it attaches, a process has run none of the app's code, and Android would not notice its death for 10
        // s.
        if (process == null || known == null || !known.isAttached()) {
            self.note(() -> "no app is running on top, so none is killed");
        } else {
            self.acted(0, () -> "kill " + process.name());
            self.kill(process);
        }
        return Flow.done();
    }
}
