package dev.scissors.workbench.story;

import dev.scissors.platform.core.Lists;
import dev.scissors.platform.core.Lock;
import dev.scissors.platform.core.ProcessId;
import dev.scissors.platform.core.ThreadId;
import dev.scissors.platform.core.Token;
import dev.scissors.platform.failure.RunFinding;
import dev.scissors.platform.protocol.ActorEvent;
import dev.scissors.platform.protocol.Entry;
import dev.scissors.platform.protocol.States;
import dev.scissors.platform.trace.KernelEvent;
import dev.scissors.platform.view.WindowType;
import dev.scissors.wms.WindowTree;
import dev.scissors.wms.service.ServiceEvent;
import dev.scissors.workbench.recording.observed.Lifecycle;
import dev.scissors.workbench.recording.picture.Change;
import dev.scissors.workbench.recording.picture.Picture;
import dev.scissors.workbench.recording.picture.Picture.Coverage;
import dev.scissors.workbench.recording.picture.ShortNames;
import dev.scissors.workbench.recording.replay.ContentionEvents;
import dev.scissors.workbench.recording.threads.ThreadDumpReplay;
import dev.scissors.workbench.session.Sources;
import dev.scissors.workbench.session.Sources.Source;
import dev.scissors.workbench.story.Chronicle.Frame;
import dev.scissors.workbench.story.Story.Line;
import dev.scissors.workbench.text.Plural;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Picks out of a session what is worth telling: the changes between its pictures, and a few kinds of event. */
public final class StoryTeller implements Chronicle.Reader {
    private static final Pattern USERS_STEP =
            Pattern.compile("(?:launch|press|tap|kill|finishActivity) .*+", Pattern.DOTALL);
    private static final int MOST_NAMED = 6;

    /** The words for the log's events of a process. A death that follows one of the first three is not told again. */
    private static final Map<String, String> OF_PROCESSES = Map.of(
            Lifecycle.Step.PROCESS_KILLED.key(), "died",
            Lifecycle.Step.PROCESS_DIED.key(), "died",
            Lifecycle.Step.PROCESS_CRASHED.key(), "crash",
            Lifecycle.Step.NOT_RESPONDING.key(), "anr");

    private static final Set<String> MAKING_A_WINDOW = Set.of(
            Lifecycle.Step.CREATE.key(),
            Lifecycle.Step.LAUNCH.key(),
            Lifecycle.Step.RELAUNCH.key(),
            Lifecycle.Step.RELAUNCH_RESUMED.key());

    private static final Set<String> RESUMING =
            Set.of(Lifecycle.Step.RESUME.key(), Lifecycle.Step.SET_RESUMED.key(), Lifecycle.Step.ON_RESUME.key());

    private final Sources sources;
    private final boolean imported;
    private final List<Line> lines = new ArrayList<>();

    /** By activity. */
    private final Map<String, Set<String>> loggedSteps = new HashMap<>();

    private final Set<String> startingWindows = new HashSet<>();
    private final Set<ProcessId> dead = new HashSet<>();

    /** The waits that one line of the recording gave, by lock. A thread dump gives many. */
    private final Map<Lock, List<Entry>> waits = new LinkedHashMap<>();

    private boolean inDump;
    private Frame last = new Frame(0, 0, 0, Picture.BEFORE_RECORDING);
    private @Nullable Picture opening;

    public StoryTeller(Sources sources) {
        this.sources = sources;
        imported = sources.isImport();
    }

    public Story story() {
        tellWaits();
        if (opening == null) {
            open(last);
        }
        return new Story(
                Objects.requireNonNull(opening),
                lines.stream().sorted(Comparator.comparingLong(Line::step)).toList(),
                Set.copyOf(startingWindows));
    }

    @Override
    public void entry(Entry entry) {
        Source source = sources.of(entry);
        ActorEvent<?> event = entry.event();
        if (event instanceof KernelEvent.Found found) {
            RunFinding finding = found.finding();
            tell(entry, finding.kind().key(), named(finding.process()), sentenceOf(finding), source);
        } else if (imported) {
            ofImport(entry, source);
        } else if (event instanceof KernelEvent.Acted acted) {
            if (opening == null) {
                open(last);
            }
            if (entry.thread().process().equals(ProcessId.WORLD)
                    && USERS_STEP.matcher(acted.text()).matches()) {
                tell(entry, "step", named(acted.text()), acted.text(), source);
            }
        } else if (event instanceof ServiceEvent.WindowRefused refusal) {
            tell(
                    entry,
                    "refused",
                    refusal.subject(),
                    "WMS refuses " + refusal.subject() + " with " + refusal.result(),
                    source);
        } else if (event instanceof KernelEvent.ProcessDied died) {
            tell(entry, "died", named(died.process().name()), "process " + died.process() + " dies", source);
        }
    }

    private static String sentenceOf(RunFinding finding) {
        if (finding.kind() == RunFinding.Kind.DEADLOCK && !finding.waits().isEmpty()) {
            return "deadlock of "
                    + finding.waits().stream()
                            .map(wait -> wait.thread().toString())
                            .sorted()
                            .collect(Collectors.joining(" and "));
        }
        return finding.kind().key() + ": " + finding.headline();
    }

