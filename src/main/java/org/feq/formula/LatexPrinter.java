package org.feq.formula;

import java.util.ArrayList;
import java.util.List;

/**
 * Prints a formula as pieces of LaTeX between which a line may end. Whatever is wider than a piece may be is taken
 * apart: brackets lose \left and \right, fractions become products, and numbers are cut into groups of digits. Widths
 * are estimated in digits, of which 69 fill a line of the article class.
 */
public final class LatexPrinter {
    private static final double SIGN = 2.5;
    private static final double BRACKET = 1.5;
    private static final double SCRIPT = 0.9;
    private static final int DIGIT_GROUP = 10;

    /** What joins a piece to the one before it, which decides how a line that starts with it is marked. */
    enum Joint {
        SIGN,
        FACTOR,
        DIGITS
    }

    /** LaTeX that stays on one line. */
    record Piece(Joint joint, String latex, double width) {}

    private final double widest;

    /** A printer whose pieces are about this wide at most. */
    LatexPrinter(double widest) {
        this.widest = widest;
    }

    /** The formula on one line, however long. */
    public static String inline(MathNode node) {
        return merge(new LatexPrinter(Double.POSITIVE_INFINITY).pieces(node)).latex();
    }

    List<Piece> pieces(MathNode node) {
        if (node instanceof MathNode.Whole whole) {
            return digits(whole.value().toString());
        } else if (node instanceof MathNode.Symbol symbol) {
            return piece(symbol.latex(), 0.6 + 1.1 * symbol.unicode().length());
        } else if (node instanceof MathNode.Known known) {
            return pieces(known.symbol());
        } else if (node instanceof MathNode.Decimal decimal) {
            return decimal(decimal.digits());
        } else if (node instanceof MathNode.Enclosure ball) {
            List<Piece> pieces = new ArrayList<>(decimal(ball.mid()));
            pieces.addAll(signed("\\pm ", decimal(ball.rad())));
            return wrap("[", pieces, "]", 1);
        } else if (node instanceof MathNode.Negative negative) {
            return signed("-", factor(negative.operand()));
        } else if (node instanceof MathNode.Sum sum) {
            return sum(sum.terms());
        } else if (node instanceof MathNode.Product product) {
            List<Piece> pieces = new ArrayList<>();
            for (MathNode factor : product.factors()) {
                boolean dot = !pieces.isEmpty() && factor.startsWithDigit();
                pieces.addAll(dot ? wrap("\\cdot ", factor(factor), "", SIGN) : factor(factor));
            }
            return mergeIfShort(pieces, widest / 2);
        } else if (node instanceof MathNode.Ratio ratio) {
            return ratio(ratio);
        } else if (node instanceof MathNode.Power power) {
            return raised(power.base(), power.exponent().toString());
        } else if (node instanceof MathNode.Root root) {
            Piece radicand = merge(pieces(root.radicand()));
            String sign = root.index() == 2 ? "\\sqrt{" : "\\sqrt[" + root.index() + "]{";
            return radicand.width() + 2 <= widest
                    ? piece(sign + radicand.latex() + "}", radicand.width() + 2)
                    : raised(root.radicand(), "1/" + root.index());
        } else if (node instanceof MathNode.Call call) {
            return pieces(call.forReaders());
        } else if (node instanceof MathNode.Apply apply) {
            Piece name = merge(pieces(apply.function()));
            return wrap(name.latex().strip(), bracketed(apply.argument()), "", name.width());
        } else if (node instanceof MathNode.Row row) {
            return row.parts().isEmpty()
                    ? piece("", 0)
                    : row.parts().stream()
                            .flatMap(part -> pieces(part).stream())
                            .toList();
        } else if (node instanceof MathNode.Bracket bracket) {
            return bracketed(bracket.inside());
        } else if (node instanceof MathNode.Modulus modulus) {
            return wrap("\\left|", List.of(merge(pieces(modulus.inside()))), "\\right|", BRACKET);
        } else if (node instanceof MathNode.Script script) {
            Piece base = merge(pieces(script.base()));
            Piece small = merge(pieces(script.script()));
            return piece(
                    base.latex().strip() + script.place().mark() + "{"
                            + small.latex().strip() + "}",
                    base.width() + SCRIPT * small.width());
        }
        MathNode.Equality equality = (MathNode.Equality) node;
        List<Piece> pieces = new ArrayList<>(pieces(equality.left()));
        pieces.addAll(signed("=", pieces(equality.right())));
        return pieces;
    }

