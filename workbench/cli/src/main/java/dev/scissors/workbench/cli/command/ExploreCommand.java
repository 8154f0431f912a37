package dev.scissors.workbench.cli.command;

import dev.scissors.workbench.cli.option.ForceOption;
import dev.scissors.workbench.cli.option.ListenOptions;
import dev.scissors.workbench.cli.option.SearchOptions;
import dev.scissors.workbench.cli.output.ExitStatus;
import dev.scissors.workbench.cli.output.FindingSaver;
import dev.scissors.workbench.cli.output.SearchReport;
import dev.scissors.workbench.cli.output.TerminalWatcher;
import dev.scissors.workbench.scenario.CheckedScenario;
import dev.scissors.workbench.scenario.ExploreSettings;
import dev.scissors.workbench.scenario.reader.ScenarioReader;
import dev.scissors.workbench.search.Exploration;
import dev.scissors.workbench.search.Explorer;
import dev.scissors.workbench.session.FindingFiles;
import dev.scissors.workbench.text.OutputFile;
import dev.scissors.workbench.text.Plural;
import dev.scissors.workbench.text.TerminalText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "explore",
        description = "Search many schedules of a scenario. Shrink, explain and save each distinct finding.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  scissors explore examples/late-dialog.yaml",
            "  scissors explore fix.yaml --strategy exhaustive --stalls 1 --time 30s"
        })
public final class ExploreCommand extends Subcommand {
    private static final String DEFAULT_FOLDER = "scissors-out";

    @Parameters(paramLabel = "SCENARIO", description = "A YAML or JSON file.")
    private Path file = Path.of("");

    @Mixin
    private SearchOptions options = new SearchOptions();

    @Mixin
    private ListenOptions listen = new ListenOptions();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            order = 10,
            description = "Save findings here (default: " + DEFAULT_FOLDER + "/SCENARIO).")
    private @Nullable Path output;

    @Mixin
    private ForceOption force = new ForceOption();

    @Override
    public Integer call() {
        ExploreSettings settings = options.settings();
        CheckedScenario scenario = ScenarioReader.read(file);
        scenario.notes().forEach(this::note);
        if (output != null) {
            FindingFiles.checkFolder(output, force.force);
        }
        return TerminalWatcher.watching(out(), err(), watcher -> explore(scenario, settings, watcher));
    }

    private int explore(CheckedScenario scenario, ExploreSettings settings, TerminalWatcher watcher) {
        try (Explorer explorer = new Explorer(listen.open(this::note));
                FindingSaver saver = new FindingSaver(force.force)) {
            watcher.whenJobsAreIdle(soFar -> {
                if (!soFar.findings().isEmpty()) {
                    explorer.explainAhead(soFar);
                    saver.startJournal();
                }
            });
            Exploration search = explorer.explore(scenario, settings, watcher);
            watcher.clear();
            if (!search.findings().isEmpty()) {
                saver.startJournal();
            }
            Path folder = output != null ? output : defaultFolder(scenario);
            SearchReport report = SearchReport.explaining(explorer, search, search.findings(), this::print);
            saver.save(folder, report);
            print(summary(report));
            return finish(
                    report::json,
                    saver.failure(),
                    ExitStatus.of(!search.findings().isEmpty() || search.stop() == Exploration.Stop.STEP_BOUND));
        }
    }

    private static Path defaultFolder(CheckedScenario scenario) {
        return OutputFile.defaultFolder().resolve(DEFAULT_FOLDER).resolve(FindingFiles.folderName(scenario.name()));
    }

    private static String summary(SearchReport report) {
        Exploration search = report.search();
        List<String> lines = new ArrayList<>();
        lines.add(TerminalText.safe(search.scenario().name()) + ": " + search.coverage());
        if (search.findings().isEmpty()) {
            lines.add(
                    search.exhausted()
                            ? "The model has no finding within those bounds."
                            : "Nothing was found in them. Other schedules may differ.");
        }
        lines.addAll(SearchReport.noteLines(search));
        if (search.scenario().verdict().stated()) {
            lines.add(search.objections().isEmpty() ? "The verdict holds." : "The verdict does not hold:");
            search.objections().forEach(objection -> lines.add("  " + TerminalText.safe(objection)));
        }
        if (!search.findings().isEmpty()) {
            lines.add(Plural.count(search.findings().size(), "finding")
                    + (report.saved().isEmpty() ? "." : ". To replay:"));
            report.replayCommands().forEach(command -> lines.add("  " + command));
        }
        return String.join("\n", lines);
    }
}
