package dev.scissors.workbench.search.explain;

import dev.scissors.ams.state.FlagEvent;
import dev.scissors.platform.core.Lock;
import dev.scissors.platform.core.ProcessId;
import dev.scissors.platform.core.Token;
import dev.scissors.platform.failure.Blocked;
import dev.scissors.platform.failure.RunFinding;
import dev.scissors.platform.ipc.activity.Shell;
import dev.scissors.platform.protocol.ActorEvent;
import dev.scissors.platform.protocol.Address;
import dev.scissors.platform.protocol.Entry;
import dev.scissors.platform.trace.KernelEvent;
import dev.scissors.workbench.search.experiment.StepNames;
import dev.scissors.workbench.search.experiment.TracedRun;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a finding is about: the action that fails, and its windows, tokens and locks. */
final class Concerns {
    // The scale of weight(), from a step that says little about the finding to one that is the heart of it.
    static final int HANDOFF = 1;
    static final int CHANGES_STATE = 2;
    static final int TELLING = 3;
    static final int CONCERNED = 5;
    static final int TOUCHES = 6;
    static final int ACTS_ON_IT = 7;
    static final int DECISIVE = 9;

    private static final int DEEPEST_TOKEN = 3;
    private static final int OPENING_EFFECTS = 12;

    final RunFinding finding;
    final Entry report;

    /** The user's action that fails, or that made what leaks; null if no action of theirs leads to it. */
    final @Nullable Entry site;

    final TracedRun run;

    /** The last call that the site makes and waits for. */
    private final @Nullable Entry failingCall;

    private final Set<Token> tokens = new HashSet<>();
    private final Set<String> locks = new HashSet<>();
    private final Set<Long> chains = new HashSet<>();

    Concerns(TracedRun run, Entry report) {
        this.run = run;
        this.report = report;
        finding = ((KernelEvent.Found) report.event()).finding();
        finding.waits().forEach(wait -> locks.addAll(wait.holds()));
        site = findSite();
        long siteStep = site == null ? -1 : site.step();
        failingCall = run.last(
                report.step(),
                entry -> entry.cause() == siteStep
                        && (entry.event() instanceof KernelEvent.ScissorsParked
                                || (entry.event() instanceof KernelEvent.CallSent call && !call.oneWay())));
        Stream.concat(Stream.of(report, site), finding.waits().stream().map(this::lastOf))
                .filter(Objects::nonNull)
                .forEach(end -> run.causesOf(end).forEach(cause -> chains.add(cause.step())));
        Set<Token> subjects = new HashSet<>();
        for (Entry entry : run.entries().subList(run.booted(), run.entries().size())) {
            Token subject = entry.event().subject();
            if (subject != null && subjects.add(subject) && isNamed(subject)) {
                tokens.add(subject);
            }
            if (entry.cause() == siteStep
                    || (finding.kind() == RunFinding.Kind.CRASH && entry.cause() == report.cause())) {
                collectTokens(entry.event(), DEEPEST_TOKEN);
            }
        }
    }

    /** The last thing that a waiting thread did before the finding. */
    @Nullable
    Entry lastOf(Blocked wait) {
        return wait.since() > 0
                ? run.at(wait.since())
                : run.last(report.step() - 1, entry -> entry.thread().equals(wait.thread()));
    }

    /** Where a waiting thread took the locks that it holds. */
    List<Entry> acquisitionsOf(Blocked wait) {
        return wait.holds().stream()
                .map(lock -> run.last(
                        report.step(),
                        entry -> entry.thread().equals(wait.thread())
                                && entry.event() instanceof KernelEvent.LockTaken taken
                                && taken.lock().name().equals(lock)))
                .filter(Objects::nonNull)
                .toList();
    }

