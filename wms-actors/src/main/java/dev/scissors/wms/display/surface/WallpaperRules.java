package dev.scissors.wms.display.surface;

import dev.scissors.platform.view.WindowType;
import dev.scissors.wms.display.state.WindowToken.TokenFact;
import dev.scissors.wms.display.tree.TokenNode;
import dev.scissors.wms.display.tree.Tree;
import dev.scissors.wms.display.tree.WindowNode;
import java.util.List;

/** Where versions differ in showing the wallpaper. */
public sealed class WallpaperRules {
    /** What holds of a new wallpaper token. */
    public List<TokenFact> factsOfToken() {
        return List.of();
    }

    boolean mayBeTarget(WindowNode window) {
        return window.type() != WindowType.WALLPAPER;
    }

    /** For each pass of a placement. A wallpaper is hidden while its target is found to be covered. */
    void trackCover(Runnable findObscured) {
        findObscured.run();
    }

    /** Which of the wallpapers' tokens, bottom first, a target makes visible. */
    List<TokenNode> shownOf(List<TokenNode> wallpapers) {
        return wallpapers;
    }

    /** Whether the removal of this window makes WMS look for the target again, even if it was not the target. */
    boolean mattersOnRemoval(WindowNode window) {
        return window.showsWallpaper();
    }

    /** For a relayout that hides a window which shows the wallpaper. */
    void beforeExit(Runnable findTarget) {}

    /** It no longer matters whether the target is covered. */
    public static sealed class Since11 extends WallpaperRules {
        @Override
        void trackCover(Runnable findObscured) {}
    }

    public static sealed class Since12 extends Since11 {
        @Override
        void beforeExit(Runnable findTarget) {
            findTarget.run();
        }

        @Override
        public List<TokenFact> factsOfToken() {
            return List.of(TokenFact.SHOWS_AS_ONE, TokenFact.HIDDEN);
        }

        @Override
        boolean mattersOnRemoval(WindowNode window) {
            return false;
        }
    }

    /** Only the topmost wallpaper is shown, as the lock screen may have one of its own. */
    public static sealed class Since14 extends Since12 {
        @Override
        List<TokenNode> shownOf(List<TokenNode> wallpapers) {
            return Tree.topFirst(wallpapers).stream()
                    .filter(token -> Tree.topmost(token.children(), WindowNode::isWallpaper) != null)
                    .limit(1)
                    .toList();
        }
    }

    /** A wallpaper that asks for the wallpaper can be its own target. */
    public static final class Since15 extends Since14 {
        @Override
        boolean mayBeTarget(WindowNode window) {
            return true;
        }
    }
}
