package dev.scissors.workbench.search.exhaustive;

import dev.scissors.platform.actor.Choreographer;
import dev.scissors.platform.actor.CommandTable;
import dev.scissors.platform.actor.Flow;
import dev.scissors.platform.actor.Handler;
import dev.scissors.platform.actor.ModelActor;
import dev.scissors.platform.actor.Parking;
import dev.scissors.platform.actor.Self;
import dev.scissors.platform.actor.Steady;
import dev.scissors.platform.core.Lists;
import dev.scissors.platform.core.Lock;
import dev.scissors.platform.core.ProcessId;
import dev.scissors.platform.core.Span;
import dev.scissors.platform.core.ThreadId;
import dev.scissors.platform.failure.AndroidException;
import dev.scissors.platform.failure.ExceptionType;
import dev.scissors.platform.protocol.ActorEvent;
import dev.scissors.platform.protocol.ActorKind;
import dev.scissors.platform.protocol.Address;
import dev.scissors.platform.protocol.Command;
import dev.scissors.platform.protocol.Unit;
import java.util.List;

/**
 * Does single operations of the kernel, and notes what each answers. Each thread has a puppet of its own, so that two turns
 * have nothing in common but the operations themselves.
 */
final class Puppet extends ModelActor<Puppet.Notes> {
    enum Verb {
        POST,
        POST_OTHER,
        POST_DELAYED,
        POST_OTHER_DELAYED,
        POST_RANGE,
        POST_SLOW,
        POST_AT_FRONT,
        POST_ASYNC,
        HAS,
        HAS_ANY,
        REMOVE,
        REMOVE_ANY,
        BARRIER,
        REMOVE_BARRIER,
        IDLE_HANDLER,
        IS_POLLING,
        QUIT,
        QUIT_SAFELY,
        SCISSORS,
        JOIN_LOOPER,
        FRAME,
        CANCEL_FRAME,
        SET,
        GET,
        SET_STEADY,
        GET_STEADY,
        LOG,
        READ_LOG,
        REPORT,
        LOCK,
        LOCK_OTHER,
        SLEEP_IN_LOCK,
        LOCK_BOTH,
        LOCK_BOTH_BACKWARDS,
        WAIT,
        NOTIFY,
        PARK,
        WAKE_ALL,
        WAKE_ONE,
        LOOK_AT_THREAD,
        START_THREAD,
        JOIN,
        PAUSE,
        SEND,
        CALL,
        SEND_PAUSE,
        CALL_PAUSE,
        CALL_BACK,
        SEND_BACK,
        CALL_HOME,
        SEND_HOME,
        CRASH,
        POST_ABROAD,
        KILL_OTHER,
        KILL_OWN,
        IS_ALIVE,
        FIND_PROCESS,
        START_PROCESS,
        LINK
    }

    record Notes(List<String> lines, String steady) implements Steady<String> {
        @Override
        public String steadyPart() {
            return steady;
        }
    }

    record Noted(String line, boolean steady) implements ActorEvent<Notes> {
        @Override
        public Notes applyTo(Notes notes) {
            return steady ? new Notes(notes.lines(), line) : new Notes(Lists.plus(notes.lines(), line), notes.steady());
        }

        @Override
        public String describe() {
            return line;
        }
    }

    record Stage(List<List<Verb>> threads, List<Verb> main) implements Command<Unit> {}

    record Script(List<Verb> verbs) implements Command<Unit> {}

    /** A verb for whichever thread gets it. */
    record Order(Verb verb) implements Command<Unit> {}

    /** A verb for the puppet that all threads share. */
    record Shared(Verb verb, String by) implements Command<String> {}

    /** Two kinds of message. */
    record Mark(String text) implements Command<Unit> {}

    record OtherMark(String text) implements Command<Unit> {}

    static final ActorKind<Notes> KIND = new ActorKind<>("Puppet", Notes.class, Noted.class, new Notes(List.of(), ""))
            .taking(Stage.class, Script.class, Order.class, Shared.class, Mark.class, OtherMark.class);
    static final Address<Command<?>> DIRECTOR = puppet("director", ProcessId.WORLD);