    private @Nullable Entry findSite() {
        int line = finding.line();
        Entry own = run.origin(report);
        if (line > 0) {
            Predicate<Entry> atLine = entry -> entry.event() instanceof KernelEvent.Acted acted && acted.line() == line;
            // What leaks was made by an action that is not among the causes of the report, and a line may hold several.
            Entry making = run.last(
                    report.step(),
                    entry -> entry.event().subject() != null
                            && isNamedInBrackets(entry.event().subject())
                            && entry.cause() > 0
                            && atLine.test(run.at(entry.cause())));
            if (finding.kind() == RunFinding.Kind.LEAK && making != null) {
                return run.at(making.cause());
            }
            return own != null && atLine.test(own) ? own : run.last(report.step(), atLine);
        }
        // In a hang, it is what a waiting thread is in the middle of. One that holds a lock goes first.
        Stream<Entry> waiting = finding.waits().stream()
                .sorted(Comparator.comparing(wait -> wait.holds().isEmpty()))
                .map(this::lastOf)
                .filter(Objects::nonNull);
        Stream<Entry> stuck = finding.kind() != RunFinding.Kind.ANR
                ? Stream.empty()
                : Stream.ofNullable(run.last(
                        report.step(),
                        entry -> entry.thread().equals(entry.thread().process().mainThread())
                                && entry.thread().process().name().equals(finding.process())));
        return Stream.of(waiting, stuck, Stream.of(report))
                .flatMap(entries -> entries)
                .map(run::origin)
                .filter(acted -> acted != null && (!isWorlds(acted) || finding.kind() == RunFinding.Kind.EXPECTATION))
                .findFirst()
                .orElse(null);
    }

    /**
     * The step that an entry is told as the result of. An activity that finishes is torn down once the next one is on the
     * screen, so by its causes alone, the teardown would be blamed on whatever started that one.
     */
    static Entry blamedFor(TracedRun any, Entry entry) {
        Entry finish = any.last(
                entry.step(),
                earlier -> earlier.event() instanceof FlagEvent.MadeFinishing finishing
                        && (finishing.activity().equals(entry.event().subject())
                                || (entry.event() instanceof KernelEvent.MessageTaken taken
                                        && taken.describe()
                                                .contains("Destroy "
                                                        + finishing.activity().name() + ")"))));
        return finish == null ? entry : finish;
    }

    static boolean isWorlds(Entry entry) {
        return entry.thread().process().equals(ProcessId.WORLD);
    }

    /** Android's messages name a token by its hash, a view by its title, and an activity by its class. */
    private boolean isNamed(Token token) {
        return finding.message().contains(token.hash()) || names(finding.message(), token);
    }

    private static boolean names(String text, Token token) {
        return text.contains(token.name())
                && Pattern.compile("(?<!\\w)" + Pattern.quote(token.name()) + "(?!\\w)")
                        .matcher(text)
                        .find();
    }

    private boolean isNamedInBrackets(@Nullable Token token) {
        return token != null && finding.message().contains("[" + token.name() + "]");
    }

    private void collectTokens(@Nullable Object value, int depth) {
        if (value instanceof Token token) {
            tokens.add(token);
        } else if (value instanceof Record && depth > 0) {
            for (RecordComponent component : value.getClass().getRecordComponents()) {
                Method accessor = component.getAccessor();
                try {
                    collectTokens(accessor.trySetAccessible() ? accessor.invoke(value) : null, depth - 1);
                } catch (ReflectiveOperationException e) {
                    throw new IllegalStateException("an event cannot be read", e);
                }
            }
        }
    }

    boolean isOnChain(Entry entry) {
        return chains.contains(entry.step());
    }

    boolean touches(Entry entry) {
        return entry.event().subject() != null && tokens.contains(entry.event().subject());
    }

