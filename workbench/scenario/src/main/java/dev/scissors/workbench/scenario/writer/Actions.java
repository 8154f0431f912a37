package dev.scissors.workbench.scenario.writer;

import dev.scissors.app.program.Action;
import dev.scissors.app.program.Condition;
import dev.scissors.app.program.ViewParams;
import dev.scissors.platform.core.Span;
import dev.scissors.platform.failure.ExceptionType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The usual forms of the actions, for a {@link ScenarioDraft}. For any other, use the record itself with line 0. */
public final class Actions {
    private Actions() {}

    public static Action showDialog(String name) {
        return new Action.ShowDialog(0, name, false, null, 0, null, null, null);
    }

    public static Action showDialog(String name, Action... onDismiss) {
        return new Action.ShowDialog(0, name, false, null, 0, null, null, List.of(onDismiss));
    }

    public static Action showDialogOnApplication(String name, @Nullable Integer type) {
        return new Action.ShowDialog(0, name, true, type, 0, null, null, null);
    }

    public static Action showDialogFragment(String name, boolean allowStateLoss) {
        return new Action.ShowDialogFragment(0, name, allowStateLoss);
    }

    public static Action dismissDialogFragment(String name, boolean allowStateLoss) {
        return new Action.DismissDialogFragment(0, name, allowStateLoss);
    }

    public static Action showPopup(String name) {
        return new Action.ShowPopup(0, name, null, false, null, null);
    }

    public static Action showPopupOn(String name, String parent) {
        return new Action.ShowPopup(0, name, parent, false, null, null);
    }

    public static Action showPopupAt(String name, String anchor) {
        return new Action.ShowPopup(0, name, null, false, anchor, null);
    }

    public static Action updatePopup(String name) {
        return new Action.UpdatePopup(0, name);
    }

    public static Action showToast(String name) {
        return new Action.ShowToast(0, name, false);
    }

    public static Action dismiss(String name) {
        return new Action.Dismiss(0, name);
    }

    public static Action forget(String name) {
        return new Action.Forget(0, name);
    }

    public static Action addView(String name, int type) {
        return new Action.AddView(0, name, params(type, null), null);
    }

    public static Action addView(String name, int type, String token) {
        return new Action.AddView(0, name, params(type, token), null);
    }

    public static Action updateViewLayout(String name) {
        return new Action.UpdateViewLayout(0, name, params(null, null));
    }

    public static ViewParams params(@Nullable Integer type, @Nullable String token) {
        return new ViewParams(type, null, token, null, null, null, null, null, null, null);
    }

    public static Action removeView(String name) {
        return new Action.RemoveView(0, name, false);
    }

    public static Action removeViewImmediate(String name) {
        return new Action.RemoveView(0, name, true);
    }

    public static Action requestLayout(String name) {
        return new Action.RequestLayout(0, name);
    }

    public static Action startActivity(String activity) {
        return new Action.StartActivity(0, activity);
    }

    public static Action finish() {
        return new Action.Finish(0);
    }

    public static Action post(Action... body) {
        return postTo(Action.MAIN_LOOPER, body);
    }

    public static Action postTo(String looper, Action... body) {
        return new Action.Post(0, List.of(body), looper, Span.ZERO, null);
    }

    public static Action postDelayed(@Nullable String name, Span delay, Action... body) {
        return new Action.Post(0, List.of(body), Action.MAIN_LOOPER, delay, name);
    }

    public static Action removeCallbacks(String name) {
        return new Action.RemoveCallbacks(0, name);
    }

    public static Action viewPost(Action... body) {
        return new Action.ViewPost(0, List.of(body));
    }

    public static Action thread(String name, Action... body) {
        return new Action.StartThread(0, name, List.of(body));
    }

    public static Action handlerThread(String name) {
        return new Action.StartHandlerThread(0, name);
    }

    public static Action runWithScissors(String looper, Action... body) {
        return new Action.RunWithScissors(0, looper, List.of(body), Span.ZERO, List.of());
    }

    public static Action synchronizedOn(String lock, Action... body) {
        return new Action.Synchronized(0, lock, List.of(body));
    }

    public static Action waitOn(String lock) {
        return new Action.WaitOn(0, lock, Span.ZERO);
    }

    public static Action await(String latch) {
        return new Action.Await(0, latch, null, List.of());
    }

    public static Action countDown(String latch) {
        return new Action.CountDown(0, latch);
    }

    public static Action join(String thread) {
        return new Action.Join(0, thread, Span.ZERO);
    }

    public static Action binderCall(String app, Action... body) {
        return new Action.BinderCall(0, app, List.of(body), false);
    }

    public static Action sleep(Span duration) {
        return new Action.Sleep(0, duration);
    }

    public static Action when(Condition condition, Action... then) {
        return new Action.If(0, condition, List.of(then), List.of());
    }

    public static Action catching(ExceptionType caught, Action... body) {
        return new Action.Try(0, List.of(body), caught);
    }

    public static Action throwing(ExceptionType exception, String message) {
        return new Action.Throw(0, exception, message);
    }

    public static Action set(String flag) {
        return new Action.SetFlag(0, flag, true);
    }

    public static Action clear(String flag) {
        return new Action.SetFlag(0, flag, false);
    }

    public static Action log(String text) {
        return new Action.Log(0, text);
    }
}
