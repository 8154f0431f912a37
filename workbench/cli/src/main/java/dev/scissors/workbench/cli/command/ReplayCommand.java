package dev.scissors.workbench.cli.command;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.scissors.platform.core.BadInput;
import dev.scissors.platform.core.Lists;
import dev.scissors.platform.core.ProductVersion;
import dev.scissors.platform.journal.Header;
import dev.scissors.platform.journal.JournalReader;
import dev.scissors.platform.journal.storage.StoredEvent;
import dev.scissors.platform.protocol.Entry;
import dev.scissors.platform.protocol.States;
import dev.scissors.wms.WindowTree;
import dev.scissors.workbench.cli.option.SelectionOptions;
import dev.scissors.workbench.cli.output.ExitStatus;
import dev.scissors.workbench.cli.output.FindingPrinting;
import dev.scissors.workbench.cli.output.Json;
import dev.scissors.workbench.cli.output.StatePrinting;
import dev.scissors.workbench.cli.output.StoryPrinting;
import dev.scissors.workbench.export.JsonLines;
import dev.scissors.workbench.recording.replay.DeviceTree;
import dev.scissors.workbench.search.explain.Explanation;
import dev.scissors.workbench.session.About;
import dev.scissors.workbench.session.Moments;
import dev.scissors.workbench.session.Selection;
import dev.scissors.workbench.session.SessionVerifier;
import dev.scissors.workbench.session.Sessions;
import dev.scissors.workbench.session.Sources;
import dev.scissors.workbench.session.TreeRow;
import dev.scissors.workbench.story.Chronicle;
import dev.scissors.workbench.story.Story;
import dev.scissors.workbench.text.Durations;
import dev.scissors.workbench.text.FindingText;
import dev.scissors.workbench.text.TerminalText;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "replay",
        description = "Rebuild the state at any step from a session's journal alone.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  scissors replay crash-1.session --story",
            "  scissors replay crash-1.session --at 2s --tree",
            "  scissors replay crash-1.session --window receipt",
            "  scissors replay crash-1.session --verify"
        })
public final class ReplayCommand extends SessionCommand {
    private static final int WIDEST_THREAD = 40;

    @Option(names = "--at", paramLabel = "STEP|TIME", description = "Stop at this step, or at a time such as 1.5s.")
    private @Nullable String at;

    @Option(names = "--verify", description = "Run the recorded schedule again, and compare event by event.")
    private boolean verify;

    @Option(names = "--story", description = "Tell what happened, in a line for each moment.")
    private boolean story;

    @Option(names = "--tree", description = "Print the container tree.")
    private boolean tree;

    @Option(names = "--list", description = "List the steps. Each of the next three options does so too.")
    private boolean list;

    @Mixin
    private SelectionOptions selection = new SelectionOptions();

    @Override
    JournalReader open(Sessions sessions) {
        if (verify) {
            JournalReader session = sessions.openToVerify(file);
            if (session.madeBy().equals(ProductVersion.CURRENT)) {
                return session;
            }
            // Another version's events need not be today's, so only their checksums can tell of damage.
            session.close();
        }
        return sessions.open(file);
    }

    @Override
    int read(Sessions sessions, JournalReader session) {
        long step = at == null ? session.steps() : new Moments(session).step("--at", at);
        Header header = session.header();
        ObjectNode result = Json.object()
                .put("scenario", header.name())
                .put("origin", header.origin().key())
                .put("android", header.android().label())
                .put("madeBy", session.madeBy())
                .put("lastStep", session.steps());
        Optional<SessionVerifier.Difference> difference = verify ? sessions.verify(session) : Optional.empty();
        if (verify) {
            result.put("verified", difference.isEmpty());
        }
        if (difference.isPresent()) {
            printDifference(session, difference.get(), result);
        } else {
            printSession(session, step, result);
        }
        printJson(result);
        return ExitStatus.of(difference.isPresent());
    }

    private void printSession(JournalReader session, long step, ObjectNode result) {
        Selection listed = list || (selection.anyGiven() && !story) ? selection.of(session, step, false) : null;
        long time = step == 0 ? 0 : session.entry(step).time();
        States states = session.statesAt(step);

        print(TerminalText.safe(session.header().name() + ": " + About.of(session)) + "\n\n");
        if (story) {
            printStory(session, step, result);
        }
        if (listed != null) {
            printSteps(session, listed, result);
        }
        StatePrinting state = StatePrinting.of(DeviceTree.orModel(states));
        state.addTo(result, step).put("time", time);
        if (tree || (listed == null && !story)) {
            print("After step " + step + ", at " + Durations.seconds(time) + ":");
            print(tree ? treeText(treeAt(session, step, states), result) : state.text());
        }
        ArrayNode findings = result.putArray("findings");
        session.header().findings().forEach(finding -> findings.add(FindingPrinting.json(finding, 1, file)));
        if (at == null && listed == null && !story) {
            printFindings(session);
        }
        if (verify) {
            print("\nVerified: a new run gives the same " + session.steps() + " events.");
        }
    }

