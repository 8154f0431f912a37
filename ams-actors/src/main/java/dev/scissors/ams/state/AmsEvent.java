package dev.scissors.ams.state;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.scissors.platform.core.Lists;
import dev.scissors.platform.core.ProcessId;
import dev.scissors.platform.core.Token;
import dev.scissors.platform.ipc.activity.ActivityInfo;
import dev.scissors.platform.protocol.ActorEvent;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What happens to the activity manager's processes, tasks and activities. */
public sealed interface AmsEvent extends ActorEvent<AmsState>
        permits AmsEvent.OfActivity,
                AmsEvent.ProcessChanged,
                AmsEvent.ProcessRemoved,
                AmsEvent.TaskCreated,
                AmsEvent.TaskMovedToFront,
                AmsEvent.TaskMovedToBack,
                AmsEvent.TaskRemoved,
                AmsEvent.DeviceTurned,
                AmsEvent.ConfigurationChanged,
                TransitionBookEvent,
                AppSwitches.SwitchEvent {
    /** An event about one activity. */
    sealed interface OfActivity extends AmsEvent
            permits ActivityCreated, ActivityStateChanged, ActivityHosted, ActivityRemoved, FlagEvent {
        Token activity();

        @Override
        default Token subject() {
            return activity();
        }
    }

    @JsonTypeName("ams.process-changed")
    record ProcessChanged(ProcessId process, ProcessRecord.Status status) implements AmsEvent {
        @Override
        public AmsState applyTo(AmsState state) {
            return state.withProcesses(state.processes().plus(process.name(), new ProcessRecord(process, status)));
        }

        @Override
        public String describe() {
            return switch (status) {
                case STARTING -> "startProcessLocked: AMS starts " + process;
                case ATTACHED -> "attachApplication: " + process + " is attached to AMS";
                case CRASHING -> "handleApplicationCrash: " + process + " is crashing";
            };
        }
    }

    @JsonTypeName("ams.process-removed")
    record ProcessRemoved(ProcessId process) implements AmsEvent {
        @Override
        public AmsState applyTo(AmsState state) {
            return state.withProcesses(state.processes().minus(process.name()))
                    .withSwitches(state.switches().without(process.name()));
        }

        @Override
        public String describe() {
            return "handleAppDiedLocked: AMS takes " + process + " for dead";
        }
    }

    @JsonTypeName("task.created")
    record TaskCreated(int taskId, ActivityInfo root, boolean fromLauncher) implements AmsEvent {
        @Override
        public AmsState applyTo(AmsState state) {
            return state.withTasks(Lists.plus(state.tasks(), new TaskRecord(taskId, root, fromLauncher, List.of())));
        }

        @Override
        public String describe() {
            return "createTaskRecord: AMS makes task " + taskId + " for " + root.name();
        }
    }

    @JsonTypeName("task.moved-to-front")
    record TaskMovedToFront(int taskId) implements AmsEvent {
        @Override
        public AmsState applyTo(AmsState state) {
            List<TaskRecord> others = Lists.without(state.tasks(), task -> task.id() == taskId);
            return state.withTasks(Lists.plus(others, state.task(taskId)));
        }

        @Override
        public String describe() {
            return "moveTaskToFrontLocked: task " + taskId + " is in front";
        }
    }

    @JsonTypeName("task.moved-to-back")
    record TaskMovedToBack(int taskId) implements AmsEvent {
        @Override
        public AmsState applyTo(AmsState state) {
            List<TaskRecord> others = Lists.without(state.tasks(), task -> task.id() == taskId);
            return state.withTasks(Lists.insert(others, 0, state.task(taskId)));
        }

        @Override
        public String describe() {
            return "moveTaskToBack: task " + taskId + " is behind all others, and its activities keep their tokens";
        }
    }

    @JsonTypeName("task.emptied")
    record TaskRemoved(int taskId) implements AmsEvent {
        @Override
        public AmsState applyTo(AmsState state) {
            return state.withTasks(Lists.without(state.tasks(), task -> task.id() == taskId));
        }

        @Override
        public String describe() {
            return "removeTask: AMS removes the empty task " + taskId;
        }
    }

    @JsonTypeName("activity-record.created")
    record ActivityCreated(Token activity, ActivityInfo info, int taskId) implements OfActivity {
        @Override
        public AmsState applyTo(AmsState state) {
            return state.plus(
                    new ActivityRecord(activity, info, taskId, ActivityState.INITIALIZING, null, 0, List.of()));
        }

        @Override
        public String describe() {
            return "startActivityLocked: " + activity + " gets a record and a token, on top of task " + taskId;
        }
    }

    @JsonTypeName("activity-record.state-changed")
    record ActivityStateChanged(Token activity, ActivityState next) implements OfActivity {
        @Override
        public AmsState applyTo(AmsState state) {
            return state.with(state.get(activity).in(next));
        }

        @Override
        public String describe() {
            return "setState: AMS counts " + activity + " as " + next;
        }
    }

    @JsonTypeName("activity-record.hosted")
    record ActivityHosted(Token activity, @Nullable ProcessId process) implements OfActivity {
        @Override
        public AmsState applyTo(AmsState state) {
            return state.with(state.get(activity).hostedBy(process))
                    .withFlag(activity, ActivityFlag.HOSTED, process != null);
        }

        @Override
        public String describe() {
            return process == null
                    ? "cleanUpActivityLocked: " + activity + " keeps its record but has no instance"
                    : "realStartActivityLocked: AMS launches " + activity + " in " + process;
        }
    }

    @JsonTypeName("activity-record.removed")
    record ActivityRemoved(Token activity) implements OfActivity {
        @Override
        public AmsState applyTo(AmsState state) {
            return state.minus(activity);
        }

        @Override
        public String describe() {
            return "removeActivityFromHistoryLocked: AMS removes the record of " + activity;
        }
    }

    @JsonTypeName("ams.device-turned")
    record DeviceTurned(int rotation) implements AmsEvent {
        @Override
        public AmsState applyTo(AmsState state) {
            return state.withWantedRotation(rotation);
        }

        @Override
        public String describe() {
            return "the device is held at " + rotation * 90 + " degrees";
        }
    }

    @JsonTypeName("ams.configuration-changed")
    record ConfigurationChanged(int rotation) implements AmsEvent {
        @Override
        public AmsState applyTo(AmsState state) {
            return state.withRotation(rotation);
        }

        @Override
        public String describe() {
            return "updateGlobalConfigurationLocked: the rotation is " + rotation * 90 + " degrees";
        }
    }
}
