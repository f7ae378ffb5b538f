package org.feq.cli;

import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.feq.run.Progress;
import org.jspecify.annotations.Nullable;

/**
 * The last line of a terminal: a bar with a time estimate for a stage that lasts, and else the time that has passed.
 * Nothing is drawn for short work, and the line is taken away afterwards.
 */
final class ProgressDisplay implements Progress, AutoCloseable {
    private static final long PATIENCE_MILLIS = 700;
    private static final int REDRAW_MILLIS = 200;
    private static final int WIDEST = 100;

    /** A narrower line has no room for a bar and its times. */
    private static final int NARROWEST_BAR = 60;

    private final Streams streams;
    private final long patienceMillis;
    private final long start = System.nanoTime();
    private final int width;
    private @Nullable Timer timer;
    private boolean shown;
    private int drawnLength;
    private @Nullable Stage stage;

    ProgressDisplay(Streams streams) {
        this(streams, PATIENCE_MILLIS);
    }

    ProgressDisplay(Streams streams, long patienceMillis) {
        this.streams = streams;
        this.patienceMillis = patienceMillis;
        // Some terminals wrap when the last column is written.
        width = Math.min(WIDEST, streams.columns() - 1);
    }

    double seconds() {
        return (System.nanoTime() - start) / 1e9;
    }

    /** Shows the line until the next {@link #clear}. */
    synchronized void working() {
        shown = true;
        if (timer == null) {
            timer = new Timer("feq-progress", true);
            TimerTask redraw = new TimerTask() {
                @Override
                public void run() {
                    redraw();
                }
            };
            timer.schedule(redraw, patienceMillis, REDRAW_MILLIS);
        }
    }

    @Override
    public synchronized void update(String name, long done, long total) {
        if (stage != null && (!name.equals(stage.name) || done < stage.done || done >= total)) {
            endStage();
        }
        if (stage == null && done < total) {
            stage = new Stage(name);
            working();
        }
        if (stage != null) {
            stage.done = done;
            stage.total = total;
        }
    }

    synchronized void redraw() {
        if (shown) {
            String text = stage == null ? "working, " + (long) seconds() + " s" : stage.text();
            String line = text.substring(0, Math.min(width, text.length()));
            streams.tell("\r" + line + " ".repeat(Math.max(0, drawnLength - line.length())));
            drawnLength = line.length();
        }
    }

    /** Writes whole lines; the bar comes back below them. */
    synchronized void above(String lines) {
        erase();
        streams.tell(lines);
    }

    synchronized void clear() {
        shown = false;
        endStage();
        erase();
    }

    @Override
    public synchronized void close() {
        clear();
        if (timer != null) {
            timer.cancel();
        }
    }

    private void erase() {
        if (drawnLength > 0) {
            streams.tell("\r" + " ".repeat(drawnLength) + "\r");
            drawnLength = 0;
        }
    }

    private void endStage() {
        if (stage != null && stage.bar != null) {
            stage.bar.close();
        }
        stage = null;
    }

    /** Its bar is made only when it is first drawn, and only renders: the display alone writes. */
    private final class Stage {
        private final String name;
        private final long began = System.nanoTime();
        private long done;
        private long total;
        private @Nullable ProgressBar bar;
        private volatile String rendered = "";

        Stage(String name) {
            this.name = name;
        }

        String text() {
            if (width < NARROWEST_BAR + name.length() / 2) {
                return (long) (100.0 * done / total) + "% " + name;
            }
            if (bar == null) {
                bar = new ProgressBarBuilder()
                        .setTaskName(name)
                        .setInitialMax(total)
                        .startsFrom(0, Duration.ofNanos(System.nanoTime() - began))
                        .setStyle(ProgressBarStyle.ASCII)
                        .continuousUpdate()
                        .setConsumer(new DelegatingProgressBarConsumer(text -> rendered = text, width))
                        .build();
            }
            bar.maxHint(total).stepTo(done).refresh();
            return rendered;
        }
    }
}
