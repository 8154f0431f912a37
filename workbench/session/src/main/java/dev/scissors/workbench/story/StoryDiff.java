package dev.scissors.workbench.story;

import dev.scissors.platform.core.Lists;
import dev.scissors.platform.core.Token;
import dev.scissors.wms.WindowTree;
import dev.scissors.workbench.recording.picture.Picture;
import dev.scissors.workbench.recording.picture.ShortNames;
import dev.scissors.workbench.recording.replay.ContentionEvents;
import dev.scissors.workbench.story.Story.Line;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Where two stories part. They are the same if the same things happen to each window, activity and process, and no two
 * of those things come strictly in the other order. Which thread wins within one instant makes no difference.
 *
 * @param one the first line of the one story that the other does not have there; null if it has none
 * @param before the lines of the one story before they part
 */
public record StoryDiff(@Nullable Line one, @Nullable Line other, List<Line> before) {
    /** Identity hashes, pids, task numbers, and where in a file a thing stood. */
    private static final Pattern IDENTITY = Pattern.compile(
            "(?<=[@{:#])\\p{XDigit}{5,8}+\\b|^\\p{XDigit}{6,8}+(?= )|(?<=taskId=|pid |Task=|Binder:)[\\d_]++|(?<=^mismatch: ).*?, (?:entry|line) \\d++");

    /** A line under a name that is the same in every session. The facts of one {@code strand} must keep their order. */
    private record Fact(String strand, String what, long time, Line line) {
        /** What goes away is cleared up after animations and timeouts, and when exactly is no part of the story. */
        boolean isOrdered() {
            return !Set.of("hidden", "removed", "ended").contains(what);
        }
    }

    /** Empty if they do not part. */
    public static Optional<StoryDiff> between(Story one, Story other) {
        List<Fact> ones = factsOf(one);
        List<Fact> others = factsOf(other);
        Line inOne = firstUnmatched(ones, others);
        Line inOther = firstUnmatched(others, ones);
        if (inOne == null && inOther == null) {
            return Optional.empty();
        }
        Set<Line> shared = sharedBefore(ones, others, inOne, inOther);
        return Optional.of(new StoryDiff(
                inOne, inOther, one.lines().stream().filter(shared::contains).toList()));
    }

    private static Set<Line> sharedBefore(
            List<Fact> ones, List<Fact> others, @Nullable Line inOne, @Nullable Line inOther) {
        List<@Nullable Fact> partners = partnersOf(ones, others);
        Set<Line> shared = new HashSet<>();
        for (int index = 0; index < ones.size(); index++) {
            Fact partner = partners.get(index);
            if (partner != null && isBefore(ones.get(index).line(), inOne) && isBefore(partner.line(), inOther)) {
                shared.add(ones.get(index).line());
            }
        }
        return shared;
    }

    private static boolean isBefore(Line line, @Nullable Line parting) {
        return parting == null || line.step() < parting.step();
    }

    /** The first fact that has no partner, or whose partner comes after the partner of a strictly later fact. */
    private static @Nullable Line firstUnmatched(List<Fact> facts, List<Fact> others) {
        List<@Nullable Fact> partners = partnersOf(facts, others);
        Line first = null;
        long earliestOfLater = Long.MAX_VALUE;
        long earliestSoFar = Long.MAX_VALUE;
        for (int index = facts.size() - 1; index >= 0; index--) {
            if (index + 1 < facts.size()
                    && facts.get(index + 1).time() > facts.get(index).time()) {
                earliestOfLater = earliestSoFar;
            }
            Fact partner = partners.get(index);
            if (partner == null || (partner.isOrdered() && partner.time() > earliestOfLater)) {
                first = facts.get(index).line();
            }
            earliestSoFar =
                    partner == null || !partner.isOrdered() ? earliestSoFar : Math.min(earliestSoFar, partner.time());
        }
        return first;
    }

