package org.feq.symbolic;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import org.feq.formula.LatexPrinter;
import org.feq.formula.LinePrinter;
import org.feq.formula.MathNode;
import org.feq.formula.SymbolNames;
import org.feq.symbolic.point.DecimalValue;
import org.feq.symbolic.point.PointForm;

/** Writes sheets as JSON. Expressions are in the syntax of PARI/GP. */
final class JsonWriter {
    private JsonWriter() {}

    static String write(String title, List<Sheet> sheets) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        json.put("formatVersion", 1);
        if (!title.isEmpty()) {
            json.put("title", title);
        }
        sheet(json, sheets.get(0));
        sheets.stream().skip(1).forEach(sheet -> sheet(json.withArray("others").addObject(), sheet));
        return json.toPrettyString().replace("\r\n", "\n") + "\n";
    }

    private static void sheet(ObjectNode json, Sheet sheet) {
        json.put("variable", sheet.results().get(0).variables().get(0).script());
        Sheet.Site site = sheet.site();
        if (site != null) {
            ObjectNode place = json.putObject("singularity").put("kind", site.kind());
            place.put("number", Math.max(1, site.label().point()));
            ball(place.putObject("location"), site.location());
            if (site.label().power() > 0) {
                json.put("power", site.label().power());
            }
        }
        json.put("exact", sheet.isExact());
        ArrayNode symbols = json.putArray("symbols");
        for (MathNode.Symbol symbol : sheet.symbols()) {
            symbols.addObject().put("name", symbol.script()).put("text", symbol.unicode());
        }
        for (PointForm constant : sheet.constants()) {
            point(
                    json.withArray("constants")
                            .addObject()
                            .put("name", constant.symbol().script()),
                    constant);
        }
        if (sheet.point() != null) {
            point(
                    json.putObject(sheet.point().symbol().equals(SymbolNames.Q) ? "fixedPoint" : "point")
                            .put("name", sheet.point().symbol().script()),
                    sheet.point());
        }
        if (sheet.beta() != null) {
            json.put("beta", LinePrinter.GP.print(sheet.beta().body()));
        }
        sheet.bell().forEach(entry -> entry(json.withArray("bell").addObject(), entry));
        if (!sheet.intermediate().isEmpty()) {
            ArrayNode intermediate = json.putArray("intermediate");
            sheet.intermediate().forEach(entry -> entry(intermediate.addObject(), entry));
        }
        ArrayNode polynomials = json.putArray("polynomials");
        sheet.polynomials().forEach(row -> row(polynomials.addObject(), row));
        for (Sheet.Entry term : sheet.terms()) {
            entry(json.withArray("terms").addObject().put("balls", LinePrinter.ASCII.print(term.body())), term);
        }
    }

    private static void point(ObjectNode json, PointForm point) {
        json.put("kind", point.kind().name().toLowerCase(Locale.ROOT));
        if (point.symbol().equals(SymbolNames.Q)) {
            json.put("dominance", point.assumed() ? "assumed" : "proved");
        }
        point.closedForm().ifPresent(value -> json.put("value", LinePrinter.GP.print(value)));
        json.put("equation", LinePrinter.GP.print(point.equation()));
        if (point.interval() != null) {
            ball(json.putObject("enclosure"), point.interval());
        }
    }

    private static void row(ObjectNode json, Sheet.Row row) {
        entry(json.put("r", row.r()), row.entry());
        ArrayNode shifts = json.putArray("shifts");
        row.polynomial().shifts().forEach(shifts::add);
        ArrayNode coefficients = json.putArray("coefficients");
        row.polynomial().coefficients().forEach(coefficient -> coefficients.add(LinePrinter.GP.print(coefficient)));
        row.decimals().forEach(value -> ball(json.withArray("decimals").addObject(), value));
    }

    private static void entry(ObjectNode json, Sheet.Entry entry) {
        json.put("name", entry.head().script());
        json.put("expression", LinePrinter.GP.print(entry.body()));
        json.put("latex", LatexPrinter.inline(entry.body()));
    }

    private static void ball(ObjectNode json, DecimalValue value) {
        if (value.im() == null) {
            ball(json, value.re());
        } else {
            ball(json.putObject("re"), value.re());
            ball(json.putObject("im"), value.im());
        }
    }

    private static void ball(ObjectNode json, MathNode.Enclosure ball) {
        json.put("mid", ball.mid()).put("rad", ball.rad());
    }
}