    private void printStory(JournalReader session, long step, ObjectNode result) {
        Selection wanted = selection.of(session, step, false);
        if (selection.thread != null && !list) {
            throw new BadInput("a story is told of windows and not of threads, so --story takes no --thread");
        }
        Story whole = Story.of(session, wanted.range().last());
        Story told =
                whole.withLines(Lists.without(whole.lines(), line -> !wanted.includes(line.step(), line.subject())));
        result.set("story", StoryPrinting.json(told.lines()));
        print(
                told.lines().isEmpty()
                        ? "There is nothing to tell: no window, activity or lock changes here."
                        : StoryPrinting.text(told.moments()));
    }

    /** An import's tree is the device's, unless the replay's own is asked for. */
    private WindowTree treeAt(JournalReader session, long step, States states) {
        return selection.scaffolding || !Sources.canHideScaffolding(session)
                ? WindowTree.of(states)
                : Chronicle.pictureAt(session, step).tree();
    }

    private void printFindings(JournalReader session) {
        session.header().findings().forEach(finding -> print("\n" + FindingText.of(finding)));
        session.attachment(Explanation.ATTACHMENT, Explanation.class)
                .ifPresent(explanation -> print("\n" + TerminalText.safe(explanation.summary())));
    }

    private static String treeText(WindowTree windows, ObjectNode result) {
        List<TreeRow> rows = TreeRow.of(windows);
        result.set("tree", Json.tree(rows));
        return rows.isEmpty()
                ? "No displays."
                : rows.stream().map(row -> TerminalText.safe(row.text())).collect(Collectors.joining("\n"));
    }

    private void printSteps(JournalReader session, Selection listed, ObjectNode result) {
        if (json) {
            result.putPOJO("steps", JsonLines.array(listed));
            return;
        }
        int longest = session.threads().stream()
                .filter(listed::includes)
                .mapToInt(one -> one.toString().length())
                .max()
                .orElse(1);
        String format = "%7s %9s %7s  %-" + Math.min(longest, WIDEST_THREAD) + "s  %s";
        out().println(format.formatted("step", "time", "cause", "thread", "what"));
        for (Entry entry : listed.entries()) {
            Object cause = entry.cause() == 0 ? "" : entry.cause();
            String line = format.formatted(
                    entry.step(),
                    Durations.seconds(entry.time()),
                    cause,
                    entry.thread(),
                    switch (listed.sourceOf(entry)) {
                        case MODELLED -> entry.event().describe();
                        default ->
                            "%-13s %s"
                                    .formatted(
                                            "[" + listed.sourceOf(entry).key() + "]",
                                            entry.event().describe());
                    });
            out().println(TerminalText.safe(line));
        }
    }

    private void printDifference(JournalReader session, SessionVerifier.Difference difference, ObjectNode result) {
        String recorded = words(difference.recorded());
        String again = words(difference.again());
        boolean modelChanged = !session.madeBy().equals(ProductVersion.CURRENT);
        result.putObject("difference")
                .put("modelChanged", modelChanged)
                .put("step", difference.step())
                .put("what", difference.what())
                .put("recorded", recorded)
                .put("again", again);
        String why = modelChanged
                ? "it was made by Scissors %s, and the model has changed since (this is %s). It still replays as recorded. On today's model, "
                        .formatted(session.madeBy(), ProductVersion.CURRENT)
                : "";
        print(TerminalText.safe(file + " is not verified: " + why + difference.what()));
        if (difference.step() > 0) {
            print("  recorded:  " + TerminalText.safe(Objects.requireNonNullElse(recorded, "the run is over")));
            print("  run again: " + TerminalText.safe(Objects.requireNonNullElse(again, "the run is over")));
        }
    }

    private static @Nullable String words(@Nullable StoredEvent event) {
        return event == null
                ? null
                : "%s on %s, caused by step %s: %s %s %s"
                        .formatted(
                                Durations.seconds(event.time()),
                                event.thread(),
                                event.cause(),
                                event.actor(),
                                event.type(),
                                event.json());
    }
}