    private static List<@Nullable Fact> partnersOf(List<Fact> facts, List<Fact> others) {
        Map<String, Deque<Fact>> strands =
                others.stream().collect(Collectors.groupingBy(Fact::strand, Collectors.toCollection(ArrayDeque::new)));
        List<@Nullable Fact> partners = new ArrayList<>();
        for (Fact fact : facts) {
            Fact next = strands.getOrDefault(fact.strand(), new ArrayDeque<>()).poll();
            partners.add(next != null && next.what().equals(fact.what()) ? next : null);
        }
        return partners;
    }

    private static List<Fact> factsOf(Story story) {
        Naming naming = new Naming();
        List<Fact> facts = new ArrayList<>();
        Line began = Lists.find(story.lines(), line -> line.what().equals(Story.BEGAN));
        if (began != null) {
            addOpening(story.opening(), began, naming, facts);
        }
        Set<String> showing = story.opening().tree().windows().stream()
                .filter(WindowTree.Window::shown)
                .map(window -> window.client().id())
                .collect(Collectors.toCollection(HashSet::new));
        for (List<Line> moment : story.moments()) {
            Map<String, Fact> lasting = new LinkedHashMap<>();
            moment.stream().filter(line -> counts(line, story)).forEach(line -> {
                // A window that is removed while it shows is hidden thereby.
                if (line.what().equals("removed")
                        && showing.remove(line.subject().id())) {
                    add(line, "hidden", naming, lasting);
                } else if (line.what().equals("shown")) {
                    showing.add(line.subject().id());
                } else if (line.what().equals("hidden")) {
                    showing.remove(line.subject().id());
                }
                add(line, line.what(), naming, lasting);
            });
            facts.addAll(lasting.values());
        }
        return facts;
    }

    /** Whether a starting window is ever seen depends on which thread wins a frame, if its activity draws at once. */
    private static boolean counts(Line line, Story story) {
        return switch (line.what()) {
            case Story.BEGAN, ContentionEvents.STALLED -> false;
            case "shown", "hidden" ->
                !story.startingWindows().contains(line.subject().id());
            default -> true;
        };
    }

    /** What is undone within the instant never showed. */
    private static void add(Line line, String what, Naming naming, Map<String, Fact> lasting) {
        String subject = naming.of(line.subject());

        switch (what) {
            case "shown", "hidden", "focused", "unfocused" -> {
                String strand = subject + (what.endsWith("focused") ? " focus" : " surface");
                if (lasting.remove(strand) == null) {
                    lasting.put(strand, new Fact(strand, what, line.time(), line));
                }
            }
            default -> {
                String words = line.subject().id().isEmpty() || what.equals("refused") || what.equals("rotated")
                        ? anonymous(line.text())
                        : what;
                lasting.put(
                        "line " + lasting.size() + " " + line.step() + subject + what,
                        new Fact(subject + " " + what, words, line.time(), line));
            }
        }
    }

    private static void addOpening(Picture opening, Line began, Naming naming, List<Fact> facts) {
        BiConsumer<Token, String> add = (subject, state) -> facts.add(new Fact(
                naming.of(subject) + " at first",
                state,
                -1,
                new Line(
                        began.step(),
                        began.time(),
                        Story.BEGAN,
                        subject,
                        "at first " + ShortNames.of(subject.name()) + " is " + state,
                        began.source())));
        opening.activities()
                .values()
                .forEach(activity ->
                        add.accept(activity.token(), activity.visible() ? "a visible activity" : "a hidden activity"));
        WindowTree.Window focus = opening.tree().focus();
        for (WindowTree.Window window : opening.tree().windows()) {
            add.accept(
                    Picture.tokenOf(window),
                    (window.shown() ? "shown" : "hidden") + (window.equals(focus) ? " and focused" : ""));
        }
    }

    private static String anonymous(String text) {
        return IDENTITY.matcher(text).replaceAll("");
    }

    /** Tells namesakes apart by the order in which they turn up. */
    private static final class Naming {
        private final Map<String, String> byId = new HashMap<>();
        private final Map<String, Integer> namesakes = new HashMap<>();

        String of(Token subject) {
            String name = anonymous(subject.name());
            return subject.id().isEmpty()
                    ? name
                    : byId.computeIfAbsent(subject.id(), id -> name + "#" + namesakes.merge(name, 1, Integer::sum));
        }
    }
}
