package dev.scissors.wms.policy;

import com.typesafe.config.Config;
import dev.scissors.platform.core.AppInfo;
import dev.scissors.platform.failure.ExceptionType;
import dev.scissors.platform.ipc.window.AddResult;
import dev.scissors.platform.view.LayoutParams;
import dev.scissors.platform.view.PrivateFlags;
import dev.scissors.platform.view.WindowAnimations;
import dev.scissors.platform.view.WindowFlags;
import dev.scissors.platform.view.WindowType;
import java.util.Set;
import java.util.stream.Collectors;

/** What PhoneWindowManager, and later DisplayPolicy, decide about a window that is being added. */
public final class WindowPolicy {
    /** From this target on, an app's toast needs a token, and its overlays must be APPLICATION_OVERLAY. */
    private static final int OREO = 26;

    private final Set<Integer> tokenTypes;
    private final Set<Integer> openTypes;
    private final Set<Integer> singletonTypes;
    private final Set<Integer> retiredTypes;
    private final Set<Integer> overlayTypes;
    private final Set<Integer> legacyOverlayTypes;
    private final Set<Integer> unfocusableTypes;
    private final Set<Integer> untouchableTypes;
    private final Set<Integer> statusBarServiceTypes;
    private final Set<Integer> neverImeTargets;
    private final Set<Integer> trustedOverlayTypes;
    private final Set<Integer> animatedTypes;
    private final Set<Integer> publicDisplayTypes;
    private final long toastTimeout;

    WindowPolicy(Config config) {
        tokenTypes = types(config, "token-types");
        openTypes = types(config, "open-types");
        singletonTypes = types(config, "singleton-types");
        retiredTypes = types(config, "retired-types");
        overlayTypes = types(config, "overlay-types");
        legacyOverlayTypes = types(config, "legacy-overlay-types");
        unfocusableTypes = types(config, "unfocusable-types");
        untouchableTypes = types(config, "untouchable-types");
        statusBarServiceTypes = types(config, "status-bar-service-types");
        neverImeTargets = types(config, "never-ime-targets");
        trustedOverlayTypes = types(config, "trusted-overlay-types");
        animatedTypes = types(config, "animated-types");
        publicDisplayTypes = types(config, "public-display-types");
        toastTimeout = WindowSettings.millis(config, "timeouts.toast");
    }

    private static Set<Integer> types(Config config, String path) {
        return config.getStringList(path).stream().map(WindowSettings::type).collect(Collectors.toUnmodifiableSet());
    }

    public AddResult checkAddPermission(LayoutParams attrs, AppInfo caller) {
        int type = attrs.type();
        if (attrs.hasPrivate(PrivateFlags.IS_ROUNDED_CORNERS_OVERLAY) && !caller.privileged()) {
            return AddResult.ADD_PERMISSION_DENIED;
        }
        if (WindowType.isApplication(type) || WindowType.isSubWindow(type)) {
            return AddResult.ADD_OKAY;
        }
        if (!WindowType.isSystem(type)) {
            return AddResult.ADD_INVALID_TYPE;
        }
        return mayUse(type, caller) ? AddResult.ADD_OKAY : AddResult.ADD_PERMISSION_DENIED;
    }

    private boolean mayUse(int systemType, AppInfo caller) {
        boolean overlayType = overlayTypes.contains(systemType)
                || (caller.targetSdk() < OREO && legacyOverlayTypes.contains(systemType));
        return caller.privileged()
                || needsOwnToken(systemType)
                || openTypes.contains(systemType)
                || (overlayType && caller.overlay());
    }

    public AddResult checkDisplay(int type, boolean isDefault, boolean isPrivate) {
        if (type == WindowType.PRIVATE_PRESENTATION && !isPrivate) {
            return AddResult.ADD_PERMISSION_DENIED;
        }
        return publicDisplayTypes.contains(type) && (isDefault || isPrivate)
                ? AddResult.ADD_INVALID_DISPLAY
                : AddResult.ADD_OKAY;
    }

    /** Whether such a window must name a token of its own type. */
    public boolean needsOwnToken(int type) {
        return tokenTypes.contains(type);
    }

    public static boolean toastNeedsToken(AppInfo caller) {
        return caller.targetSdk() >= OREO;
    }

    /** validateAddingWindowLw: a check that throws, and comes after the window's token has been made. */
    public void enforcePermission(int type, AppInfo caller) {
        if (statusBarServiceTypes.contains(type) && !caller.privileged()) {
            throw ExceptionType.SECURITY.with(
                    "DisplayPolicy: uid " + caller.uid() + " does not have android.permission.STATUS_BAR_SERVICE.");
        }
    }

    public boolean mayBeImeTarget(int type) {
        return !neverImeTargets.contains(type);
    }

    /** Whether the policy picks an animation for such a window, whatever the window asks for. */
    public boolean animates(int type) {
        return animatedTypes.contains(type);
    }

    public boolean isTrustedOverlay(int type, AppInfo owner) {
        return owner.privileged() && trustedOverlayTypes.contains(type);
    }

    public boolean isSingleton(int type) {
        return singletonTypes.contains(type);
    }

    /** Such a type passes the check of permissions, and is refused with the singletons, once its token has been made. */
    public boolean isRetired(int type) {
        return retiredTypes.contains(type);
    }

    public LayoutParams adjustWindowParams(LayoutParams attrs) {
        int type = attrs.type();
        if (!WindowType.isSystem(type)) {
            return attrs;
        }
        int flags = attrs.flags()
                | (unfocusableTypes.contains(type) ? WindowFlags.NOT_FOCUSABLE : 0)
                | (untouchableTypes.contains(type) ? WindowFlags.NOT_TOUCHABLE : 0);
        return switch (type) {
            case WindowType.SYSTEM_OVERLAY, WindowType.SECURE_SYSTEM_OVERLAY ->
                attrs.withFlags(flags & ~WindowFlags.WATCH_OUTSIDE_TOUCH);
            case WindowType.TOAST ->
                attrs.withFlags(flags)
                        .withAnimations(WindowAnimations.TOAST)
                        .withHideTimeout(
                                attrs.hideTimeout() < 0 ? toastTimeout : Math.min(attrs.hideTimeout(), toastTimeout));
            default -> attrs.withFlags(flags);
        };
    }
}