    private List<Piece> sum(List<MathNode> terms) {
        List<Piece> pieces = new ArrayList<>(pieces(terms.get(0)));
        for (MathNode term : terms.subList(1, terms.size())) {
            pieces.addAll(term instanceof MathNode.Negative ? pieces(term) : signed("+", pieces(term)));
        }
        return pieces;
    }

    private List<Piece> ratio(MathNode.Ratio ratio) {
        Piece above = merge(pieces(ratio.numerator()));
        Piece below = merge(pieces(ratio.denominator()));
        double width = Math.max(above.width(), below.width()) + 0.5;
        if (width <= widest) {
            return piece("\\frac{" + above.latex() + "}{" + below.latex() + "}", width);
        }
        List<Piece> pieces = new ArrayList<>();
        if (below.width() + 0.5 <= widest) {
            pieces.addAll(piece("\\frac{1}{" + below.latex() + "}\\cdot ", below.width() + SIGN));
            pieces.addAll(factor(ratio.numerator()));
        } else {
            pieces.addAll(wrap("", factor(ratio.numerator()), "\\cdot ", SIGN));
            pieces.addAll(wrap("", bracketed(ratio.denominator()), "^{-1}", 2.5));
        }
        return pieces;
    }

    private List<Piece> raised(MathNode base, String exponent) {
        return wrap(
                "",
                base.isAtomic() ? pieces(base) : bracketed(base),
                "^{" + exponent + "}",
                SCRIPT * exponent.length());
    }

    private List<Piece> factor(MathNode node) {
        return node.isLoose() ? bracketed(node) : pieces(node);
    }

    private List<Piece> bracketed(MathNode node) {
        List<Piece> inside = mergeIfShort(pieces(node), widest - 2 * BRACKET);
        if (inside.size() > 1) {
            return wrap("\\biggl(", inside, "\\biggr)", 2 * BRACKET);
        }
        return inside.get(0).latex().contains("\\frac")
                ? wrap("\\left(", inside, "\\right)", 3 * BRACKET)
                : wrap("(", inside, ")", 1.6);
    }

    private List<Piece> decimal(String number) {
        int mark = number.indexOf('e');
        if (mark < 0) {
            return digits(number);
        }
        String exponent = number.substring(mark + 1).replace("+", "");
        return wrap("", digits(number.substring(0, mark)), "\\cdot 10^{" + exponent + "}", 4.5 + exponent.length());
    }

    private List<Piece> digits(String digits) {
        if (digits.length() <= widest) {
            return piece(digits, digits.length() + (digits.startsWith("-") ? 1 : 0));
        }
        List<Piece> groups = new ArrayList<>();
        for (int start = 0; start < digits.length(); start += DIGIT_GROUP) {
            String group = digits.substring(start, Math.min(digits.length(), start + DIGIT_GROUP));
            groups.add(new Piece(start == 0 ? Joint.FACTOR : Joint.DIGITS, group, group.length()));
        }
        return groups;
    }

    private static List<Piece> piece(String latex, double width) {
        return List.of(new Piece(Joint.FACTOR, latex, width));
    }

    private static List<Piece> signed(String sign, List<Piece> operand) {
        List<Piece> pieces = new ArrayList<>(operand);
        pieces.set(
                0,
                new Piece(
                        Joint.SIGN,
                        sign + operand.get(0).latex(),
                        SIGN + operand.get(0).width()));
        return pieces;
    }

    /** Puts text before the first piece and after the last; each gains its share of the extra width. */
    private static List<Piece> wrap(String open, List<Piece> inside, String close, double extra) {
        List<Piece> pieces = new ArrayList<>(inside);
        double before = open.isEmpty() ? 0 : close.isEmpty() ? extra : extra / 2;
        Piece first = pieces.get(0);
        pieces.set(
                0,
                new Piece(open.isEmpty() ? first.joint() : Joint.FACTOR, open + first.latex(), first.width() + before));
        Piece last = pieces.get(pieces.size() - 1);
        pieces.set(pieces.size() - 1, new Piece(last.joint(), last.latex() + close, last.width() + extra - before));
        return pieces;
    }

    private static List<Piece> mergeIfShort(List<Piece> pieces, double limit) {
        double width = 0;
        for (Piece piece : pieces) {
            width += piece.width();
        }
        return width <= limit ? List.of(merge(pieces)) : pieces;
    }

    private static Piece merge(List<Piece> pieces) {
        StringBuilder latex = new StringBuilder();
        double width = 0;
        for (Piece piece : pieces) {
            latex.append(piece.latex());
            width += piece.width();
        }
        return new Piece(pieces.get(0).joint(), latex.toString(), width);
    }
}
