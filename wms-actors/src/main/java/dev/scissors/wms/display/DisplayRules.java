package dev.scissors.wms.display;

import com.typesafe.config.Config;
import dev.scissors.wms.display.focus.FocusRules;
import dev.scissors.wms.display.surface.SurfaceOrderRules;
import dev.scissors.wms.display.surface.SurfaceRules;
import dev.scissors.wms.display.surface.WallpaperRules;
import dev.scissors.wms.display.token.TokenRules;
import dev.scissors.wms.display.window.AdmissionRules;
import dev.scissors.wms.display.window.ExitRules;
import dev.scissors.wms.policy.Rules;

/** The ways of one version, for each part of a display that has more than one. */
public record DisplayRules(
        AdmissionRules admission,
        FocusRules focus,
        SurfaceRules surfaces,
        SurfaceOrderRules surfaceOrder,
        WallpaperRules wallpaper,
        ExitRules exits,
        TokenRules tokens) {
    public static DisplayRules of(Config config) {
        return new DisplayRules(
                Rules.pick(config, "admission", AdmissionRules.class),
                Rules.pick(config, "focus", FocusRules.class),
                Rules.pick(config, "surfaces", SurfaceRules.class),
                Rules.pick(config, "surface-order", SurfaceOrderRules.class),
                Rules.pick(config, "wallpaper", WallpaperRules.class),
                Rules.pick(config, "exits", ExitRules.class),
                Rules.pick(config, "tokens", TokenRules.class));
    }
}
