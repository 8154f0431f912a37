package dev.scissors.conformance.rig;

import android.os.Binder;
import android.os.IBinder;
import android.os.IInterface;
import android.os.RemoteException;
import android.view.Display;
import android.view.IWindow;
import android.view.IWindowSession;
import android.view.View;
import android.view.WindowManager.LayoutParams;
import dev.scissors.conformance.judge.Judge;
import dev.scissors.platform.core.BadInput;
import dev.scissors.platform.ipc.window.AddResult;
import dev.scissors.platform.protocol.Unit;
import dev.scissors.platform.view.Visibility;
import dev.scissors.workbench.scenario.DirectCall;
import dev.scissors.workbench.scenario.Step;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Takes a scenario's steps on a booted window manager. A subclass makes the calls that differ between versions. */
public abstract class RigDevice implements Judge.Device {
    /** Short, so that the service comes to rest within a wait. It needs more frames for that than the model does. */
    private static final long FRAME_MILLIS = 5;

    private record Window(IWindow client, DirectCall.AddWindow request) {}

    private interface WindowCall {
        void make(IWindowSession session, Window window) throws RemoteException;
    }

    private final RigLoopers loopers;
    private final Callers callers;
    private final RigDisplays displays;
    private final Map<String, Binder> binders = new HashMap<>();
    private final Map<String, IWindowSession> sessions = new HashMap<>();
    private final Map<String, Window> windows = new HashMap<>();
    private final Map<String, Integer> tokenDisplays = new HashMap<>();
    private @Nullable String result;

    protected RigDevice(RigLoopers loopers, Callers callers, RigDisplays displays) {
        this.loopers = loopers;
        this.callers = callers;
        this.displays = displays;
        loopers.useVsync(FRAME_MILLIS);
    }

    protected abstract IWindowSession openSession();

    protected abstract int addToDisplay(IWindowSession session, IWindow client, LayoutParams attrs, int display)
            throws RemoteException;

    protected abstract void relayout(IWindowSession session, IWindow client, LayoutParams attrs, int visibility)
            throws RemoteException;

    protected abstract void finishDrawing(IWindowSession session, IWindow client) throws RemoteException;

    protected abstract void remove(IWindowSession session, IWindow client) throws RemoteException;

    protected abstract void addWindowToken(IBinder token, int type, int display);

    protected abstract void removeWindowToken(IBinder token, int display);

    protected abstract void addActivity(DirectCall.AddActivityToken call);

    protected abstract void setVisibility(String activity, boolean visible);

    protected abstract void setFocusedApp(@Nullable String activity);

    /** False if the name is not an activity's. */
    protected abstract boolean removeActivity(String name);

    /** As when the user locks the screen to the next position. */
    protected abstract void rotate();

    protected abstract void requestStartingWindow(String activity);

    /** Makes a WindowContext of this type for the app, and names it in the params. */
    protected abstract void attachWindowContext(String app, int type, int display, LayoutParams attrs);

    protected abstract void onDisplayAdded(int id);

    protected abstract void onDisplayRemoved(int id);

    /** The answer to the last addWindow. */
    protected final @Nullable String result() {
        return result;
    }

    /** A name stands for one Binder object, whatever is done with it. */
    protected final Binder binder(String name) {
        return binders.computeIfAbsent(name, unused -> new Binder());
    }

    protected final void name(String name, Binder binder) {
        binders.put(name, binder);
    }

    @Override
    public final void take(Step step) {
        if (step instanceof DirectCall call) {
            make(call);
        } else if (step instanceof Step.Wait wait) {
            loopers.advance(wait.duration().max());
        } else if (step instanceof Step.Repeat repeat) {
            for (int pass = 0; pass < repeat.times(); pass++) {
                repeat.body().forEach(this::take);
            }
        } else if (step instanceof Step.Expect) {
            loopers.advance(0);
        } else if (step instanceof Step.Kill kill) {
            sessions.remove(kill.app());
            windows.values().removeIf(window -> window.request().app().equals(kill.app()));
            callers.kill(kill.app());
        } else if (step instanceof Step.Rotate) {
            rotate();
        } else if (step instanceof Step.AddDisplay display) {
            if (!displays.has(display.id())) {
                displays.add(display.id(), display.width(), display.height(), display.isPrivate());
                onDisplayAdded(display.id());
            }
        } else if (step instanceof Step.RemoveDisplay display) {
            if (display.id() != Display.DEFAULT_DISPLAY && displays.has(display.id())) {
                displays.remove(display.id());
                onDisplayRemoved(display.id());
            }
        } else {
            throw new BadInput("line " + step.line() + ": the real window manager cannot " + step.describe());
        }
    }

