package org.feq.symbolic;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.feq.equation.Elementary;

/** Prints a formula on one line, for a reader or for an algebra system. */
enum LinePrinter {
    UNICODE,
    ASCII,
    GP,
    MATHEMATICA,
    SYMPY;

    /** The parsers of GP and Python recurse on a + b + …, so longer sums are written as calls. */
    private static final int LONGEST_CHAIN = 200;

    /** Python refuses decimal literals of more than 4300 digits, but not hexadecimal ones. */
    private static final int LONGEST_PYTHON_DECIMAL_BITS = 14_000;

    String print(Node node) {
        if (node instanceof Node.Whole whole) {
            return this == SYMPY && whole.value().bitLength() > LONGEST_PYTHON_DECIMAL_BITS
                    ? "0x" + whole.value().toString(16)
                    : whole.value().toString();
        } else if (node instanceof Node.Symbol symbol) {
            return this == UNICODE ? symbol.unicode() : this == ASCII ? symbol.ascii() : symbol.script();
        } else if (node instanceof Node.Enclosure ball) {
            return "[" + ball.mid() + (this == UNICODE ? " ± " : " +/- ") + ball.rad() + "]";
        } else if (node instanceof Node.Negative negative) {
            return minus() + factor(negative.operand());
        } else if (node instanceof Node.Sum sum) {
            return sum(sum.terms());
        } else if (node instanceof Node.Product product) {
            return product(product.factors());
        } else if (node instanceof Node.Ratio ratio) {
            return ratio(ratio.numerator(), ratio.denominator());
        } else if (node instanceof Node.Power power) {
            return base(power.base()) + exponent(power.exponent());
        } else if (node instanceof Node.Root root) {
            return root(root.radicand(), root.index());
        } else if (node instanceof Node.Call call) {
            return call(name(call.function()), call.argument());
        }
        Node.Equality equality = (Node.Equality) node;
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

    private String sum(List<Node> terms) {
        if (terms.size() > LONGEST_CHAIN && (this == GP || this == SYMPY)) {
            List<String> printed = new ArrayList<>();
            for (Node term : terms) {
                printed.add(print(term));
            }
            return (this == GP ? "vecsum([" : "Add(*[") + String.join(", ", printed) + "])";
        }
        StringBuilder line = new StringBuilder(print(terms.get(0)));
        for (Node term : terms.subList(1, terms.size())) {
            if (term instanceof Node.Negative negative) {
                line.append(' ').append(minus()).append(' ').append(factor(negative.operand()));
            } else {
                line.append(" + ").append(print(term));
            }
        }
        return line.toString();
    }

    private String product(List<Node> factors) {
        StringBuilder line = new StringBuilder(factor(factors.get(0)));
        for (int i = 1; i < factors.size(); i++) {
            Node before = factors.get(i - 1);
            Node next = factors.get(i);
            boolean tight = before instanceof Node.Whole
                    ? next instanceof Node.Root || isBracket(next)
                    : isBracket(next) && (isBracket(before) || before.equals(Symbols.SIGMA));
            line.append(this != UNICODE ? "*" : tight ? "" : " ").append(factor(next));
        }
        return line.toString();
    }

    private static boolean isBracket(Node factor) {
        return (factor instanceof Node.Power power ? power.base() : factor).isLoose();
    }

    private String ratio(Node numerator, Node denominator) {
        if (this == SYMPY && numerator instanceof Node.Whole && denominator instanceof Node.Whole) {
            return "Rational(" + print(numerator) + ", " + print(denominator) + ")";
        }
        return factor(numerator) + "/" + (denominator instanceof Node.Power ? print(denominator) : base(denominator));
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

    private String root(Node radicand, int index) {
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

    private String call(String name, Node argument) {
        return this == MATHEMATICA ? name + "[" + print(argument) + "]" : name + bracketed(argument);
    }

    private String factor(Node node) {
        return node.isLoose() ? bracketed(node) : print(node);
    }

    private String base(Node node) {
        return node.isAtomic() ? print(node) : bracketed(node);
    }

    private String bracketed(Node node) {
        return "(" + print(node) + ")";
    }

    private String minus() {
        return this == UNICODE ? "−" : "-";
    }

    private static String capitalised(String word) {
        return Character.toUpperCase(word.charAt(0)) + word.substring(1);
    }
}
