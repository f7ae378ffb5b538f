package org.feq.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.feq.equation.Elementary;

/** Prints a formula on one line, for a reader or for an algebra system. */
public enum LinePrinter {
    UNICODE,
    ASCII,
    GP,
    MATHEMATICA,
    SYMPY;

    /** The parsers of GP and Python recurse on a + b + …, so longer sums are written as calls. */
    private static final int LONGEST_CHAIN = 200;

    /** Python refuses decimal literals of more than 4300 digits, but not hexadecimal ones. */
    private static final int LONGEST_PYTHON_DECIMAL_BITS = 14_000;

    public String print(MathNode node) {
        if (node instanceof MathNode.Whole whole) {
            return this == SYMPY && whole.value().bitLength() > LONGEST_PYTHON_DECIMAL_BITS
                    ? "0x" + whole.value().toString(16)
                    : whole.value().toString();
        } else if (node instanceof MathNode.Symbol symbol) {
            return this == UNICODE ? symbol.unicode() : this == ASCII ? symbol.ascii() : symbol.script();
        } else if (node instanceof MathNode.Enclosure ball) {
            return "[" + ball.mid() + (this == UNICODE ? " ± " : " +/- ") + ball.rad() + "]";
        } else if (node instanceof MathNode.Negative negative) {
            return minus() + factor(negative.operand());
        } else if (node instanceof MathNode.Sum sum) {
            return sum(sum.terms());
        } else if (node instanceof MathNode.Product product) {
            return product(product.factors());
        } else if (node instanceof MathNode.Ratio ratio) {
            return ratio(ratio.numerator(), ratio.denominator());
        } else if (node instanceof MathNode.Power power) {
            return base(power.base()) + exponent(power.exponent());
        } else if (node instanceof MathNode.Root root) {
            return root(root.radicand(), root.index());
        } else if (node instanceof MathNode.Call call) {
            return call(name(call.function()), call.argument());
        }
        MathNode.Equality equality = (MathNode.Equality) node;
        return print(equality.left()) + " = " + print(equality.right());
    }

    /** The name under which readers know the function. */
    static String commonName(Elementary function) {
        return switch (function) {
            case LOG -> "ln";
            case ASIN -> "arcsin";
            case ATAN -> "arctan";
            case ASINH -> "arsinh";
            case ATANH -> "artanh";
            default -> function.name().toLowerCase(Locale.ROOT);
        };
    }

    private String sum(List<MathNode> terms) {
        if (terms.size() > LONGEST_CHAIN && (this == GP || this == SYMPY)) {
            List<String> printed = new ArrayList<>();
            for (MathNode term : terms) {
                printed.add(print(term));
            }
            return (this == GP ? "vecsum([" : "Add(*[") + String.join(", ", printed) + "])";
        }
        StringBuilder line = new StringBuilder(print(terms.get(0)));
        for (MathNode term : terms.subList(1, terms.size())) {
            if (term instanceof MathNode.Negative negative) {
                line.append(' ').append(minus()).append(' ').append(factor(negative.operand()));
            } else {
                line.append(" + ").append(print(term));
            }
        }
        return line.toString();
    }

    private String product(List<MathNode> factors) {
        StringBuilder line = new StringBuilder(factor(factors.get(0)));
        for (int i = 1; i < factors.size(); i++) {
            MathNode before = factors.get(i - 1);
            MathNode next = factors.get(i);
            boolean tight = before instanceof MathNode.Whole
                    ? next instanceof MathNode.Root || isBracket(next)
                    : isBracket(next) && (isBracket(before) || before.equals(SymbolNames.SIGMA));
            line.append(this != UNICODE ? "*" : tight ? "" : " ").append(factor(next));
        }
        return line.toString();
    }

    private static boolean isBracket(MathNode factor) {
        return (factor instanceof MathNode.Power power ? power.base() : factor).isLoose();
    }

    private String ratio(MathNode numerator, MathNode denominator) {
        if (this == SYMPY && numerator instanceof MathNode.Whole && denominator instanceof MathNode.Whole) {
            return "Rational(" + print(numerator) + ", " + print(denominator) + ")";
        }
        return factor(numerator) + "/"
                + (denominator instanceof MathNode.Power ? print(denominator) : base(denominator));
    }

    private String exponent(int exponent) {
        if (this != UNICODE) {
            return (this == SYMPY ? "**" : "^") + exponent;
        }
        StringBuilder raised = new StringBuilder();
        String digits = Integer.toString(exponent);
        for (int i = 0; i < digits.length(); i++) {
            raised.append("⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(digits.charAt(i) - '0'));
        }
        return raised.toString();
    }

    private String root(MathNode radicand, int index) {
        if (index != 2) {
            return base(radicand) + (this == SYMPY ? "**Rational(1, " : "^(1/") + index + ")";
        }
        return this == UNICODE ? "√" + base(radicand) : call(this == MATHEMATICA ? "Sqrt" : "sqrt", radicand);
    }

    private String name(Elementary function) {
        String lower = function.name().toLowerCase(Locale.ROOT);
        return switch (this) {
            case UNICODE, ASCII -> commonName(function);
            case GP, SYMPY -> lower;
            case MATHEMATICA -> lower.startsWith("a") ? "Arc" + capitalised(lower.substring(1)) : capitalised(lower);
        };
    }

    private String call(String name, MathNode argument) {
        return this == MATHEMATICA ? name + "[" + print(argument) + "]" : name + bracketed(argument);
    }

    private String factor(MathNode node) {
        return node.isLoose() ? bracketed(node) : print(node);
    }

    private String base(MathNode node) {
        return node.isAtomic() ? print(node) : bracketed(node);
    }

    private String bracketed(MathNode node) {
        return "(" + print(node) + ")";
    }

    private String minus() {
        return this == UNICODE ? "−" : "-";
    }

    private static String capitalised(String word) {
        return Character.toUpperCase(word.charAt(0)) + word.substring(1);
    }
}
