package dev.scissors.ams.toast;

import dev.scissors.ams.process.PackageManager;
import dev.scissors.ams.toast.ToastQueue.ToastRecord;
import dev.scissors.ams.toast.ToastSettings.RemovedAtExpiry;
import dev.scissors.platform.actor.Code;
import dev.scissors.platform.actor.CommandTable;
import dev.scissors.platform.actor.Flow;
import dev.scissors.platform.actor.Handler;
import dev.scissors.platform.actor.ModelActor;
import dev.scissors.platform.actor.Self;
import dev.scissors.platform.core.AppInfo;
import dev.scissors.platform.core.Lists;
import dev.scissors.platform.core.Lock;
import dev.scissors.platform.core.ProcessId;
import dev.scissors.platform.core.ThreadId;
import dev.scissors.platform.core.Token;
import dev.scissors.platform.ipc.activity.INotificationManager;
import dev.scissors.platform.ipc.activity.ISystemUi;
import dev.scissors.platform.ipc.activity.ITransientNotification;
import dev.scissors.platform.ipc.activity.Shell;
import dev.scissors.platform.ipc.window.IWindowManager;
import dev.scissors.platform.protocol.ActorKind;
import dev.scissors.platform.protocol.Command;
import dev.scissors.platform.protocol.Unit;
import dev.scissors.platform.view.WindowType;
import java.util.List;

/**
 * Shows toasts one at a time. A toast's time runs from the moment it is told to show, and its token is withdrawn when
 * that is up, even if the app has yet to add its window.
 */
public final class NotificationManagerService extends ModelActor<ToastQueue> {
    private record DurationReached(Token windowToken) implements Command<Unit> {}

    private record FinishTokenTimeout(Token windowToken) implements Command<Unit> {}

    private static final Lock QUEUE = new Lock(ProcessId.SYSTEM, "ToastQueue");

    public static final ActorKind<ToastQueue> KIND = new ActorKind<>(
                    INotificationManager.SERVICE.kind(),
                    ToastQueue.class,
                    ToastQueue.ToastEvent.class,
                    new ToastQueue(List.of(), 0))
            .taking(INotificationManager.class, DurationReached.class, FinishTokenTimeout.class)
            .guardedBy(QUEUE);

    private final ToastSettings settings;
    private final PackageManager packages;

    public NotificationManagerService(Self<ToastQueue> self, ToastSettings settings, PackageManager packages) {
        super(self);
        this.settings = settings;
        this.packages = packages;
    }

    @Override
    public CommandTable handlers() {
        return new CommandTable()
                .onCommand(INotificationManager.EnqueueToast.class, this::enqueueToast)
                .onCommand(
                        INotificationManager.FinishToken.class,
                        finish -> Flow.locked(QUEUE, () -> finishToken(finish.toast())))
                .onCommand(
                        INotificationManager.CancelToast.class,
                        cancel -> Flow.locked(QUEUE, () -> cancel(cancel.toast())))
                .onCommand(DurationReached.class, due -> Flow.locked(QUEUE, () -> expire(due.windowToken())))
                .onCommand(
                        FinishTokenTimeout.class,
                        due -> Flow.locked(QUEUE, () -> removeToken(due.windowToken(), true)));
    }

    private Flow<Unit> enqueueToast(INotificationManager.EnqueueToast request) {
        if (packages.app(request.app()).targetSdk() < settings.systemUiFromTarget()) {
            return Flow.locked(QUEUE, () -> enqueue(request));
        }
        self.touchGap("custom-toast");
        ProcessId systemUi = self.processNamed(Shell.SYSTEM_UI);
        if (systemUi == null) {
            return refuse("there is no system UI to show it");
        }
        return Flow.locked(
                QUEUE,
                () -> enqueue(new INotificationManager.EnqueueToast(
                        request.app(), request.toast(), ISystemUi.in(systemUi).as(), request.isLong())));
    }

    private Flow<Unit> enqueue(INotificationManager.EnqueueToast request) {
        ToastQueue queue = state();
        Code.Test<ToastRecord> ofSameApp = queued -> queued.app().equals(request.app());
        boolean replaces = !isSystem(request) && settings.nextOfSameApp().takesPlaceOfAnother();
        ToastRecord earlier = replaces ? Lists.find(queue.toasts(), ofSameApp) : queue.find(request.toast());
        if (earlier != null) {
            return update(earlier, request);
        }
        if (!isSystem(request) && queue.toasts().stream().filter(ofSameApp).count() >= settings.mostPerApp()) {
            return refuse("it has queued too many");
        }
        Token token = new Token(
                "toast-token/" + (queue.tokensMade() + 1), request.toast().name());
        emit(new ToastQueue.Enqueued(record(request, token)));
        return Flow.ask(
                        IWindowManager.ADDRESS,
                        new IWindowManager.AddWindowToken(token, WindowType.TOAST, IWindowManager.DEFAULT_DISPLAY))
                .andThen(() -> Flow.when(queue.toasts().isEmpty(), this::showNext));
    }

