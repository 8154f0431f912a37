package dev.scissors.app.view;

import dev.scissors.platform.actor.Flow;
import dev.scissors.platform.actor.Self;
import dev.scissors.platform.ipc.window.IWindowSession;
import dev.scissors.platform.protocol.Unit;
import dev.scissors.platform.view.Gravity;
import dev.scissors.platform.view.LayoutParams;

/** The calls that a window makes to WMS, and which of them make the window's thread wait, and so wait for the WMS lock. */
public enum SessionCalls {
    /** Up to Android 10, which also has no {@code addToDisplayAsUser}. */
    ALL_BLOCK {
        @Override
        IWindowSession<IWindowSession.Added> add(IWindowSession.AddToDisplay call) {
            return call;
        }

        @Override
        Flow<Unit> finishDrawing(Self<?> self, IWindowSession.FinishDrawing call) {
            return ADDS_AS_USER.finishDrawing(self, call);
        }
    },

    ADDS_AS_USER {
        @Override
        Flow<Unit> finishDrawing(Self<?> self, IWindowSession.FinishDrawing call) {
            return Flow.call(IWindowSession.of(self.process()), call);
        }
    },

    ONE_WAY_FINISH_DRAWING,

    /** Also a relayout whose outcome the client can tell by itself. */
    ONE_WAY_MOVES {
        @Override
        boolean relayoutsOneWay(Self<?> self, ViewRootState before, IWindowSession.Relayout call) {
            if (before.has(ViewRootState.FIRST | ViewRootState.RELAYOUT_FORCED)
                    || call.visibility() != before.laidOutAs()
                    || before.view().kind() == View.Kind.SPLASH) {
                return false;
            }
            boolean sameSize = keepsSize(
                            before.attrs().width(),
                            call.requestedWidth(),
                            before.frame().width())
                    && keepsSize(
                            before.attrs().height(),
                            call.requestedHeight(),
                            before.frame().height());
            int anchor = Gravity.TOP | Gravity.LEFT;
            if (!sameSize && (before.attrs().gravity() & Gravity.FILL) == anchor) {
                self.touchGap("resize-in-place");
            }
            return sameSize;
        }

        private static boolean keepsSize(int asked, int measured, int frame) {
            return asked == LayoutParams.MATCH_PARENT || measured == frame;
        }
    };

    IWindowSession<IWindowSession.Added> add(IWindowSession.AddToDisplay call) {
        return new IWindowSession.AddToDisplayAsUser(call);
    }

    Flow<Unit> finishDrawing(Self<?> self, IWindowSession.FinishDrawing call) {
        return oneWay(self, call);
    }

    boolean relayoutsOneWay(Self<?> self, ViewRootState before, IWindowSession.Relayout call) {
        return false;
    }

    static Flow<Unit> oneWay(Self<?> self, IWindowSession<Unit> call) {
        return Flow.yieldPoint().thenDo(() -> self.callOneWay(IWindowSession.of(self.process()), call));
    }
}
