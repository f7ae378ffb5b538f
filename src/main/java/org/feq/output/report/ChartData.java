package org.feq.output.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/** A plot as the JSON from which report.js draws it. */
final class ChartData {
    private ChartData() {}

    /** Safe inside a script element. */
    static String json(Plot plot) {
        ObjectNode chart = JsonNodeFactory.instance.objectNode();
        axis(chart.putObject("x"), plot.x());
        axis(chart.putObject("y"), plot.y());
        plot.background().ifPresent(shading -> chart.put("background", shading.png()));
        ArrayNode all = chart.putArray("series");
        for (Plot.Series series : plot.drawn()) {
            for (List<Plot.Sample> stroke : series.strokes()) {
                ArrayNode data = all.addObject()
                        .put("label", series.label().text())
                        .put("style", series.style().name())
                        .put("colour", Plot.colour(series.colour()))
                        .putArray("data");
                stroke.forEach(sample -> data.addArray().add(sample.x()).add(sample.y()));
            }
        }
        return chart.toString().replace("<", "\\u003c");
    }

    private static void axis(ObjectNode node, Axis axis) {
        node.put("label", axis.kind().label().text())
                .put("logarithmic", axis.kind().logarithmic())
                .put("min", axis.min())
                .put("max", axis.max())
                .put("step", axis.step());
    }
}
