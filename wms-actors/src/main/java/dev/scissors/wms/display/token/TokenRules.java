package dev.scissors.wms.display.token;

import dev.scissors.platform.failure.ExceptionType;
import dev.scissors.platform.ipc.window.DrawState;
import dev.scissors.platform.view.WindowType;
import dev.scissors.wms.display.state.TokenChange;
import dev.scissors.wms.display.state.WindowChange;
import dev.scissors.wms.display.state.WindowToken.TokenFact;
import dev.scissors.wms.display.tree.DisplayTransaction;
import dev.scissors.wms.display.tree.TokenNode;
import dev.scissors.wms.display.tree.Tree;
import dev.scissors.wms.display.tree.WindowNode;
import java.util.List;

/** Where versions differ in showing, hiding and removing tokens. */
public sealed class TokenRules {
    /** Throws if addWindowToken cannot take this type. */
    void checkType(int type) {}

    /** For an activity that is asked to show while it and its client are hidden. */
    void onReturn(DisplayTransaction display, TokenNode activity) {}

    /** Whether committing an activity's visibility updates the focus and places surfaces. */
    boolean commitPlacesSurfaces(boolean anyWindowChanged) {
        return anyWindowChanged;
    }

    /** Whether a commit that starts no animation of the activity counts as the end of one. */
    boolean finishesAtOnce(boolean changed, boolean windowAnimates) {
        return true;
    }

    /** The windows whose surfaces do not wait for a frame when their activity is hidden with no animation. */
    List<WindowNode> hiddenAtOnce(TokenNode activity) {
        return activity.children();
    }

    /** Whether an activity whose token is removed is hidden there and then, or only asked to hide. */
    boolean hidesOnRemoval(TokenNode activity) {
        return true;
    }

    /** Whether an undrawn starting window is kept from ever showing once its activity becomes visible. */
    boolean hidesLateStartingWindow(TokenNode activity) {
        return true;
    }

    /** Of a token that is not an activity's. */
    boolean isVisible(TokenNode token) {
        return !token.has(TokenFact.HIDDEN);
    }

    /** For a token, not an activity's, that is removed while it has windows. */
    void onExit(DisplayTransaction display, TokenNode token) {
        display.ensure(token, TokenChange.Hidden::new);
    }

    /** A window that kept its surface has to draw again, as its client stopped drawing when it was hidden. */
    public static sealed class Since10 extends TokenRules {
        @Override
        void onReturn(DisplayTransaction display, TokenNode activity) {
            for (WindowNode window : activity.windows()) {
                if (window.drawState() == DrawState.HAS_DRAWN) {
                    display.set(window, DrawState.DRAW_PENDING);
                    display.ensure(window, WindowChange.ResizeQueued::new);
                }
            }
        }
    }

    public static sealed class Since11 extends Since10 {
        @Override
        List<WindowNode> hiddenAtOnce(TokenNode activity) {
            return activity.windows();
        }

        @Override
        boolean commitPlacesSurfaces(boolean anyWindowChanged) {
            return true;
        }

        @Override
        boolean finishesAtOnce(boolean changed, boolean windowAnimates) {
            return changed && !windowAnimates;
        }
    }

    /** Such a token has no visibility of its own any more. */
    public static sealed class Since12 extends Since11 {
        @Override
        void onExit(DisplayTransaction display, TokenNode token) {}

        @Override
        boolean isVisible(TokenNode token) {
            return token.has(TokenFact.SHOWS_AS_ONE)
                    ? super.isVisible(token)
                    : Tree.topmost(token.children(), WindowNode::isVisible) != null;
        }

        /** An application type leads to the tasks' area, which holds no plain tokens. */
        @Override
        void checkType(int type) {
            if (WindowType.isApplication(type)) {
                throw ExceptionType.NULL_POINTER.with(
                        "DisplayContent.addWindowToken: no DisplayArea.Tokens takes an application type");
            }
        }
    }

    public static final class Since13 extends Since12 {
        @Override
        boolean hidesOnRemoval(TokenNode activity) {
            return !activity.hasAnimatingWindow();
        }

        @Override
        boolean hidesLateStartingWindow(TokenNode activity) {
            return activity.has(TokenFact.FIRST_WINDOW_DRAWN) || activity.has(TokenFact.ALL_DRAWN);
        }
    }
}
