package dev.scissors.wms.display.token;

import dev.scissors.platform.core.Lists;
import dev.scissors.platform.core.Token;
import dev.scissors.platform.ipc.window.IWindowManager;
import dev.scissors.platform.view.WindowType;
import dev.scissors.wms.display.focus.Focus;
import dev.scissors.wms.display.state.TokenChange;
import dev.scissors.wms.display.state.TokenEvent;
import dev.scissors.wms.display.state.WindowChange;
import dev.scissors.wms.display.state.WindowToken.TokenFact;
import dev.scissors.wms.display.surface.SurfacePlacer;
import dev.scissors.wms.display.surface.WallpaperRules;
import dev.scissors.wms.display.tree.DisplayTransaction;
import dev.scissors.wms.display.tree.TokenMap;
import dev.scissors.wms.display.tree.TokenNode;
import dev.scissors.wms.display.tree.WindowNode;
import dev.scissors.wms.display.window.Animations;
import dev.scissors.wms.display.window.Removal;
import dev.scissors.wms.display.window.Teardown;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The life of tokens that are not activities'. */
public record WindowTokens(
        DisplayTransaction display,
        TokenRules rules,
        WallpaperRules wallpaperRules,
        TokenMap tokenMap,
        SurfacePlacer placer,
        Focus focus,
        Teardown teardown,
        Animations animations,
        Removal removal) {
    /** addWindowToken. */
    public void add(Token binder, int type) {
        if (display.mapped(binder) == null) {
            rules.checkType(type);
            List<TokenFact> facts = type == WindowType.WALLPAPER ? wallpaperRules.factsOfToken() : List.of();
            tokenMap.create(
                    binder,
                    type,
                    display.settings().layers().rank(type, true),
                    null,
                    Lists.plus(facts, TokenFact.PERSISTS));
        }
    }

    /** removeWindowToken. */
    public void remove(IWindowManager.RemoveWindowToken call) {
        TokenNode token = unmap(call.token());
        if (token != null && call.removeWindows()) {
            removal.removeAllIfPossible(token.children());
        }
    }

    /** Whichever token the table has under this binder leaves it, and starts to exit unless it is an activity's. */
    @Nullable
    TokenNode unmap(Token binder) {
        TokenNode token = display.mapped(binder);
        if (token != null) {
            display.ensure(token, TokenChange.Unmapped::new);
            display.scheduleAnimation();
            if (!token.isActivity()) {
                setExiting(token);
            }
        }
        return token;
    }

    private void setExiting(TokenNode token) {
        if (token.windows().isEmpty()) {
            if (token.has(TokenFact.PERSISTS)) {
                Lists.without(display.windows(), window -> !window.token().equals(token))
                        .forEach(window -> display.ensure(window, WindowChange.TokenGone::new));
            }
            display.emit(new TokenEvent.Removed(token.key()));
            return;
        }
        List<WindowNode> visible =
                rules.isVisible(token) ? Lists.without(token.windows(), window -> !window.isVisibleNow()) : List.of();
        visible.forEach(window -> animations.apply(window, false));
        rules.onExit(display, token);
        if (!visible.isEmpty()) {
            placer.performWithLayout();
            focus.update();
        }
        // Until here a wallpaper's token is still shown and hidden with its target.
        display.ensure(token, TokenChange.ExitBegun::new);
        if (token.inTree() && token.windows().isEmpty()) {
            display.emit(new TokenEvent.Removed(token.key()));
        }
    }

    public void removeImmediately(TokenNode token) {
        unmap(token.state().binder());
        teardown.removeAllImmediately(token.children());
        if (token.inTree()) {
            display.emit(new TokenEvent.Removed(token.key()));
        }
    }
}
