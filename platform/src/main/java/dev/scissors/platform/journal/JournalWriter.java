package dev.scissors.platform.journal;

import akka.actor.typed.ActorRef;
import akka.persistence.typed.PersistenceId;
import com.typesafe.config.Config;
import dev.scissors.platform.actor.host.ActorRuntime;
import dev.scissors.platform.actor.host.Host;
import dev.scissors.platform.actor.host.HostedActor;
import dev.scissors.platform.actor.host.Mail;
import dev.scissors.platform.actor.host.MailReceiver;
import dev.scissors.platform.core.BadInput;
import dev.scissors.platform.core.ProductVersion;
import dev.scissors.platform.journal.plugin.OpenLogs;
import dev.scissors.platform.journal.plugin.WrittenLog;
import dev.scissors.platform.journal.storage.Choices;
import dev.scissors.platform.journal.storage.Contents;
import dev.scissors.platform.journal.storage.Database;
import dev.scissors.platform.journal.storage.RowBatch;
import dev.scissors.platform.journal.storage.StoredJson;
import dev.scissors.platform.protocol.ActorKind;
import dev.scissors.platform.protocol.Address;
import dev.scissors.platform.protocol.Entry;
import dev.scissors.platform.protocol.States;
import dev.scissors.platform.schedule.Choice;
import dev.scissors.platform.trace.KernelEvent;
import dev.scissors.platform.trace.Threads;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;

/**
 * Hosts one simulation's actors as event-sourced behaviors, and writes their session. The file is a session only after
 * {@link #finish}. A failure to write is a {@link BadInput}, from whichever call meets it.
 */
public final class JournalWriter implements Host, AutoCloseable {
    private record Spawned<S>(
            ActorRuntime runtime,
            ActorRef<Mail> ref,
            JournaledActor<S> behavior,
            ActorKind<S> kind,
            PersistenceId id,
            WrittenLog log)
            implements HostedActor<S> {
        @Override
        public void tell(Mail mail) {
            ref.tell(mail);
        }

        @Override
        public S state() {
            return behavior.shown();
        }

        @Override
        public void rewind(S state) {
            throw new UnsupportedOperationException("an actor whose events are kept cannot go back");
        }

        @Override
        public void stop() {
            runtime.stop(ref);
        }
    }

    private final ActorRuntime runtime;
    private final Database database;
    private final OpenLogs logs;
    private final RowBatch batch;
    private final int groupSize;
    private final WrittenLog.SnapshotSpacing spacing;
    private final List<Spawned<?>> actors = new ArrayList<>();
    private final HostedActor<Threads> threads;
    private final List<Entry> kernelEvents = new ArrayList<>();
    private final SortedSet<String> attachments = new TreeSet<>();
    private Consumer<Entry> listener = entry -> {};
    private long events;

    JournalWriter(ActorRuntime runtime, Config settings, Database database) {
        this.runtime = runtime;
        this.database = database;
        logs = OpenLogs.of(runtime.system());
        groupSize = settings.getInt("group-size");
        batch = new RowBatch(database, groupSize);
        spacing = new WrittenLog.SnapshotSpacing(
                groupSize, settings.getInt("snapshot-after"), settings.getInt("snapshot-bytes-per-event"));
        threads = spawn(runtime, Threads.ADDRESS, Threads.KIND, new KernelEvents<>());
    }

    /** Also shows each event to a listener. */
    public JournalWriter watchedBy(Consumer<Entry> another) {
        listener = listener.andThen(another);
        return this;
    }

    @Override
    public <S> HostedActor<S> spawn(
            ActorRuntime given, Address<?> address, ActorKind<S> kind, MailReceiver<S> receiver) {
        if (!given.equals(runtime)) {
            throw new IllegalArgumentException("a journaled simulation must run on the runtime of its Journals");
        }
        WrittenLog log = new WrittenLog(database, batch, spacing, address, actors.size());
        PersistenceId id = logs.open(log);
        JournaledActor<S> behavior = new JournaledActor<>(
                id, kind, new StoredEventAdapter(List.of(kind), database.name()), receiver, log::isDueForSnapshot);
        Spawned<S> actor = new Spawned<>(runtime, runtime.spawn(behavior), behavior, kind, id, log);
        actors.add(actor);
        return actor;
    }

    @Override
    public boolean keepsEvents() {
        return true;
    }

    @Override
    public void record(Entry entry) {
        if (entry.event() instanceof KernelEvent) {
            kernelEvents.add(entry);
        }
        events++;
        listener.accept(entry);
    }

    @Override
    public void betweenTurns() {
        if (kernelEvents.size() >= groupSize) {
            sendKernelEvents();
        }
        batch.requireNoFailure();
    }

    private void sendKernelEvents() {
        threads.tell(new KernelEvents.Happened(List.copyOf(kernelEvents)));
        kernelEvents.clear();
        runtime.executor().drain();
    }

    /** Puts every event so far into the file. */
    private void flush() {
        sendKernelEvents();
        batch.flush();
        batch.requireNoFailure();
        if (batch.accepted() != events) {
            throw new IllegalStateException(
                    "the actors persisted " + batch.accepted() + " of their " + events + " events");
        }
    }

    /** The states as new actors recover them from what has been written so far. */
    public States recover() {
        flush();
        List<ActorKind<?>> kinds =
                actors.stream().<ActorKind<?>>map(Spawned::kind).toList();
        return new RecoveredStates(
                runtime, database, new StoredEventAdapter(kinds, database.name()), contents(), events);
    }

    /** Stores a record, as {@link StoredJson}, under a name. */
    public void attach(String name, Object value) {
        attachments.add(name);
        batch.awaitFile();
        database.writePart(JournalReader.ATTACHMENT + name, value);
    }

    /** Completes the file and lets go of it. The actors must still be running, and may not emit anything more. */
    public void finish(Header header, List<Choice> choices) {
        flush();
        database.writePart(JournalReader.CHOICES, Choices.of(choices));
        database.writePart(JournalReader.CONTENTS, contents());
        database.writePart(JournalReader.VERSION, ProductVersion.CURRENT);
        database.writePart(JournalReader.HEADER, header);
        database.execute("COMMIT");
        database.close();
    }

    private Contents contents() {
        List<Contents.Actor> listed =
                actors.stream().map(actor -> actor.log().listing()).toList();
        return new Contents(events, batch.threads(), listed, List.copyOf(attachments));
    }

    @Override
    public void close() {
        actors.forEach(Spawned::stop);
        runtime.executor().drain();
        actors.forEach(actor -> logs.close(actor.id()));
        try (database) {
            batch.awaitFile();
        }
    }
}