    private Flow<Unit> update(ToastRecord earlier, INotificationManager.EnqueueToast request) {
        settings.nextOfSameApp().beforeUpdate(() -> hide(earlier));
        emit(new ToastQueue.Updated(record(request, earlier.windowToken())));
        return Flow.when(state().indexOf(earlier.windowToken()) == 0, () -> settings.nextOfSameApp()
                .renew(this::showNext));
    }

    /** Passes over the toasts of dead processes. */
    private Flow<Unit> showNext() {
        if (state().toasts().isEmpty()) {
            return Flow.done();
        }
        ToastRecord next = state().toasts().get(0);
        if (!show(next)) {
            emit(new ToastQueue.Dequeued(next));
            return removeToken(next.windowToken(), true).andThen(this::showNext);
        }
        DurationReached due = new DurationReached(next.windowToken());
        handler().remove(due);
        handler().postDelayed(due, next.isLong() ? settings.longDelay() : settings.shortDelay());
        return Flow.done();
    }

    private Flow<Unit> cancel(Token toast) {
        ToastRecord queued = state().find(toast);
        return queued == null ? Flow.done() : expire(queued.windowToken());
    }

    private Flow<Unit> expire(Token windowToken) {
        int index = state().indexOf(windowToken);
        if (index < 0) {
            return Flow.done();
        }
        ToastRecord toast = state().toasts().get(index);
        hide(toast);
        emit(new ToastQueue.Dequeued(toast));
        boolean withWindows = settings.removedAtExpiry() == RemovedAtExpiry.TOKEN_AND_WINDOWS;
        if (!withWindows) {
            handler().postDelayed(new FinishTokenTimeout(windowToken), settings.tokenTimeout());
        }
        return Flow.when(
                        settings.removedAtExpiry() != RemovedAtExpiry.NOTHING,
                        () -> removeToken(windowToken, withWindows))
                .andThen(this::showNext);
    }

    /** It only finds a toast that is still queued: one that was hidden because the app showed it again. */
    private Flow<Unit> finishToken(Token toast) {
        ToastRecord queued = state().find(toast);
        return queued == null ? Flow.done() : removeToken(queued.windowToken(), true);
    }

    private boolean show(ToastRecord toast) {
        return isInSystemUi(toast)
                ? self.send(
                        ISystemUi.in(toast.callback().process()),
                        new ISystemUi.ShowToast(toast.toast(), toast.windowToken(), toast.isLong()))
                : self.callOneWay(
                        toast.callback(), new ITransientNotification.Show(toast.toast(), toast.windowToken()));
    }

    private void hide(ToastRecord toast) {
        if (isInSystemUi(toast)) {
            self.send(
                    ISystemUi.in(toast.callback().process()),
                    new ISystemUi.HideToast(toast.app(), toast.toast(), toast.windowToken()));
        } else {
            self.callOneWay(toast.callback(), new ITransientNotification.Hide(toast.toast()));
        }
    }

    private static boolean isInSystemUi(ToastRecord toast) {
        return toast.callback().process().name().equals(Shell.SYSTEM_UI);
    }

    private Flow<Unit> refuse(String reason) {
        self.note(() -> "the app's toast is dropped, as " + reason);
        return Flow.done();
    }

    private Handler<Command<?>> handler() {
        return self.handler(ThreadId.SYSTEM_MAIN);
    }

    private static Flow<Unit> removeToken(Token token, boolean withWindows) {
        return Flow.ask(
                IWindowManager.ADDRESS,
                new IWindowManager.RemoveWindowToken(token, withWindows, IWindowManager.DEFAULT_DISPLAY));
    }

    private static ToastRecord record(INotificationManager.EnqueueToast request, Token windowToken) {
        return new ToastRecord(request.app(), request.toast(), request.callback(), request.isLong(), windowToken);
    }

    private static boolean isSystem(INotificationManager.EnqueueToast request) {
        return request.app().equals(AppInfo.SYSTEM_PACKAGE);
    }
}
