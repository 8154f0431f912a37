package dev.scissors.app.widget;

import dev.scissors.app.program.Action;
import dev.scissors.app.program.StepTokens;
import dev.scissors.app.state.AppRunnable;
import dev.scissors.app.state.ProcessState;
import dev.scissors.app.state.Scope;
import dev.scissors.app.state.WidgetEvent;
import dev.scissors.app.state.Widgets;
import dev.scissors.app.view.View;
import dev.scissors.app.window.AppSettings;
import dev.scissors.app.window.PhoneWindow;
import dev.scissors.app.window.WindowManagerImpl;
import dev.scissors.platform.actor.Flow;
import dev.scissors.platform.actor.Self;
import dev.scissors.platform.core.Lists;
import dev.scissors.platform.core.ThreadId;
import dev.scissors.platform.ipc.window.IWindowManager;
import dev.scissors.platform.protocol.Command;
import dev.scissors.platform.protocol.Unit;
import dev.scissors.platform.view.LayoutParams;
import org.jspecify.annotations.Nullable;

/** android.app.Dialog. */
public final class Dialogs {
    public record DismissDialog(String field) implements Command<Unit> {}

    private final Self<ProcessState> self;
    private final AppSettings settings;
    private final WindowManagerImpl windowManager;

    public Dialogs(Self<ProcessState> self, AppSettings settings, WindowManagerImpl windowManager) {
        this.self = self;
        this.settings = settings;
        this.windowManager = windowManager;
    }

    /** @param field where the app keeps it */
    public Flow<Unit> show(String field, Scope scope, Action.ShowDialog action) {
        Widgets.Dialog dialog = self.state().widgets().dialogs().get(field);
        if (dialog == null && !self.hasLooper()) {
            return Flow.frame("android.app.Dialog.<init>", () -> {
                throw settings.noLooper(self.thread());
            });
        }
        if (dialog == null) {
            LayoutParams attrs = PhoneWindow.ofDialog(
                            action.name(), action.type(), action.flags(), Scope.packageOf(self.process()))
                    .withToken(action.token() == null ? null : StepTokens.named(action.token()));
            boolean ofActivity = !action.applicationContext() && action.windowContext() == null;
            dialog = new Widgets.Dialog(
                    View.of(field, action.name(), View.Kind.DIALOG),
                    self.thread(),
                    ofActivity ? scope.activity() : null,
                    attrs,
                    false,
                    false);
        }
        if (action.onDismiss() != null) {
            self.emit(new WidgetEvent.DismissListenerSet(dialog.decor(), AppRunnable.of(scope, action.onDismiss())));
        }
        return show(dialog, action.windowContext());
    }

    /** Shows the dialog of a DialogFragment, unless it is showing. */
    public Flow<Unit> show(Widgets.Fragment fragment) {
        LayoutParams attrs = PhoneWindow.ofDialog(fragment.name(), null, 0, Scope.packageOf(self.process()));
        Widgets.Dialog made =
                new Widgets.Dialog(fragment.decor(), self.thread(), fragment.activity(), attrs, false, false);
        return show(
                self.state().widgets().dialogs().getOrDefault(fragment.decor().owner(), made), null);
    }

    private Flow<Unit> show(Widgets.Dialog dialog, @Nullable Integer windowContext) {
        if (dialog.showing()) {
            return Flow.done();
        }
        // The token is written into the dialog's own parameters, so it is still there at a later show.
        LayoutParams attrs = windowManager.adjustLayoutParamsForSubWindow(dialog.activity(), dialog.attrs());
        View decor = dialog.decor();
        self.emit(new WidgetEvent.DialogShowBegun(
                new Widgets.Dialog(decor, dialog.looper(), dialog.activity(), attrs, true, false)));
        return Flow.frame(
                        "android.app.Dialog.show",
                        () -> windowManager.addView(null, decor, attrs, IWindowManager.DEFAULT_DISPLAY, windowContext))
                .thenDo(() -> self.emit(new WidgetEvent.DialogShown(decor)));
    }

    /** Safe on any thread: the work goes to the looper that built the dialog. */
    public Flow<Unit> dismiss(String field) {
        ThreadId looper = self.state().widgets().dialog(field).looper();
        if (looper.equals(self.thread())) {
            return Flow.frame("android.app.Dialog.dismiss", () -> dismissDialog(field));
        }
        return Flow.yieldPoint().thenDo(() -> self.handler(looper).post(new DismissDialog(field)));
    }

    public Flow<Unit> dismissDialog(String field) {
        Widgets.Dialog dialog = self.state().widgets().dialog(field);
        if (!dialog.showing()) {
            return Flow.done();
        }
        View decor = dialog.decor();
        return Flow.always(
                () -> Flow.frame("android.app.Dialog.dismissDialog", () -> windowManager.removeViewImmediate(decor)),
                () -> Flow.run(() -> sendDismissMessage(dialog)));
    }

    private void sendDismissMessage(Widgets.Dialog dialog) {
        View decor = dialog.decor();
        self.emit(new WidgetEvent.DialogDismissed(decor));
        Widgets widgets = self.state().widgets();
        AppRunnable listener = widgets.dismissListeners().get(decor.owner());
        if (listener != null) {
            self.handler(dialog.looper()).post(listener);
        }
        // A DialogFragment is its own dialog's listener, and goes with it unless it is the one that dismissed it.
        Widgets.Fragment fragment =
                Lists.find(widgets.fragments(), one -> one.decor().equals(decor));
        if (fragment != null
                && !fragment.dismissed()
                && !self.state().activities().instance(fragment.activity()).destroyed()) {
            self.emit(new WidgetEvent.FragmentRemoved(decor));
        }
    }

    public Flow<Unit> touchOutside(String field, int distance) {
        boolean closes = distance > settings.dimensions().windowTouchSlop()
                && self.state().widgets().dialog(field).showing();
        return closes ? dismiss(field) : Flow.done();
    }

    public boolean isShowing(Widgets.Dialog dialog) {
        return settings.dialogShowing().of(dialog);
    }
}
