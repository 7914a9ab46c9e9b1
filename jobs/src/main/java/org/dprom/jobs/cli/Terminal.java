package org.dprom.jobs.cli;

import java.io.PrintWriter;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.dprom.core.work.Progress;

/** Progress on standard error: one line that is redrawn on a terminal, and dated plain lines anywhere else. */
final class Terminal implements Progress {
    private static final long LOG_PERIOD_SECONDS = 10;
    private static final String ERASE_LINE = "\r\u001b[K";

    private final PrintWriter err;
    private final boolean interactive;
    private final LongSupplier nanoTime;
    private final List<String> lastWords = new ArrayList<>();
    private String stage = "";
    private long stageStart;
    private long lastLogged;
    private long lastDone;
    private String lastFinished = "";
    private long lastFinishedAt;
    private boolean lineIsOpen;
    private boolean ended;

    Terminal(PrintWriter err, boolean interactive, LongSupplier nanoTime) {
        this.err = err;
        this.interactive = interactive;
        this.nanoTime = nanoTime;
    }

    @Override
    public synchronized void note(String text) {
        if (ended) {
            return;
        }
        clear();
        err.println(interactive ? text : Instant.now().truncatedTo(ChronoUnit.SECONDS) + " " + text);
        err.flush();
    }

    @Override
    public synchronized void warn(String text) {
        note("warning: " + text);
    }

    @Override
    public synchronized void step(String name, long done, long total) {
        long now = nanoTime.getAsLong();
        if (!name.equals(stage) || done < lastDone) {
            stage = name;
            stageStart = now;
            lastLogged = now;
            lastDone = -1;
        }
        long elapsed = now - stageStart;
        if (done >= total) {
            // A stage that comes in many brief rounds gets no more lines than a long one.
            boolean repeated =
                    name.equals(lastFinished) && now - lastFinishedAt < TimeUnit.SECONDS.toNanos(LOG_PERIOD_SECONDS);
            if (done != lastDone && !repeated) {
                lastFinished = name;
                lastFinishedAt = now;
                note(String.format(Locale.ROOT, "%s: %,d done in %s", name, total, duration(elapsed)));
            }
        } else if (interactive && !ended) {
            err.print(ERASE_LINE + describe(done, total, elapsed));
            err.flush();
            lineIsOpen = true;
        } else if (now - lastLogged >= TimeUnit.SECONDS.toNanos(LOG_PERIOD_SECONDS)) {
            note(describe(done, total, elapsed));
            lastLogged = now;
        }
        lastDone = done;
    }

    /** Repeats in a log what standard output has said. A terminal shows both streams already. */
    synchronized void echo(String text) {
        lastWords.add(text);
        if (!interactive) {
            note(text);
        }
    }

    /** Prints a command's last words. What fails after them, as Spark's tasks do when it is stopped, stays unsaid. */
    synchronized void end(String text) {
        if (!ended) {
            lastWords.add(text);
            clear();
            err.println(text);
            err.flush();
            ended = true;
        }
    }

    /** What was echoed, and how the command ended. */
    synchronized String lastWords() {
        return String.join("\n", lastWords);
    }

    /** Takes the progress line away, before anything else is printed. */
    synchronized void clear() {
        if (lineIsOpen) {
            err.print(ERASE_LINE);
            err.flush();
            lineIsOpen = false;
        }
    }

    private String describe(long done, long total, long elapsed) {
        String counts = String.format(Locale.ROOT, "%s: %,d of %,d (%d%%)", stage, done, total, 100 * done / total);
        return done == 0
                ? counts
                : counts + ", about " + duration((long) ((double) elapsed / done * (total - done))) + " left";
    }

    private static String duration(long nanoseconds) {
        long seconds = TimeUnit.NANOSECONDS.toSeconds(nanoseconds);
        if (seconds < 10) {
            return String.format(Locale.ROOT, "%.1f s", nanoseconds / 1e9);
        }
        if (seconds < 3600) {
            return seconds < 60 ? seconds + " s" : seconds / 60 + " min " + seconds % 60 + " s";
        }
        return seconds / 3600 + " h " + seconds % 3600 / 60 + " min";
    }
}
