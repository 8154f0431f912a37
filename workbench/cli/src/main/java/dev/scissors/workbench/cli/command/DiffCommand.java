package dev.scissors.workbench.cli.command;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.scissors.platform.core.Lists;
import dev.scissors.platform.journal.JournalReader;
import dev.scissors.workbench.cli.output.ExitStatus;
import dev.scissors.workbench.cli.output.Json;
import dev.scissors.workbench.cli.output.StoryPrinting;
import dev.scissors.workbench.session.Sessions;
import dev.scissors.workbench.story.Story;
import dev.scissors.workbench.story.StoryDiff;
import dev.scissors.workbench.text.TerminalText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "diff",
        description = "Say where the stories of two sessions part. Times and identities do not count.",
        footerHeading = "%nExamples:%n",
        footer = {"  scissors diff good.session crash-1.session"})
public final class DiffCommand extends SessionCommand {
    private static final int LINES_BEFORE = 5;
    private static final int MOMENTS_AFTER = 4;

    @Parameters(index = "1", paramLabel = "OTHER.session", description = "The session to compare it with.")
    private Path otherFile = Path.of("");

    @Override
    int read(Sessions sessions, JournalReader session) throws IOException {
        Story one = Story.of(session, session.steps());
        return read(sessions.open(otherFile), other -> compare(one, Story.of(other, other.steps())));
    }

    private int compare(Story one, Story other) {
        StoryDiff diff = StoryDiff.between(one, other).orElse(null);
        ObjectNode result = Json.object().put("same", diff == null);
        if (diff == null) {
            print(
                    one.lines().isEmpty() && other.lines().isEmpty()
                            ? "Neither session has anything to tell."
                            : "The two sessions tell the same story, but for times and identities.");
        } else {
            List<Story.Line> before = diff.before();
            result.put("shared", before.size());
            if (!before.isEmpty()) {
                print("Both begin alike. The last that they share, at its steps in "
                        + TerminalText.safe(file.toString()) + ":");
                before.subList(Math.max(0, before.size() - LINES_BEFORE), before.size())
                        .forEach(line -> print(StoryPrinting.row(List.of(line))));
            }
            printSide(file, one, diff.one(), result.putObject("a"));
            printSide(otherFile, other, diff.other(), result.putObject("b"));
        }
        printJson(result);
        return ExitStatus.of(diff != null);
    }

    private void printSide(Path name, Story story, Story.@Nullable Line parting, ObjectNode result) {
        result.put("file", name.toString()).set("first", parting == null ? null : StoryPrinting.json(parting));
        if (parting == null) {
            print("\n" + TerminalText.safe(name.toString()) + " has nothing that the other lacks.");
            return;
        }
        print("\nThey part where " + TerminalText.safe(name.toString()) + " has:\n"
                + StoryPrinting.row(List.of(parting)));
        Story rest = story.withLines(Lists.without(story.lines(), line -> line.step() <= parting.step()));
        if (!rest.lines().isEmpty()) {
            print("and goes on:\n"
                    + StoryPrinting.text(
                            rest.moments().stream().limit(MOMENTS_AFTER).toList()));
        }
    }
}
