package dev.scissors.ams.toast;

import com.typesafe.config.Config;
import dev.scissors.platform.actor.Code;
import dev.scissors.platform.actor.Flow;
import dev.scissors.platform.protocol.Unit;

/** The {@code toasts} part of {@code activity.conf}, which explains each value. Times are in milliseconds. */
public record ToastSettings(
        long shortDelay,
        long longDelay,
        NextOfSameApp nextOfSameApp,
        int mostPerApp,
        RemovedAtExpiry removedAtExpiry,
        long tokenTimeout,
        int systemUiFromTarget) {

    /** What an app's new toast does to its queued one. The same toast, enqueued again, always takes its own place. */
    enum NextOfSameApp {
        /** Android 7.1 and 11. */
        WAITS_BEHIND,

        /** From Android 12, where a toast that is showing keeps its timer too. */
        WAITS_AND_NEVER_RENEWS {
            @Override
            Flow<Unit> renew(Code.Body<Flow<Unit>> showAgain) {
                return Flow.done();
            }
        },

        /** Android 8. */
        REPLACES {
            @Override
            boolean takesPlaceOfAnother() {
                return true;
            }
        },

        /** Android 9 and 10. */
        HIDES_AND_REPLACES {
            @Override
            boolean takesPlaceOfAnother() {
                return true;
            }

            @Override
            void beforeUpdate(Runnable hide) {
                hide.run();
            }
        };

        boolean takesPlaceOfAnother() {
            return false;
        }

        void beforeUpdate(Runnable hide) {}

        Flow<Unit> renew(Code.Body<Flow<Unit>> showAgain) {
            return showAgain.get();
        }
    }

    enum RemovedAtExpiry {
        TOKEN_AND_WINDOWS,
        TOKEN,
        NOTHING
    }

    public static ToastSettings of(Config config) {
        String systemUi = "system-ui-from-target";
        return new ToastSettings(
                config.getDuration("short").toMillis(),
                config.getDuration("long").toMillis(),
                config.getEnum(NextOfSameApp.class, "next-of-same-app"),
                config.getInt("most-per-app"),
                config.getEnum(RemovedAtExpiry.class, "removed-at-expiry"),
                config.getDuration("token-timeout").toMillis(),
                config.hasPath(systemUi) ? config.getInt(systemUi) : Integer.MAX_VALUE);
    }
}
