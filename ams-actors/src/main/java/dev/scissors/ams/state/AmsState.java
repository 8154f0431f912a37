package dev.scissors.ams.state;

import dev.scissors.platform.actor.Stopwatch;
import dev.scissors.platform.core.Lists;
import dev.scissors.platform.core.ProcessId;
import dev.scissors.platform.core.Token;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pcollections.PSortedMap;
import org.pcollections.TreePMap;

/**
 * All that the activity manager knows.
 *
 * @param processes by package
 * @param activities by the id of their tokens
 * @param tasks bottom first; the last has the focus
 * @param listed by the name of a {@link ActivityFlag}, the activities that have it, in the order in which they got it
 * @param wantedRotation how the user holds the device, which the display may have yet to follow; null until the first turn
 * @param created how many activities there have been; ids are made from it
 */
public record AmsState(
        PSortedMap<String, ProcessRecord> processes,
        PSortedMap<String, ActivityRecord> activities,
        List<TaskRecord> tasks,
        @Nullable Token resumed,
        PSortedMap<String, List<Token>> listed,
        int rotation,
        @Nullable Integer wantedRotation,
        int created,
        TransitionBook transitions,
        AppSwitches switches)
        implements Stopwatch.Stamped<AmsState> {
    public static final AmsState INITIAL = new AmsState(
            TreePMap.empty(),
            TreePMap.empty(),
            List.of(),
            null,
            TreePMap.empty(),
            0,
            null,
            0,
            TransitionBook.EMPTY,
            AppSwitches.ALLOWED);

    @Override
    public AmsState withStamps(LongUnaryOperator change) {
        return switches.equals(AppSwitches.ALLOWED) ? this : withSwitches(switches.withStamps(change));
    }

    public @Nullable ActivityRecord find(Token activity) {
        return activities.get(activity.id());
    }

    public ActivityRecord get(Token activity) {
        return Objects.requireNonNull(find(activity), "no record of this activity");
    }

    public TaskRecord task(int id) {
        return Objects.requireNonNull(Lists.find(tasks, task -> task.id() == id), "no such task");
    }

    /** 0 if there is none. */
    public int frontTask() {
        return tasks.isEmpty() ? 0 : tasks.get(tasks.size() - 1).id();
    }

    public boolean hasTask(int id) {
        return Lists.indexOf(tasks, task -> task.id() == id) >= 0;
    }

    /** Whether no activity beneath it in its task is still running. */
    public boolean isTaskRoot(ActivityRecord activity) {
        return activity.token().equals(Lists.find(task(activity.taskId()).activities(), member -> !get(member)
                .has(ActivityFlag.FINISHING)));
    }

    public boolean isFocused(int taskId) {
        return frontTask() == taskId;
    }

    /** Whether it is the topmost task that has an activity to run. */
    public boolean isTopRunningTask(int taskId) {
        ActivityRecord top = topRunning();
        return top != null && top.taskId() == taskId;
    }

    /** The topmost activity that is not finishing. */
    public @Nullable ActivityRecord topRunning() {
        for (int i = tasks.size() - 1; i >= 0; i--) {
            ActivityRecord top = topRunning(tasks.get(i));
            if (top != null) {
                return top;
            }
        }
        return null;
    }

    public @Nullable ActivityRecord topRunning(TaskRecord task) {
        for (int i = task.activities().size() - 1; i >= 0; i--) {
            ActivityRecord activity = get(task.activities().get(i));
            if (!activity.has(ActivityFlag.FINISHING)) {
                return activity;
            }
        }
        return null;
    }

    /** Topmost first. From Android 11 each task has one of its own, so for a moment there can be several. */
    public List<ActivityRecord> allResumed() {
        List<ActivityRecord> resumedOnes = new ArrayList<>(history());
        resumedOnes.removeIf(activity -> activity.state() != ActivityState.RESUMED);
        Collections.reverse(resumedOnes);
        return resumedOnes;
    }

    /** Every activity, bottom first. */
    public List<ActivityRecord> history() {
        return tasks.stream()
                .flatMap(task -> task.activities().stream())
                .map(this::get)
                .toList();
    }

    public List<Token> having(ActivityFlag flag) {
        return listed.getOrDefault(flag.name(), List.of());
    }

    /** The record of this very process, and not of a later one of the same app. */
    public @Nullable ProcessRecord process(ProcessId id) {
        ProcessRecord process = processes.get(id.name());
        return process != null && process.id().equals(id) ? process : null;
    }

    public boolean isTopOfTask(ActivityRecord activity) {
        return activity.equals(topRunning(task(activity.taskId())));
    }

    /** The task's mPausingActivity. */
    public @Nullable Token awaitedPauseIn(int taskId) {
        return Lists.find(
                having(ActivityFlag.AWAITED_PAUSE), activity -> get(activity).taskId() == taskId);
    }

    /** Only a turn freezes the screen. Until the first, the calls that matter only to a frozen one are left out. */
    public boolean mayBeFrozen() {
        return wantedRotation != null;
    }

    public boolean isTurnDue() {
        return wantedRotation != null && wantedRotation != rotation;
    }

    public boolean isTurned() {
        return rotation % 2 != 0;
    }

    AmsState withProcesses(PSortedMap<String, ProcessRecord> changed) {
        return new AmsState(
                changed, activities, tasks, resumed, listed, rotation, wantedRotation, created, transitions, switches);
    }

    AmsState withTasks(List<TaskRecord> changed) {
        return new AmsState(
                processes,
                activities,
                changed,
                resumed,
                listed,
                rotation,
                wantedRotation,
                created,
                transitions,
                switches);
    }

    AmsState withTransitions(TransitionBook changed) {
        return new AmsState(
                processes, activities, tasks, resumed, listed, rotation, wantedRotation, created, changed, switches);
    }

    AmsState withSwitches(AppSwitches changed) {
        return new AmsState(
                processes, activities, tasks, resumed, listed, rotation, wantedRotation, created, transitions, changed);
    }

    AmsState withRotation(int changed) {
        return new AmsState(
                processes, activities, tasks, resumed, listed, changed, wantedRotation, created, transitions, switches);
    }

    AmsState withWantedRotation(int changed) {
        return new AmsState(
                processes, activities, tasks, resumed, listed, rotation, changed, created, transitions, switches);
    }

    AmsState with(ActivityRecord activity) {
        Token token = activity.token();
        Token stillResumed = token.equals(resumed) ? null : resumed;
        Token nowResumed = activity.state() == ActivityState.RESUMED ? token : stillResumed;
        return new AmsState(
                processes,
                activities.plus(token.id(), activity),
                tasks,
                nowResumed,
                listed,
                rotation,
                wantedRotation,
                created,
                transitions,
                switches);
    }

    AmsState withFlag(Token activity, ActivityFlag flag, boolean set) {
        return new AmsState(
                processes,
                activities.plus(activity.id(), get(activity).with(flag, set)),
                tasks,
                resumed,
                flag.isListed() ? relisted(activity, flag, set) : listed,
                rotation,
                wantedRotation,
                created,
                transitions,
                switches);
    }

    private PSortedMap<String, List<Token>> relisted(Token activity, ActivityFlag flag, boolean set) {
        List<Token> others = Lists.minus(having(flag), activity);
        List<Token> list = set ? Lists.plus(others, activity) : others;
        return list.isEmpty() ? listed.minus(flag.name()) : listed.plus(flag.name(), list);
    }

    AmsState plus(ActivityRecord activity) {
        return new AmsState(
                processes,
                activities.plus(activity.token().id(), activity),
                changeTask(activity.taskId(), members -> Lists.plus(members, activity.token())),
                resumed,
                listed,
                rotation,
                wantedRotation,
                created + 1,
                transitions,
                switches);
    }

    AmsState minus(Token activity) {
        AmsState unlisted = this;
        for (ActivityFlag flag : get(activity).flags()) {
            unlisted = flag.isListed() ? unlisted.withFlag(activity, flag, false) : unlisted;
        }
        return new AmsState(
                processes,
                activities.minus(activity.id()),
                changeTask(get(activity).taskId(), members -> Lists.minus(members, activity)),
                activity.equals(resumed) ? null : resumed,
                unlisted.listed,
                rotation,
                wantedRotation,
                created,
                transitions,
                switches);
    }

    private List<TaskRecord> changeTask(int id, UnaryOperator<List<Token>> change) {
        return Lists.update(tasks, task -> task.id() == id, task -> task.with(change.apply(task.activities())));
    }

    /** The activities that should be visible, topmost first. The walk ends at the first that covers the rest. */
    public Set<Token> uncovered() {
        Set<Token> uncovered = new LinkedHashSet<>();
        boolean coversTasks = false;
        for (int task = tasks.size() - 1; task >= 0 && !coversTasks; task--) {
            List<Token> members = tasks.get(task).activities();
            for (int i = members.size() - 1; i >= 0; i--) {
                ActivityRecord activity = get(members.get(i));
                if (activity.has(ActivityFlag.FINISHING)) {
                    continue;
                }
                uncovered.add(activity.token());
                if (!activity.info().translucent()) {
                    return uncovered;
                }
                coversTasks |= activity.info().showWallpaper();
            }
        }
        return uncovered;
    }

    /** Topmost first. */
    public List<ActivityRecord> activitiesIn(ProcessId process) {
        List<ActivityRecord> hosted = new ArrayList<>(history());
        hosted.removeIf(activity -> !process.equals(activity.process()));
        Collections.reverse(hosted);
        return hosted;
    }

    public boolean hasStopsWaiting() {
        return !having(ActivityFlag.AWAITS_STOP).isEmpty()
                || !having(ActivityFlag.AWAITS_DESTROY).isEmpty();
    }

    /** The app's process, if it has attached. */
    public @Nullable ProcessId attachedProcessOf(String app) {
        ProcessRecord process = processes.get(app);
        return process != null && process.isAttached() ? process.id() : null;
    }
}
