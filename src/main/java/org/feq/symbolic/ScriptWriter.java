package org.feq.symbolic;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.feq.algebra.Rational;
import org.feq.formula.LinePrinter;
import org.feq.formula.MathNode;
import org.feq.formula.MathNode.Symbol;
import org.feq.formula.SymbolNames;
import org.feq.symbolic.point.DecimalValue;
import org.feq.symbolic.point.PointForm;

/** Writes sheets as a script that defines what it uses, with one line for each formula. It is all ASCII. */
final class ScriptWriter {
    private static final int SYMPY_DIGITS = 60;

    private final LinePrinter language;
    private final StringBuilder script = new StringBuilder();

    private ScriptWriter(LinePrinter language) {
        this.language = language;
    }

    /** The script in GP, MAPLE, MATHEMATICA or SYMPY. */
    static String write(String title, List<Sheet> sheets, LinePrinter language) {
        ScriptWriter writer = new ScriptWriter(language);
        writer.comment("The polynomials A_r of the asymptotic expansion, written by feq.");
        writer.remarks(sheets.get(0));
        // The title comes after the second line, where Python no longer looks for the name of an encoding.
        if (!title.isEmpty()) {
            writer.comment("Title: " + title);
        }
        writer.preamble(sheets);
        writer.formulas(sheets.get(0));
        for (Sheet sheet : sheets.subList(1, sheets.size())) {
            writer.remarks(sheet);
            writer.formulas(sheet);
        }
        return writer.script.toString();
    }

    private void remarks(Sheet sheet) {
        for (ClosedForms.Remark remark : sheet.remarks()) {
            comment(remark.words() + ": " + remark.formula().ascii());
        }
        if (!sheet.isExact()) {
            comment("The decimal numbers are midpoints; the comment after each formula has the balls.");
        }
    }

    private void preamble(List<Sheet> sheets) {
        Sheet first = sheets.get(0);
        Stream.concat(first.symbols().stream(), first.constants().stream().map(PointForm::symbol))
                .filter(symbol -> !symbol.script().equals(symbol.ascii()))
                .forEach(symbol -> comment(symbol.script() + " stands for the parameter " + symbol.ascii() + "."));
        if (language == LinePrinter.SYMPY) {
            script.append("from sympy import Add, Poly, Rational, S, Symbol, nsolve, sqrt, exp, log, pi, I, LambertW\n")
                    .append("from sympy import sin, cos, tan, sinh, cosh, tanh, asin, atan, asinh, atanh\n");
            List<Symbol> symbols = new ArrayList<>(List.of(SymbolNames.SIGMA, SymbolNames.Z, SymbolNames.UNKNOWN));
            symbols.addAll(first.symbols());
            first.bell().forEach(entry -> symbols.addAll(entry.variables()));
            sheets.forEach(sheet -> sheet.terms().forEach(entry -> symbols.addAll(entry.variables())));
            symbols.stream().map(Symbol::script).distinct().forEach(name -> assign(name, "Symbol('" + name + "')"));
        }
    }

    private void formulas(Sheet sheet) {
        sheet.constants().forEach(this::define);
        if (sheet.point() != null) {
            define(sheet.point());
        }
        if (sheet.beta() != null) {
            define(sheet.beta());
        }
        sheet.bell().forEach(this::define);
        sheet.intermediate().forEach(this::define);
        for (Sheet.Entry result : sheet.results()) {
            define(result);
            if (!sheet.isExact()) {
                comment(LinePrinter.ASCII.print(result.equality()));
            }
        }
        for (Sheet.Row row : sheet.polynomials()) {
            row.decimalEntry().ifPresent(entry -> comment(LinePrinter.ASCII.print(entry.equality())));
        }
    }

    private void define(PointForm point) {
        if (point.closedForm().isPresent()) {
            assign(point.symbol().script(), expression(point.closedForm().get()));
        } else if (point.interval() != null) {
            DecimalValue place = point.interval();
            assign(point.symbol().script(), place.im() == null ? root(point, place.re()) : nearestRoot(point, place));
        }
    }

