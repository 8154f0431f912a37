package dev.scissors.wms.policy;

import com.typesafe.config.Config;
import dev.scissors.platform.core.ProcessId;
import dev.scissors.platform.core.ThreadId;
import dev.scissors.platform.view.Configuration;
import dev.scissors.platform.view.WindowType;
import dev.scissors.wms.layout.SubWindowLimit;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** One version's {@code window.conf}, which explains each value. Times are in milliseconds. */
public record WindowSettings(
        Configuration defaultDisplay,
        MultiDisplayRules multiDisplay,
        PolicyInitialiser policyInitialiser,
        List<ThreadId> choreographerThreads,
        ClientRules clients,
        SubWindowLimit subWindowLimit,
        FocusDelivery focusDelivery,
        TimingRules timing,
        TransitionRules transitions,
        SplashScreenHost splashScreens,
        Timeouts timeouts,
        WindowPolicy policy,
        LayerPolicy layers,
        AnimationTable animations) {

    /** The calls of the boot that may initialise the policy. */
    public enum PolicyInitialiser {
        CONSTRUCTOR,
        ON_INIT_READY
    }

    public record Timeouts(long appTransition, long freeze, long wallpaperDraw) {}

    public static WindowSettings of(Config config) {
        return new WindowSettings(
                new Configuration(config.getInt("display.width"), config.getInt("display.height"), 0),
                config.getEnum(MultiDisplayRules.class, "multi-display"),
                config.getEnum(PolicyInitialiser.class, "policy-initialiser"),
                config.getStringList("choreographer-threads").stream()
                        .map(name -> new ThreadId(ProcessId.SYSTEM, name, 0))
                        .toList(),
                Rules.pick(config, "clients", ClientRules.class),
                config.getEnum(SubWindowLimit.class, "sub-window-limit"),
                config.getEnum(FocusDelivery.class, "focus-delivery"),
                config.getEnum(TimingRules.class, "timing"),
                config.getEnum(TransitionRules.class, "transitions"),
                config.getEnum(SplashScreenHost.class, "splash-screens"),
                new Timeouts(
                        millis(config, "timeouts.app-transition"),
                        millis(config, "timeouts.freeze"),
                        millis(config, "timeouts.wallpaper-draw")),
                new WindowPolicy(config),
                new LayerPolicy(config.getConfig("layers")),
                new AnimationTable(config));
    }

    static long millis(Config config, String path) {
        return config.hasPath(path) ? config.getDuration(path, TimeUnit.MILLISECONDS) : 0;
    }

    static int type(String name) {
        return WindowType.NAMES
                .valueOf(name)
                .orElseThrow(() -> new IllegalArgumentException("window.conf names the unknown type " + name));
    }
}
