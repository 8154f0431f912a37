package dev.scissors.workbench.story;

import dev.scissors.platform.core.Lists;
import dev.scissors.platform.core.Token;
import dev.scissors.platform.journal.JournalReader;
import dev.scissors.workbench.recording.picture.Picture;
import dev.scissors.workbench.session.Sources;
import dev.scissors.workbench.session.Sources.Source;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * What a person would say happened in a session.
 *
 * @param opening what was there when the scenario or the recording began
 * @param lines in the order of their steps
 * @param startingWindows the ids of those subjects that are starting windows
 */
public record Story(Picture opening, List<Line> lines, Set<String> startingWindows) {
    /** The {@code what} of the line that describes the opening. */
    public static final String BEGAN = "began";

    /**
     * @param what one word, such as {@code added}
     * @param subject a window, or else the activity, process, display or lock that the line is about
     */
    public record Line(long step, long time, String what, Token subject, String text, Source source) {}

    public static Story of(JournalReader session, long last) {
        StoryTeller teller = new StoryTeller(new Sources(session));
        Chronicle.read(session, last, teller);
        Story whole = teller.story();
        return whole.withLines(Lists.without(whole.lines, line -> line.step() > last));
    }

    public Story withLines(List<Line> others) {
        return new Story(opening, others, startingWindows);
    }

    /** The lines of each moment together. */
    public List<List<Line>> moments() {
        Map<Long, List<Line>> byTime = lines.stream()
                .collect(Collectors.groupingBy(
                        line -> line.what().equals(BEGAN) ? -1 : line.time(), TreeMap::new, Collectors.toList()));
        return List.copyOf(byTime.values());
    }
}
