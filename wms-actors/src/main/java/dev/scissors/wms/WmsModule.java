package dev.scissors.wms;

import com.typesafe.config.Config;
import dev.scissors.platform.core.AndroidVersion;
import dev.scissors.platform.core.AppInfo;
import dev.scissors.platform.ipc.window.IWindowManager;
import dev.scissors.platform.ipc.window.WindowManagerInternal;
import dev.scissors.platform.kernel.Simulation;
import dev.scissors.platform.protocol.ActorKind;
import dev.scissors.wms.display.DisplayContent;
import dev.scissors.wms.display.DisplayRules;
import dev.scissors.wms.input.InputDispatcher;
import dev.scissors.wms.policy.Packages;
import dev.scissors.wms.policy.WindowSettings;
import dev.scissors.wms.service.ServiceInvariants;
import dev.scissors.wms.service.WindowManagerService;
import dev.scissors.wms.session.Session;
import java.util.List;

/** The window manager's actors. Their addresses are in {@link IWindowManager} and {@link WindowManagerInternal}. */
public final class WmsModule {
    public static final List<ActorKind<?>> KINDS =
            List.of(WindowManagerService.KIND, Session.KIND, DisplayContent.KIND, InputDispatcher.KIND);

    private WmsModule() {}

    /** @param apps every installed app, the shell's too; {@code android} need not be listed */
    public static void install(Simulation simulation, AndroidVersion version, List<AppInfo> apps) {
        install(simulation, version.settings("window"), version, apps);
    }

    /** @param config the version's {@code window.conf}, perhaps overridden, as in {@code display.width = 360} */
    public static void install(Simulation simulation, Config config, AndroidVersion version, List<AppInfo> apps) {
        WindowSettings settings = WindowSettings.of(config);
        DisplayRules rules = DisplayRules.of(config);
        Packages packages = new Packages(version, apps);
        simulation.define(WindowManagerService.KIND, self -> new WindowManagerService(self, settings, packages));
        simulation.define(Session.KIND, self -> new Session(self, settings.clients()));
        simulation.define(DisplayContent.KIND, self -> new DisplayContent(self, settings, rules));
        InputDispatcher.install(simulation, version);
        ServiceInvariants invariants = new ServiceInvariants();
        simulation.checkWhenQuiet(quiet -> invariants.check(quiet.states(), settings.timing(), quiet::isAlive));
    }
}
