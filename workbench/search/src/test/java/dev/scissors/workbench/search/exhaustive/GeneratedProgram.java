package dev.scissors.workbench.search.exhaustive;

import static dev.scissors.workbench.search.exhaustive.Puppet.Verb.*;

import dev.scissors.platform.actor.host.ActorRuntime;
import dev.scissors.platform.actor.host.Host;
import dev.scissors.platform.kernel.Simulation;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A few threads that wake at one instant, and race on a few related operations of the kernel. */
final class GeneratedProgram {
    private static final List<List<Puppet.Verb>> THEMES = List.of(
            List.of(POST, POST, POST_OTHER, POST_DELAYED, POST_RANGE, HAS, REMOVE, HAS_ANY, REMOVE_ANY),
            List.of(POST, POST_OTHER, POST_AT_FRONT, POST_ASYNC, POST_SLOW, BARRIER, REMOVE_BARRIER, REMOVE),
            List.of(POST, POST_OTHER, POST_AT_FRONT, IDLE_HANDLER, IDLE_HANDLER, REMOVE, IS_POLLING, QUIT),
            List.of(POST, POST_SLOW, POST_RANGE, IDLE_HANDLER),
            List.of(START_THREAD, JOIN, PAUSE),
            List.of(WAIT, NOTIFY, LOCK, SLEEP_IN_LOCK, CRASH),
            List.of(
                    SEND_PAUSE,
                    CALL_PAUSE,
                    CALL_BACK,
                    SEND_BACK,
                    KILL_OTHER,
                    KILL_OWN,
                    CRASH,
                    SLEEP_IN_LOCK,
                    POST_OTHER),
            List.of(POST, POST_DELAYED, QUIT, QUIT_SAFELY, HAS, HAS_ANY, SCISSORS, JOIN_LOOPER),
            List.of(FRAME, CANCEL_FRAME, POST_DELAYED, POST_OTHER_DELAYED),
            List.of(SET, GET, SET_STEADY, GET_STEADY, LOG, READ_LOG, REPORT),
            List.of(LOCK, LOCK_OTHER, SLEEP_IN_LOCK, LOCK_BOTH, LOCK_BOTH_BACKWARDS, LOOK_AT_THREAD),
            List.of(PARK, WAKE_ALL, WAKE_ONE, LOOK_AT_THREAD, START_THREAD, JOIN, PAUSE),
            List.of(SEND, SEND, CALL, KILL_OTHER, KILL_OWN, IS_ALIVE, FIND_PROCESS, POST_ABROAD, START_PROCESS, LINK));

    private final int seed;
    private final Puppet.Stage stage;

    /** Some programs have a stall, scenery or an interruption. */
    private final int twist;

    GeneratedProgram(int seed) {
        this.seed = seed;
        Random random = new Random(seed * 7919L + 1);
        random.nextInt();
        List<Puppet.Verb> theme = new ArrayList<>(THEMES.get(seed % THEMES.size()));
        if (random.nextInt(5) == 0) {
            theme.addAll(THEMES.get(random.nextInt(THEMES.size())));
        }
        List<List<Puppet.Verb>> threads = new ArrayList<>();
        for (int count = 1 + random.nextInt(2); count > 0; count--) {
            threads.add(some(theme, 1 + random.nextInt(2), random));
        }
        stage = new Puppet.Stage(List.copyOf(threads), some(theme, 1 + random.nextInt(3), random));
        twist = random.nextInt(16);
    }

    private static List<Puppet.Verb> some(List<Puppet.Verb> theme, int count, Random random) {
        return random.ints(count, 0, theme.size()).mapToObj(theme::get).toList();
    }

    /** The simulation stands before the instant of the race. */
    Simulation start(ActorRuntime runtime) {
        Simulation simulation = new Simulation(runtime, Host.PLAIN);
        simulation.define(Puppet.KIND, Puppet::new);
        simulation.startScenarioClock();
        simulation.start(Puppet.DIRECTOR, stage);
        while (simulation.time() == 0) {
            simulation.take(simulation.decision().unforced());
        }
        simulation.allowStalls(twist == 0 ? 1 : 0);
        simulation.treatAsScenery(process -> twist == 1 && process.equals(Puppet.OTHER));
        if (twist == 2 || twist == 3) {
            simulation.offerInterruptions(
                    Puppet.DIRECTOR, List.of(new Puppet.Order(twist == 2 ? POST_OTHER : KILL_OTHER)), 1);
        }
        return simulation;
    }

    @Override
    public String toString() {
        return "seed " + seed + ", twist " + twist + ": " + stage;
    }
}
