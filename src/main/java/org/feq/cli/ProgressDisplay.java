package org.feq.cli;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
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
    private long stageStart;
    private @Nullable ProgressBar bar;
    private @Nullable Line line;

    ProgressDisplay(Streams streams) {
        this.streams = streams;
    }

    @Override
    public synchronized void update(String newStage, long done, long total) {
        long now = System.nanoTime();
        if (!newStage.equals(stage) || done < lastDone || done >= total) {
            clear();
            stage = newStage;
            stageStart = now;
        }
        lastDone = done;
        if (bar == null && now - stageStart > PATIENCE_NANOS) {
            line = new Line();
            bar = new ProgressBarBuilder()
                    .setTaskName(stage)
                    .setInitialMax(total)
                    .startsFrom(done, Duration.ZERO)
                    .setSpeedUnit(ChronoUnit.SECONDS)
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

    /** The bar's own thread may draw once more after it is closed. */
    private final class Line {
        private boolean erased;

        synchronized void draw(String text) {
            if (!erased) {
                streams.tell("\r" + text);
            }
        }

        synchronized void erase() {
            erased = true;
            streams.tell("\r" + " ".repeat(WIDTH) + "\r");
        }
    }
}