    private static final ProcessId APP = new ProcessId("app", 2001, 10_001);
    static final ProcessId OTHER = new ProcessId("other", 2002, 10_002);
    private static final ThreadId LOOPER = new ThreadId(APP, "looper", 0);
    private static final ThreadId FIRST = new ThreadId(APP, "racer0", 0);
    private static final Lock ONE = new Lock(APP, "one");
    private static final Lock TWO = new Lock(APP, "two");
    private static final Parking SIGNAL = Parking.until("a signal");
    private static final Mark MARK = new Mark("mark");
    private static final Span A_WHILE = Span.millis(50);

    Puppet(Self<Notes> self) {
        super(self);
    }

    private static Address<Command<?>> puppet(String name, ProcessId process) {
        return new Address<>("Puppet", name, process);
    }

    @Override
    public CommandTable handlers() {
        return new CommandTable()
                .onCommand(Stage.class, this::stage)
                .onCommand(Script.class, this::script)
                .onCommand(Order.class, order -> perform(order.verb()))
                .onCommand(Shared.class, shared -> Flow.done(share(shared)))
                .onMessage(Mark.class, mark -> note(mark.text()))
                .onMessage(OtherMark.class, mark -> note(mark.text()));
    }

    /** The main thread races too. All sleep for a millisecond first, so that the setting up is no part of the race. */
    private Flow<Unit> stage(Stage stage) {
        if (self.process().equals(ProcessId.WORLD)) {
            self.startProcess(APP.name(), APP.uid());
            self.startProcess(OTHER.name(), OTHER.uid());
            self.handler(APP.mainThread(), puppet("main", APP)).post(stage);
            return Flow.sleep(Span.millis(100));
        }
        self.startLooper(LOOPER.name());
        for (int i = 0; i < stage.threads().size(); i++) {
            self.startThread("racer" + i, new Script(stage.threads().get(i)));
        }
        return Flow.sleep(Span.millis(1)).andThen(() -> Flow.each(stage.main(), this::perform));
    }

    private Flow<Unit> script(Script script) {
        Address<Command<?>> own = puppet(self.thread().name(), APP);
        if (!own.equals(self.address())) {
            return Flow.ask(own, script);
        }
        return Flow.sleep(Span.millis(1))
                .andThen(() ->
                        Flow.each(script.verbs(), verb -> Flow.yieldPoint().andThen(() -> perform(verb))));
    }

    private Flow<Unit> note(Object answer) {
        emit(new Noted(String.valueOf(answer), false));
        return Flow.done();
    }

