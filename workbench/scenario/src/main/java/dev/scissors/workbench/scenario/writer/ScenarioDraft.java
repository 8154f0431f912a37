package dev.scissors.workbench.scenario.writer;

import dev.scissors.app.program.Action;
import dev.scissors.app.program.ActivityProgram;
import dev.scissors.app.program.AppProgram;
import dev.scissors.app.program.Callback;
import dev.scissors.platform.core.AndroidVersion;
import dev.scissors.platform.core.AppInfo;
import dev.scissors.platform.core.Lists;
import dev.scissors.workbench.scenario.CheckedScenario;
import dev.scissors.workbench.scenario.ExploreSettings;
import dev.scissors.workbench.scenario.Step;
import dev.scissors.workbench.scenario.Verdict;
import dev.scissors.workbench.scenario.reader.ScenarioReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A scenario that is being built. It never changes: each method gives a new one. */
public record ScenarioDraft(
        AndroidVersion version,
        boolean shell,
        ExploreSettings explore,
        List<AppProgram> apps,
        List<Step> steps,
        Verdict verdict) {
    public static ScenarioDraft on(AndroidVersion version) {
        return new ScenarioDraft(version, true, ExploreSettings.NONE, List.of(), List.of(), Verdict.NONE);
    }

    public static ScenarioDraft of(CheckedScenario read) {
        return new ScenarioDraft(
                read.version(), read.shell(), read.explore(), read.apps(), read.steps(), read.verdict());
    }

    public ScenarioDraft withVerdict(Verdict claimed) {
        return new ScenarioDraft(version, shell, explore, apps, steps, claimed);
    }

    /** With more steps after those that it has. */
    public ScenarioDraft then(Step... more) {
        return withSteps(concat(steps, List.of(more)));
    }

    public ScenarioDraft withSteps(List<Step> all) {
        return new ScenarioDraft(version, shell, explore, apps, List.copyOf(all), verdict);
    }

    /** Declares the app, unless it has been. So does each method that names an app. */
    public ScenarioDraft app(String app) {
        return changeApp(app, same -> same);
    }

    public ScenarioDraft app(String app, int targetSdk, boolean overlay) {
        return changeApp(
                app,
                old -> new AppProgram(
                        new AppInfo(app, old.info().uid(), targetSdk, overlay, false),
                        old.statics(),
                        old.activities()));
    }

    public ScenarioDraft statics(String app, String... names) {
        return changeApp(
                app, old -> new AppProgram(old.info(), concat(old.statics(), List.of(names)), old.activities()));
    }

    /** Declares the activity, unless it has been. */
    public ScenarioDraft activity(String app, String activity) {
        return changeActivity(app, activity, same -> same);
    }

    /** Declares the activity, in place of any of that name. */
    public ScenarioDraft activity(String app, ActivityProgram activity) {
        return changeActivity(app, activity.name(), old -> activity);
    }

    public ScenarioDraft retained(String app, String activity, String... names) {
        return changeActivity(
                app, activity, old -> rebuilt(old, concat(old.retained(), List.of(names)), old.callbacks()));
    }

    /** With more actions at the end of one of the activity's callbacks. */
    public ScenarioDraft callback(String app, String activity, Callback callback, Action... actions) {
        return changeActivity(app, activity, old -> {
            Map<Callback, List<Action>> callbacks = new HashMap<>(old.callbacks());
            callbacks.put(callback, concat(old.on(callback), List.of(actions)));
            return rebuilt(old, old.retained(), callbacks);
        });
    }

    /**
     * With other actions wherever this one stands, at any depth.
     *
     * @throws IllegalArgumentException if it stands nowhere
     */
    public ScenarioDraft replacing(Action action, Action... replacement) {
        ScenarioDraft without = withCode(code -> replace(code, action, List.of()));
        if (without.equals(this)) {
            throw new IllegalArgumentException("the scenario has no " + action.describe());
        }
        return withCode(code -> replace(code, action, List.of(replacement)));
    }

    public String yaml() {
        return ScenarioWriter.write(this);
    }

    /** Reads its own text, so that it is checked as a file is, and its lines are those of {@link #yaml}. */
    public CheckedScenario check(String name) {
        return ScenarioReader.read(name, yaml());
    }

    private static List<Action> replace(List<Action> code, Action old, List<Action> replacement) {
        return code.stream()
                .flatMap(action -> action.equals(old)
                        ? replacement.stream()
                        : Stream.of(action.withBlocks(block -> replace(block, old, replacement))))
                .toList();
    }

    private ScenarioDraft withCode(UnaryOperator<List<Action>> change) {
        List<AppProgram> changed = apps.stream()
                .map(app -> new AppProgram(
                        app.info(),
                        app.statics(),
                        app.activities().stream()
                                .map(activity -> withCode(activity, change))
                                .toList()))
                .toList();
        return new ScenarioDraft(version, shell, explore, changed, withCode(steps, change), verdict);
    }

    private static ActivityProgram withCode(ActivityProgram activity, UnaryOperator<List<Action>> change) {
        Map<Callback, List<Action>> callbacks = new HashMap<>(activity.callbacks());
        callbacks.replaceAll((callback, code) -> change.apply(code));
        return rebuilt(activity, activity.retained(), callbacks);
    }

    private static List<Step> withCode(List<Step> steps, UnaryOperator<List<Action>> change) {
        return steps.stream()
                .<Step>map(step -> {
                    if (step instanceof Step.InActivity in) {
                        return new Step.InActivity(in.line(), in.app(), in.activity(), change.apply(in.actions()));
                    } else if (step instanceof Step.InApp in) {
                        return new Step.InApp(in.line(), in.app(), change.apply(in.actions()));
                    } else if (step instanceof Step.InThread in) {
                        return new Step.InThread(in.line(), in.looper(), change.apply(in.actions()));
                    }
                    return step instanceof Step.Repeat repeat
                            ? new Step.Repeat(repeat.line(), repeat.times(), withCode(repeat.body(), change))
                            : step;
                })
                .toList();
    }

    private ScenarioDraft changeApp(String name, UnaryOperator<AppProgram> change) {
        Predicate<AppProgram> named = app -> app.info().name().equals(name);
        AppInfo fresh =
                new AppInfo(name, AppInfo.FIRST_APPLICATION_UID + apps.size(), version.apiLevel(), false, false);
        List<AppProgram> declared =
                apps.stream().anyMatch(named) ? apps : Lists.plus(apps, new AppProgram(fresh, List.of()));
        return new ScenarioDraft(version, shell, explore, Lists.update(declared, named, change), steps, verdict);
    }

    private ScenarioDraft changeActivity(String app, String name, UnaryOperator<ActivityProgram> change) {
        return changeApp(app, old -> {
            List<ActivityProgram> declared = old.activity(name) != null
                    ? old.activities()
                    : Lists.plus(old.activities(), new ActivityProgram(name, false, false, false, Map.of()));
            return new AppProgram(
                    old.info(),
                    old.statics(),
                    Lists.update(declared, activity -> activity.name().equals(name), change));
        });
    }

    private static ActivityProgram rebuilt(
            ActivityProgram old, List<String> retained, Map<Callback, List<Action>> callbacks) {
        return new ActivityProgram(
                old.name(), old.translucent(), old.showWallpaper(), old.handlesRotation(), retained, callbacks);
    }

    private static <T> List<T> concat(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
