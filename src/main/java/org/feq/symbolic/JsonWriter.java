package org.feq.symbolic;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import org.feq.formula.LatexPrinter;
import org.feq.formula.LinePrinter;
import org.feq.formula.MathNode;
import org.feq.formula.SymbolNames;
import org.feq.symbolic.point.PointForm;

/** Writes a sheet as JSON. Expressions are in the syntax of PARI/GP. */
final class JsonWriter {
    private JsonWriter() {}

    static String write(Sheet sheet) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        json.put("formatVersion", 1);
        if (!sheet.title().isEmpty()) {
            json.put("title", sheet.title());
        }
        json.put("variable", sheet.polynomials().get(0).variable().script());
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
            point(json.putObject("fixedPoint"), sheet.point());
        }
        if (sheet.beta() != null) {
            json.put("beta", LinePrinter.GP.print(sheet.beta()));
        }
        sheet.bell().forEach(entry -> entry(json.withArray("bell").addObject(), entry));
        if (!sheet.intermediate().isEmpty()) {
            ArrayNode intermediate = json.putArray("intermediate");
            sheet.intermediate().forEach(entry -> entry(intermediate.addObject(), entry));
        }
        ArrayNode polynomials = json.putArray("polynomials");
        sheet.polynomials().forEach(row -> row(polynomials.addObject(), row));
        return json.toPrettyString().replace("\r\n", "\n") + "\n";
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
        entry(json.put("r", row.r()), row.entry(row.exact()));
        ArrayNode shifts = json.putArray("shifts");
        row.exact().shifts().forEach(shifts::add);
        ArrayNode coefficients = json.putArray("coefficients");
        row.exact().coefficients().forEach(coefficient -> coefficients.add(LinePrinter.GP.print(coefficient)));
        if (row.decimal() != null) {
            ArrayNode decimals = json.putArray("decimals");
            row.decimal().coefficients().forEach(value -> ball(decimals.addObject(), (MathNode.Enclosure) value));
        }
    }

    private static void entry(ObjectNode json, Sheet.Entry entry) {
        json.put("name", entry.head().script());
        json.put("expression", LinePrinter.GP.print(entry.body()));
        json.put("latex", LatexPrinter.inline(entry.body()));
    }

    private static void ball(ObjectNode json, MathNode.Enclosure ball) {
        json.put("mid", ball.mid()).put("rad", ball.rad());
    }
}