    private Flow<Unit> perform(Verb verb) {
        // Which Binder thread serves a call must not show.
        String name = self.thread().isBinder() ? "binder" : self.thread().name();
        Handler<Command<?>> looper = self.handler(LOOPER, puppet("looper", APP));
        Address<Command<?>> abroad = puppet("service", OTHER);
        return switch (verb) {
            case POST -> note(looper.post(MARK));
            case POST_OTHER -> note(looper.post(new OtherMark(name)));
            case POST_DELAYED -> note(looper.postDelayed(MARK, 5));
            case POST_OTHER_DELAYED -> note(looper.postDelayed(new OtherMark(name), 5));
            case POST_RANGE -> note(looper.postDelayed(MARK, new Span(0, 2)));
            case POST_SLOW -> note(looper.post(new Script(List.of())));
            case POST_AT_FRONT -> note(looper.postAtFront(new OtherMark("front " + name)));
            case POST_ASYNC -> note(looper.postAsync(new OtherMark("async " + name)));
            case HAS -> note(looper.has(MARK));
            case HAS_ANY -> note(looper.hasAny(command -> true));
            case REMOVE -> now(() -> looper.remove(MARK));
            case REMOVE_ANY -> now(() -> looper.removeIf(command -> true));
            case IDLE_HANDLER -> now(() -> looper.addIdleHandler(new OtherMark("idle " + name)));
            case IS_POLLING -> note(self.looper(LOOPER).isPolling());
            case QUIT -> now(() -> self.looper(LOOPER).quit());
            case QUIT_SAFELY -> now(() -> self.looper(LOOPER).quitSafely());
            case SCISSORS -> looper.runWithScissors(MARK, A_WHILE).then(this::note);
            case JOIN_LOOPER -> Flow.join(LOOPER.name(), A_WHILE);
            case BARRIER, REMOVE_BARRIER, FRAME, CANCEL_FRAME, SET, GET, SET_STEADY, GET_STEADY ->
                Flow.<String, Shared>ask(puppet("shared", APP), new Shared(verb, name))
                        .then(this::note);
            case LOG -> now(() -> self.log(name));
            case READ_LOG -> note(self.logLines());
            case REPORT -> now(() -> self.broken(name));
            case LOCK -> Flow.locked(ONE, Flow::yieldPoint);
            case LOCK_OTHER -> Flow.locked(TWO, () -> Flow.sleep(A_WHILE));
            case SLEEP_IN_LOCK -> Flow.locked(ONE, () -> Flow.sleep(A_WHILE));
            case LOCK_BOTH -> Flow.locked(ONE, () -> Flow.locked(TWO, Flow::done));
            case LOCK_BOTH_BACKWARDS -> Flow.locked(TWO, () -> Flow.locked(ONE, Flow::done));
            case PARK -> Flow.park(SIGNAL, A_WHILE).then(this::note);
            case WAKE_ALL -> Flow.unparkAll(SIGNAL);
            case WAKE_ONE -> now(() -> self.unpark(FIRST));
            case LOOK_AT_THREAD -> note(self.waitChain(FIRST).size());
            case START_THREAD -> note(self.startThread("helper", new Script(List.of())));
            case JOIN -> Flow.join("helper", A_WHILE);
            case PAUSE -> note(name).andThen(Flow::yieldPoint);
            case SEND -> note(self.send(abroad, new Mark(name)));
            case CALL -> call(abroad, new Mark(name));
            case SEND_PAUSE -> note(self.send(abroad, new Order(Verb.PAUSE)));
            case CALL_PAUSE -> call(abroad, new Order(Verb.PAUSE));
            case CALL_BACK -> call(abroad, new Order(Verb.CALL_HOME));
            case SEND_BACK -> note(self.send(abroad, new Order(Verb.SEND_HOME)));
            case CALL_HOME -> call(puppet("service", APP), new Order(Verb.PAUSE));
            case SEND_HOME -> note(self.send(puppet("service", APP), new Order(Verb.POST)));
            case CRASH -> throw ExceptionType.ILLEGAL_STATE.with(name);
            case WAIT -> Flow.locked(ONE, () -> Flow.waitOn(ONE, Span.ZERO));
            case NOTIFY -> Flow.locked(ONE, () -> Flow.notifyAll(ONE));
            case POST_ABROAD -> note(self.handler(OTHER.mainThread(), abroad).post(new Shared(Verb.LOG, name)));
            case KILL_OTHER -> now(() -> self.kill(OTHER));
            case KILL_OWN -> note(self.handler(OTHER.mainThread(), abroad).post(new Shared(verb, name)));
            case IS_ALIVE -> note(self.isAlive(OTHER));
            case FIND_PROCESS -> note(self.processNamed(OTHER.name()));
            case START_PROCESS -> note(self.startProcess("third", 10_003).pid());
            case LINK -> note(self.linkToDeath(OTHER, new Mark("died")));
        };
    }

    private Flow<Unit> call(Address<Command<?>> to, Command<Unit> command) {
        return Flow.attempt(() -> Flow.call(to, command), ExceptionType.DEAD_OBJECT, thrown -> note("dead"));
    }

    private static Flow<Unit> now(Runnable operation) {
        operation.run();
        return Flow.done();
    }

    private String share(Shared shared) {
        switch (shared.verb()) {
            case BARRIER -> self.looper(LOOPER).postSyncBarrier();
            case REMOVE_BARRIER -> {
                try {
                    self.looper(LOOPER).removeSyncBarrier();
                } catch (AndroidException none) {
                    return "no barrier";
                }
            }
            case FRAME -> self.choreographer(LOOPER).postCallback(Choreographer.Phase.TRAVERSAL, MARK);
            case CANCEL_FRAME -> self.choreographer(LOOPER).removeCallback(Choreographer.Phase.TRAVERSAL, MARK);
            case SET, SET_STEADY -> emit(new Noted(shared.by(), shared.verb() == Verb.SET_STEADY));
            case GET -> {
                return state().toString();
            }
            case GET_STEADY -> {
                return self.steadyPart(notes -> notes);
            }
            case LOG -> self.log(shared.by());
            default -> self.kill(APP);
        }
        return "";
    }
}