    private void make(DirectCall call) {
        if (call instanceof DirectCall.AddWindow add) {
            result = add(add);
        } else if (call instanceof DirectCall.Relayout relayout) {
            relayoutAs(relayout.name(), relayout.visibility());
        } else if (call instanceof DirectCall.FinishDrawing drawn) {
            call(drawn.name(), (session, window) -> finishDrawing(session, window.client()));
        } else if (call instanceof DirectCall.RemoveWindow remove) {
            call(remove.name(), (session, window) -> remove(session, window.client()));
        } else if (call instanceof DirectCall.AddToken add) {
            tokenDisplays.put(add.name(), add.display());
            addWindowToken(binder(add.name()), add.type(), add.display());
        } else if (call instanceof DirectCall.AddActivityToken add) {
            addActivity(add);
        } else if (call instanceof DirectCall.SetAppVisibility set) {
            setVisibility(set.name(), set.visible());
        } else if (call instanceof DirectCall.RequestStartingWindow request) {
            requestStartingWindow(request.name());
        } else if (call instanceof DirectCall.SetFocusedApp set) {
            setFocusedApp(set.name());
        } else if (call instanceof DirectCall.RemoveToken remove && !removeActivity(remove.name())) {
            removeWindowToken(
                    binder(remove.name()), tokenDisplays.getOrDefault(remove.name(), Display.DEFAULT_DISPLAY));
        }
    }

    /** Answers with the result's name, or the simple name of what was thrown at the app. */
    private String add(DirectCall.AddWindow call) {
        IWindow client = Reflection.binderInterface(IWindow.class, binder(call.name()), Reflection.Replies.NONE);
        try {
            int code = callers.as(call.app(), () -> {
                LayoutParams attrs = attrs(call);
                if (call.contextType() != null) {
                    attachWindowContext(call.app(), call.contextType(), call.display(), attrs);
                }
                return addToDisplay(session(call.app()), client, attrs, call.display());
            });
            if (code >= 0) {
                windows.put(call.name(), new Window(client, call));
            }
            return AddResult.values()[Math.max(0, -code)].name();
        } catch (SecurityException | IllegalArgumentException e) {
            return e.getClass().getSimpleName();
        }
    }

    private void relayoutAs(String name, Visibility visibility) {
        int view =
                switch (visibility) {
                    case VISIBLE -> View.VISIBLE;
                    case INVISIBLE -> View.INVISIBLE;
                    case GONE -> View.GONE;
                };
        call(name, (session, window) -> relayout(session, window.client(), attrs(window.request()), view));
    }

    private void call(String name, WindowCall call) {
        Window window = windows.get(name);
        if (window != null) {
            String app = window.request().app();
            callers.as(app, () -> {
                call.make(session(app), window);
                return Unit.UNIT;
            });
        }
    }

    private IWindowSession session(String app) {
        return sessions.computeIfAbsent(app, unused -> openSession());
    }

    protected static <T extends IInterface> T silent(Class<T> type) {
        return Reflection.binderInterface(type, new Binder(), Reflection.Replies.NONE);
    }

    /** A new object for each call, as Binder would deliver: the service changes the one that it gets. */
    private LayoutParams attrs(DirectCall.AddWindow call) {
        LayoutParams attrs = new LayoutParams();
        attrs.type = call.type();
        attrs.flags = call.flags();
        attrs.token = call.token() == null ? null : binder(call.token());
        attrs.packageName = call.app();
        attrs.width = call.placement().width();
        attrs.height = call.placement().height();
        attrs.x = call.placement().x();
        attrs.y = call.placement().y();
        attrs.gravity = call.placement().gravity();
        attrs.setTitle(call.name());
        return attrs;
    }
}