    /**
     * What was last done to each of the finding's tokens before the failing piece of work, on the app's side and on the
     * system's. Of the activity whose code it is, nothing counts that only follows from its start.
     */
    List<Entry> lastTouches() {
        Map<List<Object>, Entry> last = new LinkedHashMap<>();
        Map<Token, Optional<Entry>> makers = new HashMap<>();
        for (Entry entry : run.entries().subList(run.booted(), (int) Math.max(run.booted(), report.cause()))) {
            Token subject = entry.event().subject();
            if (subject == null) {
                continue;
            }
            boolean inCode = names(Objects.requireNonNullElse(finding.site(), ""), subject);
            Optional<Entry> origin = inCode ? Optional.ofNullable(run.origin(entry)) : Optional.empty();
            boolean made = makers.computeIfAbsent(subject, unused -> origin).equals(origin);
            boolean byLaterStep = !made && origin.filter(Concerns::isWorlds).isPresent();
            if (inCode ? byLaterStep || isNamed(subject) : tokens.contains(subject)) {
                last.put(List.of(subject.name(), entry.thread().process().equals(ProcessId.SYSTEM)), entry);
            }
        }
        return List.copyOf(last.values());
    }

    /** How much an entry of the failing run says about the finding; 0 if nothing. */
    int weight(Entry entry) {
        ActorEvent<?> event = entry.event();
        if (entry.equals(failingCall)) {
            return DECISIVE;
        }
        if (finding.kind() == RunFinding.Kind.LEAK
                && entry.step() == report.cause()
                && tokens.stream().anyMatch(token -> names(event.describe(), token))) {
            return DECISIVE;
        }
        int plain = weightIn(run, entry);
        if (touches(entry) && entry.step() < report.step() && entry.cause() == report.cause()) {
            return plain + 1;
        }
        boolean besideSite = site != null && !isWorlds(site) && entry.cause() == site.cause();
        return event instanceof KernelEvent.Acted && plain > 0 && (besideSite || isOnChain(entry))
                ? Math.max(plain, entry.equals(site) ? TOUCHES : CONCERNED)
                : plain;
    }

    /** The same for an entry of any run. */
    int weightIn(TracedRun any, Entry entry) {
        ActorEvent<?> event = entry.event();
        Lock lock = StepNames.lockOf(event);
        if (lock != null) {
            String column = StepNames.column(entry.thread());
            boolean hangs = finding.waits().stream()
                    .anyMatch(wait -> StepNames.column(wait.thread()).equals(column));
            return hangs && locks.contains(lock.name()) ? DECISIVE : HANDOFF;
        } else if (event instanceof KernelEvent.LooperQuit) {
            return ACTS_ON_IT;
        } else if (touches(entry) || takesTheAwaitedTask(any, entry)) {
            return TOUCHES;
        } else if (event instanceof KernelEvent.Acted acted) {
            return isWorlds(entry) && acted.text().startsWith("wait") ? 0 : actsOnIt(any, entry) ? ACTS_ON_IT : TELLING;
        } else if (event instanceof KernelEvent.ProcessDied || event instanceof KernelEvent.ScissorsWoke) {
            return TELLING;
        } else if (!(event instanceof KernelEvent)) {
            return Shell.owns(entry.thread().process()) ? 0 : CHANGES_STATE;
        }
        return event instanceof KernelEvent.MessageTaken
                        || event instanceof KernelEvent.CallSent
                        || event instanceof KernelEvent.MessagePosted
                ? HANDOFF
                : 0;
    }

    private boolean actsOnIt(TracedRun any, Entry action) {
        return any.entries().stream()
                .skip(action.step())
                .limit(OPENING_EFFECTS)
                .anyMatch(effect -> effect.cause() == action.step() && touches(effect));
    }

    /** The actors that the failing action deals with in a run where it succeeds. What they were told is what it trips over. */
    Set<Address<?>> consultedIn(TracedRun other) {
        if (site == null || finding.kind() != RunFinding.Kind.CRASH) {
            return Set.of();
        }
        return other.entries().stream()
                .filter(entry -> touches(entry) && comesFromSite(other, entry))
                .map(Entry::actor)
                .collect(Collectors.toSet());
    }

    private boolean comesFromSite(TracedRun any, Entry entry) {
        Entry origin = any.origin(entry);
        return site != null && origin != null && origin.event().equals(site.event());
    }

    private boolean takesTheAwaitedTask(TracedRun any, Entry entry) {
        return !finding.waits().isEmpty()
                && entry.event() instanceof KernelEvent.MessageTaken
                && comesFromSite(any, entry);
    }
}
