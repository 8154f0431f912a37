package dev.scissors.platform.kernel.snapshot;

import dev.scissors.platform.core.Heap;
import dev.scissors.platform.kernel.thread.Ending;
import dev.scissors.platform.kernel.thread.KernelState;
import dev.scissors.platform.schedule.Choice;
import dev.scissors.platform.schedule.Decision;
import dev.scissors.platform.schedule.Scheduler;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The states that schedules have passed through, and the choices that lead from one to another. The schedules of one
 * scenario differ in few states, so most of a schedule is a walk along edges that the model has already run, with all
 * its checks. A schedule's choices and findings are the same whatever the graph holds.
 */
public final class StateGraph {
    /**
     * Adding a state costs a few plain turns, or far more if it is large, and is wasted if no schedule returns to it. So
     * the values that may be hashed for that are a first allowance, a few more for each step, and many more for each step
     * that did not have to be run.
     */
    private static final long FIRST_HASHED = 1_500_000;

    private static final int HASHED_PER_STEP = 3;
    private static final int HASHED_PER_STEP_SAVED = 40;

    /** Past this many states, or half of the heap, all are forgotten. */
    private static final int MOST_STATES = 50_000;

    private static final int STATES_BETWEEN_LOOKS_AT_HEAP = 256;

    /** @param decision null if the run is over */
    private record Node(DeviceSnapshot snapshot, @Nullable Decision decision, List<Edge> edges) {}

    /** @param workToStep the work up to the last step of the scenario that it takes; negative if it takes none */
    private record Edge(Choice choice, Node to, long work, long workToStep) {}

    private final Snapshots snapshots;
    private final Supplier<@Nullable Decision> decide;
    private final DeviceSnapshot start;
    private final Map<Long, Node> nodes = new HashMap<>();
    private long allowance = FIRST_HASHED;

    /** Schedules begin where the simulation now stands. */
    public StateGraph(Snapshots snapshots, Supplier<@Nullable Decision> decide) {
        this.snapshots = snapshots;
        this.decide = decide;
        start = snapshots.capture();
    }

    /** Runs a schedule to its end, leaves the simulation there, and returns the choices that the scheduler made. */
    public List<Choice> run(Scheduler scheduler) {
        List<Choice> choices = new ArrayList<>();
        Node node = nodeOf(start);
        long work = start.work;
        long workAtLastStep = start.workAtLastStep;
        Choice next = choose(node.decision(), scheduler, choices);
        while (next != null) {
            Edge edge = edgeOf(node, next);
            if (edge == null || KernelState.isTooMuch(work + edge.work(), workAtLastStep)) {
                break;
            }
            workAtLastStep = edge.workToStep() < 0 ? workAtLastStep : work + edge.workToStep();
            work += edge.work();
            node = edge.to();
            next = choose(node.decision(), scheduler, choices);
        }
        snapshots.load(node.snapshot(), work, workAtLastStep);
        for (; next != null; next = choose(decide.get(), scheduler, choices)) {
            snapshots.takePlainly(next);
        }
        return choices;
    }

    private @Nullable Choice choose(@Nullable Decision decision, Scheduler scheduler, List<Choice> choices) {
        allowance += HASHED_PER_STEP;
        return decision == null ? null : decision.chooseBy(scheduler, choices);
    }

    /** Null if the model is to run this choice, and the rest of the schedule, plainly. */
    private @Nullable Edge edgeOf(Node from, Choice choice) {
        for (int i = 0; i < from.edges().size(); i++) {
            if (Objects.equals(from.edges().get(i).choice(), choice)) {
                allowance += HASHED_PER_STEP_SAVED;
                return from.edges().get(i);
            }
        }
        if (allowance < 0) {
            return null;
        }
        DeviceSnapshot before = from.snapshot();
        long hashedBefore = snapshots.valuesHashed();
        DeviceSnapshot after = snapshots.after(before, choice);
        allowance -= snapshots.valuesHashed() - hashedBefore;
        if (after.shared.state().ending == Ending.STEP_BOUND) {
            // That is a fact about the schedule that first came here, and not about the state.
            return null;
        }
        long workToStep = after.workAtLastStep == before.workAtLastStep ? -1 : after.workAtLastStep - before.work;
        Edge edge = new Edge(choice, nodeOf(after), after.work - before.work, workToStep);
        if (!(choice instanceof Choice.EndRange)
                || Objects.requireNonNull(from.decision()).options().contains(choice)) {
            // A range's other moments are too many to list.
            from.edges().add(edge);
        }
        return edge;
    }

    private Node nodeOf(DeviceSnapshot snapshot) {
        long hash = snapshot.hashWithOrder();
        Node node = nodes.get(hash);
        if (node == null) {
            if ((nodes.size() + 1) % STATES_BETWEEN_LOOKS_AT_HEAP == 0 && isFull()) {
                nodes.clear();
                snapshots.forgetTurns();
            }
            node = newNode(snapshot);
            nodes.put(hash, node);
        }
        return node;
    }

    private Node newNode(DeviceSnapshot snapshot) {
        Decision decision = snapshots.decisionWhileBusy(snapshot);
        if (decision == null) {
            snapshots.load(snapshot);
            decision = decide.get();
        }
        // Finding that a run is over runs the last checks, which may add findings.
        return new Node(decision == null ? snapshots.capture() : snapshot, decision, new ArrayList<>(2));
    }

    private boolean isFull() {
        return nodes.size() > MOST_STATES || Heap.isUsedBeyond(0.5);
    }
}
