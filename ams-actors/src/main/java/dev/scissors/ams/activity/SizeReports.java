package dev.scissors.ams.activity;

import dev.scissors.platform.core.Token;
import dev.scissors.platform.failure.ExceptionType;

/** What {@code reportSizeConfigurations} does for an activity whose record is gone. */
public enum SizeReports {
    /** Up to Android 11. */
    THROW {
        @Override
        public void onUnknown(Token activity) {
            throw ExceptionType.ILLEGAL_ARGUMENT.with(
                    "reportSizeConfigurations: ActivityRecord not found for: Token{" + activity.hash() + " null}");
        }
    },

    /** From Android 12. */
    DROPPED;

    public void onUnknown(Token activity) {}
}
