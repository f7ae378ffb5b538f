package org.feq.formula;

import java.util.List;
import java.util.stream.Collectors;

/** Prints a formula as one element of MathML Core. */
final class MathMlPrinter {
    private static final String MINUS = "<mo>−</mo>";
    private static final String TIMES = "<mo>&#x2062;</mo>";

    private MathMlPrinter() {}

    static String print(MathNode node) {
        if (node instanceof MathNode.Whole whole) {
            return element("mn", whole.value().toString());
        } else if (node instanceof MathNode.Decimal decimal) {
            return decimal(decimal.digits());
        } else if (node instanceof MathNode.Symbol symbol) {
            return symbol.mathMl();
        } else if (node instanceof MathNode.Known known) {
            return known.symbol().mathMl();
        } else if (node instanceof MathNode.Enclosure ball) {
            return row("<mo>[</mo>" + decimal(ball.mid()) + "<mo>±</mo>" + decimal(ball.rad()) + "<mo>]</mo>");
        } else if (node instanceof MathNode.Negative negative) {
            return row(MINUS + factor(negative.operand()));
        } else if (node instanceof MathNode.Sum sum) {
            return sum(sum.terms());
        } else if (node instanceof MathNode.Product product) {
            return product(product.factors());
        } else if (node instanceof MathNode.Ratio ratio) {
            return element("mfrac", print(ratio.numerator()) + print(ratio.denominator()));
        } else if (node instanceof MathNode.Power power) {
            String base = power.base().isAtomic() ? print(power.base()) : bracketed(power.base());
            return element("msup", base + element("mn", power.exponent().toString()));
        } else if (node instanceof MathNode.Root root) {
            return root.index() == 2
                    ? element("msqrt", print(root.radicand()))
                    : element("mroot", print(root.radicand()) + print(MathNode.of(root.index())));
        } else if (node instanceof MathNode.Call call) {
            return print(call.forReaders());
        } else if (node instanceof MathNode.Apply apply) {
            return row(print(apply.function()) + "<mo>&#x2061;</mo>" + bracketed(apply.argument()));
        } else if (node instanceof MathNode.Row row) {
            return row(row.parts().stream().map(MathMlPrinter::print).collect(Collectors.joining()));
        } else if (node instanceof MathNode.Bracket bracket) {
            return bracketed(bracket.inside());
        } else if (node instanceof MathNode.Modulus modulus) {
            return row("<mo>|</mo>" + print(modulus.inside()) + "<mo>|</mo>");
        } else if (node instanceof MathNode.Script script) {
            String tag =
                    switch (script.place()) {
                        case LOW -> "msub";
                        case HIGH -> "msup";
                        case UNDER -> "munder";
                    };
            return element(tag, print(script.base()) + print(script.script()));
        }
        MathNode.Equality equality = (MathNode.Equality) node;
        return row(print(equality.left()) + "<mo>=</mo>" + print(equality.right()));
    }

    static String element(String tag, String content) {
        return "<" + tag + ">" + content + "</" + tag + ">";
    }

    private static String decimal(String number) {
        int mark = number.indexOf('e');
        if (number.startsWith("-")) {
            return row(MINUS + decimal(number.substring(1)));
        } else if (mark < 0) {
            return element("mn", number);
        }
        return row(decimal(number.substring(0, mark)) + "<mo lspace=\"0\" rspace=\"0\">·</mo>"
                + element(
                        "msup",
                        "<mn>10</mn>" + decimal(number.substring(mark + 1).replace("+", ""))));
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

    private static String product(List<MathNode> factors) {
        StringBuilder row = new StringBuilder(factor(factors.get(0)));
        for (int i = 1; i < factors.size(); i++) {
            MathNode next = factors.get(i);
            boolean spaced = isWord(factors.get(i - 1)) || isWord(next);
            row.append(next.startsWithDigit() ? "<mo>·</mo>" : spaced ? SymbolNames.SPACE.mathMl() : TIMES)
                    .append(factor(next));
        }
        return row(row.toString());
    }

    /** A name of several letters would run into its neighbours. */
    private static boolean isWord(MathNode factor) {
        MathNode base = factor instanceof MathNode.Power power ? power.base() : factor;
        return base instanceof MathNode.Call
                || (base instanceof MathNode.Symbol symbol && symbol.latex().startsWith("\\mathit"));
    }

    private static String factor(MathNode node) {
        return node.isLoose() ? bracketed(node) : print(node);
    }

    private static String bracketed(MathNode node) {
        String inside = print(node);
        String tag = inside.contains("<mfrac>") ? "<mo>" : "<mo stretchy=\"false\">";
        return row(tag + "(</mo>" + inside + tag + ")</mo>");
    }

    private static String row(String content) {
        return element("mrow", content);
    }
}
