package org.feq.formula;

import static org.feq.formula.SymbolNames.element;

import java.util.List;

/** Prints a formula as one element of MathML Core. */
final class MathMlPrinter {
    private static final String MINUS = "<mo>−</mo>";
    private static final String TIMES = "<mo>&#x2062;</mo>";

    private MathMlPrinter() {}

    static String print(MathNode node) {
        if (node instanceof MathNode.Whole whole) {
            return element("mn", whole.value().toString());
        } else if (node instanceof MathNode.Symbol symbol) {
            return symbol.mathMl();
        } else if (node instanceof MathNode.Enclosure ball) {
            return row(
                    "<mo>[</mo>" + element("mn", ball.mid()) + "<mo>±</mo>" + element("mn", ball.rad()) + "<mo>]</mo>");
        } else if (node instanceof MathNode.Negative negative) {
            return row(MINUS + factor(negative.operand()));
        } else if (node instanceof MathNode.Sum sum) {
            return sum(sum.terms());
        } else if (node instanceof MathNode.Product product) {
            return row(String.join(
                    TIMES, product.factors().stream().map(MathMlPrinter::factor).toList()));
        } else if (node instanceof MathNode.Ratio ratio) {
            return element("mfrac", print(ratio.numerator()) + print(ratio.denominator()));
        } else if (node instanceof MathNode.Power power) {
            String base = power.base().isAtomic() ? print(power.base()) : bracketed(power.base());
            return element("msup", base + print(MathNode.of(power.exponent())));
        } else if (node instanceof MathNode.Root root) {
            return root.index() == 2
                    ? element("msqrt", print(root.radicand()))
                    : element("mroot", print(root.radicand()) + print(MathNode.of(root.index())));
        } else if (node instanceof MathNode.Call call) {
            return row(element("mi", LinePrinter.commonName(call.function())) + "<mo>&#x2061;</mo>"
                    + bracketed(call.argument()));
        }
        MathNode.Equality equality = (MathNode.Equality) node;
        return row(print(equality.left()) + "<mo>=</mo>" + print(equality.right()));
    }

    private static String sum(List<MathNode> terms) {
        StringBuilder row = new StringBuilder(print(terms.get(0)));
        for (MathNode term : terms.subList(1, terms.size())) {
            row.append(
                    term instanceof MathNode.Negative negative
                            ? MINUS + factor(negative.operand())
                            : "<mo>+</mo>" + print(term));
        }
        return row(row.toString());
    }

    private static String factor(MathNode node) {
        return node.isLoose() ? bracketed(node) : print(node);
    }

    private static String bracketed(MathNode node) {
        return row("<mo>(</mo>" + print(node) + "<mo>)</mo>");
    }

    private static String row(String content) {
        return element("mrow", content);
    }
}
