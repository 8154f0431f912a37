package dev.scissors.workbench.cli.output;

import dev.scissors.workbench.search.Exploration;
import dev.scissors.workbench.search.Watcher;
import dev.scissors.workbench.text.Plural;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;

/** Shows a search's progress on a terminal, and turns Ctrl-C into an orderly end that keeps what was found. */
public final class TerminalWatcher implements Watcher {
    private final PrintWriter err;
    private final boolean terminal = isTerminal();
    private final CompletableFuture<Integer> status = new CompletableFuture<>();
    private volatile boolean interrupted;
    private volatile String task = "";
    private volatile String counts = "";
    private Consumer<Exploration> workForIdleJobs = soFar -> {};
    private int shown;

    private TerminalWatcher(PrintWriter err) {
        this.err = err;
    }

    /** Runs a command's work. If the JVM is told to stop meanwhile, it first lets the work finish, and exits with its status. */
    public static int watching(PrintWriter out, PrintWriter err, ToIntFunction<TerminalWatcher> work) {
        TerminalWatcher watcher = new TerminalWatcher(err);
        Thread hook = new Thread(watcher::finishFirst, "scissors-interrupt");
        Runtime.getRuntime().addShutdownHook(hook);
        int status = ExitStatus.FAULT;
        try {
            status = work.applyAsInt(watcher);
            return status;
        } finally {
            watcher.clear();
            out.flush();
            watcher.status.complete(status);
            try {
                Runtime.getRuntime().removeShutdownHook(hook);
            } catch (IllegalStateException shuttingDown) {
                // The hook is running, and ends the process now.
            }
        }
    }

    private void finishFirst() {
        interrupted = true;
        Runtime.getRuntime().halt(status.join());
    }

    @Override
    public boolean interrupted() {
        return interrupted;
    }

    @Override
    public void progress(long schedules, int findings) {
        counts = task + Plural.count(schedules, "schedule") + ", " + Plural.count(findings, "finding");
        show(counts);
    }

    @Override
    public void exhausting(String howFar) {
        show(counts + "; " + howFar);
    }

    public void whenJobsAreIdle(Consumer<Exploration> work) {
        workForIdleJobs = work;
    }

    @Override
    public void leavesJobsIdle(Exploration soFar) {
        workForIdleJobs.accept(soFar);
    }

    /** Names the search that begins, where a command runs several. */
    public void workingOn(String search) {
        task = search + ": ";
        show(search);
    }

    public void clear() {
        if (shown > 0) {
            show("");
        }
    }

    private synchronized void show(String line) {
        if (terminal) {
            err.print("\r" + line + " ".repeat(Math.max(0, shown - line.length())) + (line.isEmpty() ? "\r" : ""));
            err.flush();
            shown = line.length();
        }
    }

    /** On Linux, standard error itself can be looked at. Elsewhere Java can only tell of standard input and output. */
    private static boolean isTerminal() {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString().matches("/dev/(pts/|tty).*");
        } catch (IOException | UnsupportedOperationException notLinux) {
            return Optional.ofNullable(System.console()).isPresent();
        }
    }
}
