package dev.scissors.platform.journal.storage;

import dev.scissors.platform.core.ThreadId;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/**
 * The rows that the journal plug-in has accepted for one file and not yet inserted. A file is one transaction, and no
 * session until that commits, so accepting early loses nothing. A failure is kept until the writer asks, since Akka would
 * only log it.
 *
 * <p>A full batch is inserted on another thread while the model goes on. Any other use of the file waits for that, so the
 * file's bytes are the same each time.
 */
public final class RowBatch {
    private record Row(int actor, long sequence, StoredEvent event) {}

    private final Database database;
    private final int size;
    private List<Row> rows = new ArrayList<>();
    private final Map<ThreadId, Integer> threads = new LinkedHashMap<>();
    private long accepted;
    private CompletableFuture<Void> inserting = CompletableFuture.completedFuture(null);
    private volatile @Nullable RuntimeException failure;

    public RowBatch(Database database, int size) {
        this.database = database;
        this.size = size;
    }

    public void add(int actor, long sequence, StoredEvent event) {
        accepted++;
        rows.add(new Row(actor, sequence, event));
        if (rows.size() >= size) {
            List<Row> full = takeRows();
            awaitFile();
            inserting = CompletableFuture.runAsync(
                    () -> keepingFailure(() -> insert(full)), task -> new Thread(task, "scissors-journal").start());
        }
    }

    public void flush() {
        List<Row> rest = takeRows();
        attempt(() -> insert(rest));
    }

    /** Before anything else uses the file. */
    public void awaitFile() {
        try {
            inserting.join();
        } catch (CompletionException wrapped) {
            inserting = CompletableFuture.completedFuture(null);
            throw wrapped.getCause() instanceof Error error ? error : new AssertionError(wrapped);
        }
    }

    private List<Row> takeRows() {
        List<Row> taken = rows;
        rows = new ArrayList<>();
        return taken;
    }

    private void insert(List<Row> batch) {
        batch.sort(Comparator.comparingLong(row -> row.event().step()));
        try {
            insertInOrder(batch);
        } catch (SQLException cause) {
            throw database.failed(cause);
        }
    }

    private void insertInOrder(List<Row> batch) throws SQLException {
        PreparedStatement insert = database.prepare("INSERT INTO event VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)");
        for (Row row : batch) {
            StoredEvent event = row.event();
            int thread = threads.computeIfAbsent(event.thread(), unused -> threads.size());
            long[] numbers = {event.step(), event.time(), thread, event.cause(), row.actor(), row.sequence()};
            for (int i = 0; i < numbers.length; i++) {
                insert.setLong(i + 1, numbers[i]);
            }
            insert.setString(7, event.type());
            insert.setString(8, event.json());
            insert.setLong(9, Checksum.of(event.type(), event.json(), numbers));
            insert.addBatch();
        }
        insert.executeBatch();
    }

    public void attempt(Runnable write) {
        awaitFile();
        keepingFailure(write);
    }

    private void keepingFailure(Runnable write) {
        try {
            if (failure == null) {
                write.run();
            }
        } catch (RuntimeException cause) {
            failure = cause;
        }
    }

    public void requireNoFailure() {
        RuntimeException kept = failure;
        if (kept != null) {
            throw kept;
        }
    }

    public long accepted() {
        return accepted;
    }

    /** In the order of the numbers that rows know them by. */
    public List<ThreadId> threads() {
        return List.copyOf(threads.keySet());
    }
}
