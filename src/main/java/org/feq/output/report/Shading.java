package org.feq.output.report;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.feq.BasinPicture;
import org.feq.run.Lazy;

/** A basin in one tint of varying opacity, which suits a light page and a dark one. */
final class Shading {
    static final int TINT = 0x56b4e9;
    static final int OPAQUE = 255;

    private final BasinPicture picture;
    private final double typicalSteps;
    private final Supplier<String> png = new Lazy<>(this::encode);

    Shading(BasinPicture picture) {
        this.picture = picture;
        typicalSteps = 1
                + IntStream.range(0, picture.pixels())
                        .map(column -> picture.steps(column, picture.pixels() / 2))
                        .filter(steps -> steps >= 0)
                        .average()
                        .orElse(0);
    }

    int pixels() {
        return picture.pixels();
    }

    /** 0 outside the basin, and nearer to {@link #OPAQUE} the more steps a pixel takes. */
    int opacity(int column, int row) {
        int steps = picture.steps(column, row);
        return steps < 0 ? 0 : (int) (25 + 200 * steps / (steps + 1.5 * typicalSteps));
    }

    /** The address that holds the image. */
    String png() {
        return png.get();
    }

    private String encode() {
        BufferedImage image = new BufferedImage(pixels(), pixels(), BufferedImage.TYPE_INT_ARGB);
        for (int row = 0; row < pixels(); row++) {
            for (int column = 0; column < pixels(); column++) {
                image.setRGB(column, row, opacity(column, row) << 24 | TINT);
            }
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", stream);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Html.dataUri("image/png", bytes.toByteArray());
    }
}