    private void ofImport(Entry entry, Source source) {
        if (entry.event() instanceof KernelEvent.Acted) {
            tellWaits();
        } else if (entry.event() instanceof ThreadDumpReplay.DumpShown) {
            inDump = true;
        } else if (inDump && entry.event() instanceof KernelEvent.LockAwaited wait) {
            waits.computeIfAbsent(wait.lock(), unused -> new ArrayList<>()).add(entry);
        } else if (entry.event() instanceof KernelEvent.Observed seen) {
            ProcessId process = entry.thread().process();
            String what = OF_PROCESSES.get(seen.what());
            if (seen.subject() != null) {
                loggedSteps
                        .computeIfAbsent(seen.subject().id(), unused -> new HashSet<>())
                        .add(seen.what());
            } else if (seen.what().equals(ContentionEvents.STALLED)) {
                tell(entry, seen.what(), named(process.name()), process + "/" + seen.text(), source);
            } else if (what != null && (!what.equals("died") || (hasActivity(process) && dead.add(process)))) {
                tell(entry, what, named(process.name()), seen.text(), source);
            }
        }
    }

    /** A device kills idle processes all the time. */
    private boolean hasActivity(ProcessId process) {
        return last.picture().activities().values().stream()
                .anyMatch(activity ->
                        ShortNames.packageOf(activity.token().name()).equals(process.name()));
    }

    private void tellWaits() {
        waits.forEach((lock, entries) -> {
            Entry first = entries.get(0);
            String who = entries.size() == 1
                    ? first.thread() + " waits"
                    : entries.size() + " threads of " + lock.process() + " wait";
            ThreadId owner = ((KernelEvent.LockAwaited) first.event()).owner();
            tell(
                    first,
                    "blocked",
                    named(lock.name()),
                    who + " for lock " + lock + ", held by " + owner.name(),
                    Source.RECORDED);
        });
        waits.clear();
        inDump = false;
    }

    @Override
    public void frame(Frame frame, States states) {
        Picture now = frame.picture();
        boolean logged = now.coverage() == Coverage.LOGGED;
        Picture before = last.picture();
        if (opening == null && logged) {
            before = new Picture(Picture.BEFORE_RECORDING.tree(), Coverage.LOGGED, true);
            opening = before;
        } else if (imported
                && (opening == null
                        || (!opening.coverage().hasWindows() && now.coverage().hasWindows()))) {
            open(frame);
        }
        if (opening != null) {
            List<Change> changes = Change.between(before, now);
            for (Change change : logged ? withoutOldNews(changes, now) : changes) {
                if (change.kind() == Change.Kind.ADDED && isStartingWindow(change.subject(), now)) {
                    startingWindows.add(change.subject().id());
                }
                if (change.kind() != Change.Kind.TARGETED) {
                    lines.add(new Line(
                            frame.step(),
                            frame.time(),
                            change.kind().key(),
                            change.subject(),
                            change.text(),
                            sourceOf(now)));
                }
            }
        }
        last = frame;
    }

    private static boolean isStartingWindow(Token subject, Picture picture) {
        return picture.tree().windows().stream()
                .anyMatch(window -> window.type() == WindowType.APPLICATION_STARTING
                        && Picture.tokenOf(window).id().equals(subject.id()));
    }

    /** The model gets an activity that is older than the log, and its window, when the log first names it. */
    private List<Change> withoutOldNews(List<Change> changes, Picture now) {
        Map<String, WindowTree.Window> windows = now.windows();
        return Lists.without(changes, change -> {
            WindowTree.Window window = windows.get(change.subject().id());
            String activity =
                    window == null ? change.subject().id() : window.token().id();
            Set<String> logged = loggedSteps.getOrDefault(activity, Set.of());
            return switch (change.kind()) {
                case STARTED -> !logged.contains(Lifecycle.Step.CREATE.key());
                case ADDED -> Collections.disjoint(logged, MAKING_A_WINDOW);
                case SHOWN, FOCUSED ->
                    Collections.disjoint(logged, MAKING_A_WINDOW) && Collections.disjoint(logged, RESUMING);
                default -> false;
            };
        });
    }

    private void open(Frame frame) {
        Picture picture = frame.picture();
        opening = picture;
        if (picture.coverage() == Coverage.NOTHING) {
            return;
        }
        List<String> topFirst = new ArrayList<>(
                picture.coverage().hasWindows()
                        ? picture.tree().windows().stream()
                                .filter(WindowTree.Window::shown)
                                .sorted(Comparator.comparing(window -> !WindowType.isSystem(window.type())))
                                .map(WindowTree.Window::title)
                                .toList()
                        : picture.activities().values().stream()
                                .filter(Picture.Activity::visible)
                                .map(one -> one.token().name())
                                .toList());
        Collections.reverse(topFirst);
        List<String> names = topFirst.stream().map(ShortNames::of).distinct().toList();
        String showing = names.isEmpty() ? "nothing" : Plural.firstOf(names, MOST_NAMED);
        WindowTree.Window focus = picture.tree().focus();
        String focused = !picture.focusKnown()
                ? "the focus is not recorded"
                : (focus == null ? "no window" : ShortNames.of(focus.title())) + " has the focus";
        lines.add(new Line(
                frame.step(),
                frame.time(),
                Story.BEGAN,
                focus == null ? named("") : Picture.tokenOf(focus),
                "at first " + focused + "; showing: " + showing,
                sourceOf(picture)));
    }

    private Source sourceOf(Picture picture) {
        return !imported ? Source.MODELLED : picture.coverage() == Coverage.LOGGED ? Source.INFERRED : Source.RECORDED;
    }

    private void tell(Entry entry, String what, Token subject, String text, Source source) {
        lines.add(new Line(entry.step(), entry.time(), what, subject, text, source));
    }

    private static Token named(String name) {
        return new Token("", name);
    }
}