    private String root(PointForm point, MathNode.Enclosure interval) {
        BigDecimal mid = new BigDecimal(interval.mid());
        BigDecimal rad = new BigDecimal(interval.rad());
        String low = rational(mid.subtract(rad));
        String high = rational(mid.add(rad));
        String equation = language.print(point.equationInUnknown());
        return switch (language) {
            case GP -> "solve(t = " + low + ", " + high + ", " + equation + ")";
            case MAPLE -> "RootOf(" + equation + ", t, " + low + " .. " + high + ")";
            case MATHEMATICA ->
                "Module[{t}, t /. First[Solve[" + equation + " == 0 && " + low + " < t < " + high + ", t, Reals]]]";
            default ->
                point.kind() == PointForm.Kind.ALGEBRAIC
                        ? "next(t for t in Poly(" + equation + ", t).real_roots() if " + low + " < t < " + high + ")"
                        : "nsolve(" + equation + ", t, " + rational(mid) + ", prec=" + SYMPY_DIGITS + ")";
        };
    }

    /** The root of a polynomial that is nearest to the centre of its square, which holds a disc with the root. */
    private String nearestRoot(PointForm point, DecimalValue square) {
        String centre = "(" + language.print(square.node()) + ")";
        String equation = language.print(point.equationInUnknown());
        return switch (language) {
            case GP -> "vecsort(polroots(" + equation + "), t -> abs(t - " + centre + "))[1]";
            case MAPLE -> "RootOf(" + equation + ", t, " + centre + ")";
            case MATHEMATICA ->
                "Module[{t}, First[MinimalBy[t /. Solve[" + equation + " == 0, t], Abs[N[#, 30] - " + centre + "] &]]]";
            default -> "min(Poly(" + equation + ", t).all_roots(), key=lambda t: abs(t.n(30) - " + centre + "))";
        };
    }

    private String rational(BigDecimal value) {
        BigDecimal fraction = value.setScale(Math.max(0, value.scale()));
        return language.print(MathNode.of(Rational.of(fraction.unscaledValue(), BigInteger.TEN.pow(fraction.scale()))));
    }

    /** In SymPy a polynomial is an expression in the symbol; elsewhere it is a function. */
    private void define(Sheet.Entry entry) {
        String name = entry.head().script();
        List<String> variables = entry.variables().stream().map(Symbol::script).toList();
        String list = String.join(", ", variables);
        if (variables.isEmpty() || language == LinePrinter.SYMPY) {
            assign(name, expression(entry.body()));
        } else if (language == LinePrinter.GP) {
            assign(name + "(" + list + ")", expression(entry.body()));
        } else if (language == LinePrinter.MAPLE) {
            assign(name, (variables.size() == 1 ? list : "(" + list + ")") + " -> " + expression(entry.body()));
        } else {
            script.append(name + "[" + String.join("_, ", variables) + "_] := " + expression(entry.body()) + ";\n");
        }
    }

    private String expression(MathNode node) {
        String printed = language.print(node);
        boolean integer =
                (node instanceof MathNode.Negative negative ? negative.operand() : node) instanceof MathNode.Whole;
        return language == LinePrinter.SYMPY && integer ? "S(" + printed + ")" : printed;
    }

    private void assign(String target, String value) {
        script.append(
                switch (language) {
                    case MAPLE -> target + " := " + value + ":\n";
                    case SYMPY -> target + " = " + value + "\n";
                    default -> target + " = " + value + ";\n";
                });
    }

    /** Backslashes and braces can join lines in GP, and Mathematica's comments nest: none of that is let through. */
    private void comment(String text) {
        String plain = DocumentWriter.ascii(text).replaceAll("[\\\\{}\"]", " ");
        script.append(
                        switch (language) {
                            case GP -> "\\\\ " + plain;
                            case MATHEMATICA ->
                                "(* " + plain.replace("(*", "( *").replace("*)", "* )") + " *)";
                            default -> "# " + plain;
                        })
                .append('\n');
    }
}
