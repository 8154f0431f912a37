package dev.scissors.app.view;

import com.typesafe.config.Config;
import dev.scissors.platform.core.AndroidVersion;

/** The {@code view-root} part of a version's {@code app.conf}. */
public record ViewRootSettings(FirstDraw firstDraw, SessionCalls sessionCalls, String wrongThreadMessage) {
    public static ViewRootSettings of(AndroidVersion version) {
        Config config = version.settings("app").getConfig("view-root");
        return new ViewRootSettings(
                config.getEnum(FirstDraw.class, "first-draw"),
                config.getEnum(SessionCalls.class, "session-calls"),
                config.getString("wrong-thread-message"));
    }
}
