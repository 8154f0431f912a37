package dev.scissors.app.window;

import dev.scissors.platform.actor.Code;
import dev.scissors.platform.actor.Flow;
import dev.scissors.platform.core.Token;
import dev.scissors.platform.failure.ExceptionType;
import dev.scissors.platform.ipc.activity.INotificationManager;
import dev.scissors.platform.protocol.Unit;

/** How Toast.TN copes with a token that the notification service has taken back, or is about to. */
public enum ToastHandling {
    /** Android 7.1, where a late toast crashes the app. */
    UNGUARDED {
        @Override
        public Flow<Unit> show(boolean endIsQueued, Code.Body<Flow<Unit>> add) {
            return add.get();
        }
    },

    /** Android 8. */
    GUARDED,

    /** From Android 9, it also tells the service when it has removed the window. */
    FINISHES_TOKEN {
        @Override
        public Flow<Unit> afterHide(String app, Token toast) {
            return Flow.call(INotificationManager.SERVICE, new INotificationManager.FinishToken(app, toast));
        }
    };

    public Flow<Unit> show(boolean endIsQueued, Code.Body<Flow<Unit>> add) {
        return Flow.when(!endIsQueued, () -> Flow.attempt(add, ExceptionType.BAD_TOKEN, thrown -> Flow.done()));
    }

    public Flow<Unit> afterHide(String app, Token toast) {
        return Flow.done();
    }
}
