package org.feq.cli;

import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.feq.run.Progress;
import org.jspecify.annotations.Nullable;

/** Draws a bar with a time estimate for each stage that lasts, and takes it away afterwards. */
final class ProgressDisplay implements Progress {
    private static final long PATIENCE_NANOS = 700_000_000;
    private static final int WIDTH = 78;
    private static final int REDRAW_MILLIS = 200;

    private final Streams streams;
    private String stage = "";
    private long lastDone;
    private @Nullable ProgressBar bar;
    private @Nullable Line line;

    ProgressDisplay(Streams streams) {
        this.streams = streams;
    }

    @Override
    public synchronized void update(String newStage, long done, long total) {
        if (!newStage.equals(stage) || done < lastDone || done >= total) {
            clear();
            stage = newStage;
        }
        lastDone = done;
        if (bar == null && done < total) {
            line = new Line();
            bar = new ProgressBarBuilder()
                    .setTaskName(stage)
                    .setInitialMax(total)
                    .startsFrom(done, Duration.ZERO)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(REDRAW_MILLIS)
                    .continuousUpdate()
                    .setConsumer(new DelegatingProgressBarConsumer(line::draw, WIDTH))
                    .build();
        }
        if (bar != null) {
            bar.maxHint(total).stepTo(done);
        }
    }

    synchronized void clear() {
        if (bar != null && line != null) {
            line.erase();
            bar.close();
            bar = null;
        }
        stage = "";
    }

    /** Stays empty through a short stage, and after it is erased: the bar's own thread may draw once more. */
    private final class Line {
        private final long start = System.nanoTime();
        private boolean drawn;
        private boolean erased;

        synchronized void draw(String text) {
            if (!erased && System.nanoTime() - start > PATIENCE_NANOS) {
                drawn = true;
                streams.tell("\r" + text);
            }
        }

        synchronized void erase() {
            erased = true;
            if (drawn) {
                streams.tell("\r" + " ".repeat(WIDTH) + "\r");
            }
        }
    }
}
