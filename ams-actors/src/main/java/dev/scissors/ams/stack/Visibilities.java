package dev.scissors.ams.stack;

import dev.scissors.ams.activity.ActivityRecords;
import dev.scissors.ams.activity.LifecycleMessage;
import dev.scissors.ams.activity.Outbox;
import dev.scissors.ams.activity.ProcessRequests;
import dev.scissors.ams.state.ActivityFlag;
import dev.scissors.ams.state.ActivityRecord;
import dev.scissors.ams.state.ActivityState;
import dev.scissors.ams.state.FlagEvent;
import dev.scissors.platform.core.Lists;
import dev.scissors.platform.core.ProcessId;
import dev.scissors.platform.core.Token;
import dev.scissors.platform.ipc.activity.TransactionItem;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Android's ensureActivitiesVisibleLocked: shows or launches what no opaque activity covers, and stops the rest.
 *
 * @param launching whether the caller is in the middle of a launch, which holds any other resume back
 */
record Visibilities(
        ActivityRecords records,
        Outbox outbox,
        StackWaits waits,
        Configurations configurations,
        ProcessRequests processes,
        boolean launching) {

    /** @param starting an activity that the caller is dealing with itself */
    void ensure(@Nullable Token starting) {
        walk(starting, true);
    }

    /** Android's ensureVisibilityAndConfig. Answers false if the activity was relaunched. */
    boolean ensureWithConfiguration(Token starting) {
        walk(null, false);
        if (!records.state().isTurnDue()) {
            return configureFrom(starting);
        }
        return outbox.answerWithLayoutDeferred(() -> {
            records.turnAtOnce();
            records.joinFrozenScreen(starting);
            return configureFrom(starting);
        });
    }

    /** That activity is not shown by this, and takes a rotation up only if it has not been asked to stop. */
    boolean configureFrom(Token starting) {
        boolean kept = records.get(starting).state().isStoppingOrStopped() || configurations.ensure(starting);
        ensure(starting);
        return kept;
    }

    /** @param tell whether existing instances hear of it now. If not, the next walk tells them. */
    private void walk(@Nullable Token starting, boolean tell) {
        Set<Token> uncovered = records.state().uncovered();
        int front = records.state().frontTask();
        ActivityRecord dealtWith = starting == null ? null : records.state().find(starting);
        boolean resumeNext = dealtWith == null || dealtWith.taskId() != front;
        for (Token token : uncovered) {
            boolean own = token.equals(starting);
            if (tell && !own) {
                configurations.ensure(token);
            }
            ActivityRecord activity = records.get(token);
            if (activity.process() == null) {
                resumeNext &= !launchToShow(activity, own, resumeNext && activity.taskId() == front);
            } else {
                resumeNext &= activity.state() != ActivityState.RESUMED || !activity.has(ActivityFlag.VISIBLE);
                showInstance(activity, own, tell);
            }
        }
        List<Token> covered = Lists.without(
                records.state().having(ActivityFlag.VISIBLE),
                activity -> uncovered.contains(activity) || records.has(activity, ActivityFlag.FINISHING));
        topFirst(covered).forEach(this::makeInvisible);
    }

    private List<Token> topFirst(List<Token> some) {
        if (some.size() < 2) {
            return some;
        }
        List<Token> ordered = new ArrayList<>();
        records.state().history().stream()
                .map(ActivityRecord::token)
                .filter(some::contains)
                .forEach(activity -> ordered.add(0, activity));
        return ordered;
    }

    /** Of those that are visible already, only the top of a task is asked for again. Answers whether this one was. */
    private boolean launchToShow(ActivityRecord activity, boolean own, boolean andResume) {
        Token token = activity.token();
        if (!activity.has(ActivityFlag.VISIBLE)) {
            records.setVisible(token, true);
        } else if (!records.state().isTopOfTask(activity)) {
            return false;
        }
        if (!own) {
            startSpecific(token, andResume, false);
        }
        return !own;
    }

    private void showInstance(ActivityRecord activity, boolean own, boolean tell) {
        Token token = activity.token();
        if (activity.has(ActivityFlag.VISIBLE)) {
            if (tell && records.note(new FlagEvent.ClientToldVisible(token))) {
                makeClientVisible(activity);
            }
        } else if (activity.state() != ActivityState.RESUMED && !own) {
            records.setVisible(token, true);
            if (tell) {
                makeClientVisible(activity);
            } else if (activity.state().isCreated()) {
                records.note(new FlagEvent.ClientVisibilityDeferred(token));
            }
            records.note(new FlagEvent.RemovedFromStopping(token));
        }
    }

    private void makeClientVisible(ActivityRecord activity) {
        outbox.scheduleTransaction(activity, new TransactionItem.WindowVisibility(true));
        if (activity.state().isStoppingOrStopped()
                && !activity.token().equals(waits.foremost())
                && isDirectlyBeneathGap(activity)) {
            records.client().pause(activity.token());
        }
    }

    /** Whether nothing in its own task is running right above it. */
    private boolean isDirectlyBeneathGap(ActivityRecord activity) {
        List<Token> members = records.state().task(activity.taskId()).activities();
        int above = members.lastIndexOf(activity.token()) + 1;
        return above == members.size() || records.has(members.get(above), ActivityFlag.FINISHING);
    }

    private void makeInvisible(Token token) {
        records.setVisible(token, false);
        ActivityRecord activity = records.get(token);
        if (activity.state().isStoppingOrStopped()) {
            outbox.scheduleTransaction(activity, new TransactionItem.WindowVisibility(false));
        } else if (activity.state() != ActivityState.DESTROYED) {
            waits.addToStopping(token, true);
        }
    }

    /** Launches the front task's visible activities that have waited for the process. */
    void launchWaiting(ProcessId process) {
        boolean any = false;
        int front = records.state().frontTask();
        for (Token token : topFirst(records.state().having(ActivityFlag.VISIBLE))) {
            ActivityRecord activity = records.get(token);
            if (activity.taskId() == front
                    && activity.process() == null
                    && !activity.has(ActivityFlag.FINISHING)
                    && activity.info().app().equals(process.name())) {
                any |= realStart(token, process, records.state().isTopOfTask(activity), true);
            }
        }
        if (!any) {
            ensure(null);
        }
    }

    /** Launches the activity, or starts its process, which asks again when it attaches. */
    void startSpecific(Token activity, boolean andResume, boolean checkConfig) {
        String app = records.get(activity).info().app();
        ProcessId process = records.state().attachedProcessOf(app);
        if (process != null) {
            realStart(activity, process, andResume, checkConfig);
        } else {
            processes.startForActivity(app);
        }
    }

    private boolean realStart(Token token, ProcessId process, boolean andResume, boolean checkConfig) {
        if (waits.isPausing()) {
            return false;
        }
        records.joinFrozenScreen(token);
        records.setProcess(token, process);
        outbox.settings().backgroundStarts().launched(records, process.name());
        boolean shownBefore = records.has(token, ActivityFlag.VISIBLE);
        if (checkConfig) {
            new Visibilities(records, outbox, waits, configurations, processes, true).ensureWithConfiguration(token);
        }
        if (shownBefore || records.state().mayBeFrozen()) {
            records.setVisibility(token, true);
        }
        records.adoptRotation(token);
        records.client().launch(token, andResume);
        // In the middle of another's launch, Android has the app resume it and yet counts it as paused.
        if (andResume && !launching) {
            records.setResumed(token);
            completeResume(token);
        } else {
            records.setState(token, ActivityState.PAUSED);
        }
        return true;
    }

    /** WMS has just been asked to show it. Android asks again, which is news only to a screen that has frozen since. */
    void completeResume(Token activity) {
        records.note(new FlagEvent.MadeVisible(activity));
        if (records.state().mayBeFrozen()) {
            records.setVisibility(activity, true);
        }
        records.note(new FlagEvent.IdleAwaited(activity));
        records.note(new FlagEvent.StopForgotten(activity));
        outbox.startTimeout(LifecycleMessage.LifecycleTimeout.Wait.IDLE, activity);
        records.note(new FlagEvent.RemovedFromStopping(activity));
        ensure(null);
        outbox.executeAppTransition();
        records.setKeysPaused(activity, false);
    }
}
