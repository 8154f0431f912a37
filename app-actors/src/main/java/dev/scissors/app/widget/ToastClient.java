package dev.scissors.app.widget;

import dev.scissors.app.program.Action;
import dev.scissors.app.state.ProcessState;
import dev.scissors.app.state.Scope;
import dev.scissors.app.state.WidgetEvent;
import dev.scissors.app.state.Widgets;
import dev.scissors.app.view.View;
import dev.scissors.app.window.AppSettings;
import dev.scissors.app.window.WindowManagerImpl;
import dev.scissors.platform.actor.Flow;
import dev.scissors.platform.actor.Handler;
import dev.scissors.platform.actor.Self;
import dev.scissors.platform.core.Token;
import dev.scissors.platform.ipc.activity.INotificationManager;
import dev.scissors.platform.ipc.activity.ITransientNotification;
import dev.scissors.platform.protocol.Command;
import dev.scissors.platform.protocol.Unit;
import dev.scissors.platform.view.Gravity;
import dev.scissors.platform.view.LayoutParams;
import dev.scissors.platform.view.WindowAnimations;
import dev.scissors.platform.view.WindowFlags;
import dev.scissors.platform.view.WindowType;
import org.jspecify.annotations.Nullable;

/** android.widget.Toast and its callback object, TN. Each {@code showToast} makes a new one. */
public final class ToastClient {
    public sealed interface Message extends Command<Unit> {}

    public record HandleShow(Token toast, Token windowToken) implements Message {}

    public record HandleHide(Token toast) implements Message {}

    public record HandleCancel(Token toast) implements Message {}

    private final Self<ProcessState> self;
    private final AppSettings.ToastRules rules;
    private final int offset;
    private final WindowManagerImpl windowManager;
    private final String packageName;
    private final String idPrefix;

    public ToastClient(Self<ProcessState> self, AppSettings settings, WindowManagerImpl windowManager) {
        this.self = self;
        this.rules = settings.toast();
        this.offset = settings.dimensions().toastOffset();
        this.windowManager = windowManager;
        packageName = Scope.packageOf(self.process());
        idPrefix = "TN:" + self.process().pid() + ":";
    }

    public Flow<Unit> show(String field, Action.ShowToast action) {
        if (!self.hasLooper()) {
            return Flow.frame("android.widget.Toast.makeText", () -> {
                throw rules.noLooperException().with(rules.noLooperMessage());
            });
        }
        int number = self.state().widgets().toastsMade().getOrDefault(field, 0) + 1;
        View view = new View(Widgets.toastId(field, number), field, action.name(), View.Kind.TOAST);
        self.emit(new WidgetEvent.ToastMade(new Widgets.Toast(view, self.thread(), action.longDuration(), false)));
        return Flow.frame(
                "android.widget.Toast.show",
                () -> Flow.call(
                        INotificationManager.SERVICE,
                        new INotificationManager.EnqueueToast(
                                packageName, binderOf(view), self.address(), action.longDuration())));
    }

    public Flow<Unit> cancel(Widgets.Toast toast) {
        Token binder = binderOf(toast.view());
        return Flow.when(!toast.looper().equals(self.thread()), Flow::yieldPoint)
                .thenDo(() -> post(binder, new HandleCancel(binder)));
    }

    public void postShow(ITransientNotification.Show call) {
        post(call.toast(), new HandleShow(call.toast(), call.windowToken()));
    }

    public void postHide(ITransientNotification.Hide call) {
        post(call.toast(), new HandleHide(call.toast()));
    }

    /** A toast that is over would do nothing with the message. */
    private void post(Token binder, Message message) {
        Widgets.Toast toast = find(binder);
        if (toast != null) {
            self.handler(toast.looper()).post(message);
        }
    }

    public Flow<Unit> handleShow(HandleShow message) {
        Widgets.Toast toast = find(message.toast());
        if (toast == null || toast.shown()) {
            return Flow.done();
        }
        return rules.handling().show(endIsQueued(message.toast()), () -> {
            self.emit(new WidgetEvent.ToastShown(
                    new Widgets.Toast(toast.view(), toast.looper(), toast.longDuration(), true)));
            return Flow.frame(
                    "android.widget.Toast$TN.handleShow",
                    () -> windowManager.addView(
                            null,
                            toast.view(),
                            layoutParams(toast.view(), toast.longDuration(), message.windowToken())));
        });
    }

    private boolean endIsQueued(Token binder) {
        Handler<Command<?>> handler = self.handler(self.thread());
        return handler.has(new HandleHide(binder)) || handler.has(new HandleCancel(binder));
    }

    LayoutParams layoutParams(View view, boolean isLong, Token windowToken) {
        return LayoutParams.of(WindowType.TOAST, view.name(), packageName)
                .withToken(windowToken)
                .withFlags(WindowFlags.KEEP_SCREEN_ON | WindowFlags.NOT_FOCUSABLE | WindowFlags.NOT_TOUCHABLE)
                .withSize(LayoutParams.WRAP_CONTENT, LayoutParams.WRAP_CONTENT)
                .withGravity(Gravity.CENTER_HORIZONTAL | Gravity.BOTTOM)
                .withPosition(0, offset)
                .withHideTimeout(isLong ? rules.longTimeout() : rules.shortTimeout())
                .withAnimations(WindowAnimations.TOAST);
    }

    public Flow<Unit> handleHide(Token binder) {
        Widgets.Toast toast = find(binder);
        if (toast == null) {
            return Flow.done();
        }
        self.emit(new WidgetEvent.ToastHidden(toast.view()));
        return Flow.frame("android.widget.Toast$TN.handleHide", () -> windowManager.removeIfHasParent(toast.view()))
                .andThen(() -> Flow.when(toast.shown(), () -> rules.handling().afterHide(packageName, binder)));
    }

    public Flow<Unit> handleCancel(Token binder) {
        return handleHide(binder)
                .andThen(() -> Flow.call(
                        INotificationManager.SERVICE, new INotificationManager.CancelToast(packageName, binder)));
    }

    private Token binderOf(View view) {
        return new Token(idPrefix + view.id(), view.name());
    }

    private Widgets.@Nullable Toast find(Token binder) {
        return self.state().widgets().toasts().get(binder.id().substring(idPrefix.length()));
    }
}
