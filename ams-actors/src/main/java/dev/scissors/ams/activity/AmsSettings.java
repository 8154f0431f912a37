package dev.scissors.ams.activity;

import com.typesafe.config.Config;
import dev.scissors.platform.core.Lock;
import dev.scissors.platform.core.ProcessId;
import dev.scissors.platform.core.Settings;
import dev.scissors.platform.core.ThreadId;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * The {@code activities} part of {@code activity.conf}.
 *
 * @param lock guards all of the activity manager's state
 * @param timeouts milliseconds, by the ordinal of what is waited for
 */
public record AmsSettings(
        Lock lock,
        ThreadId looper,
        boolean hasHome,
        SourceTasks sourceTasks,
        BackgroundStarts backgroundStarts,
        SizeReports lateSizeReports,
        List<Long> timeouts,
        long processStartTimeout) {

    public static AmsSettings of(Config config, boolean hasHome) {
        return new AmsSettings(
                new Lock(ProcessId.SYSTEM, config.getString("lock")),
                new ThreadId(ProcessId.SYSTEM, config.getString("looper"), 0),
                hasHome,
                Settings.rule(
                        config,
                        "source-lends-task",
                        List.of(new SourceTasks.UnlessFinishing(), new SourceTasks.WhileRecorded())),
                Settings.rule(
                        config,
                        "background-starts",
                        List.of(new BackgroundStarts.Free(), new BackgroundStarts.Limited())),
                config.getEnum(SizeReports.class, "late-size-reports"),
                Arrays.stream(LifecycleMessage.LifecycleTimeout.Wait.values())
                        .map(wait -> millis(config, wait.name().toLowerCase(Locale.ROOT)))
                        .toList(),
                millis(config, "process-start"));
    }

    private static long millis(Config config, String timeout) {
        return config.getDuration("timeouts." + timeout).toMillis();
    }

    public long timeout(LifecycleMessage.LifecycleTimeout.Wait wait) {
        return timeouts.get(wait.ordinal());
    }

    /** Where tasks share the window manager's lock, whoever holds that must not go on to take the AMS lock. */
    public boolean hasGlobalLock() {
        return lock.equals(Lock.WMS);
    }
}
