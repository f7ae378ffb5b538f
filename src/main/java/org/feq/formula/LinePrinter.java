package org.feq.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.feq.algebra.Rational;
import org.feq.equation.Elementary;

/** Prints a formula on one line, for a reader or for an algebra system. */
public enum LinePrinter {
    UNICODE,
    ASCII,
    /** The notation of a .feq file. */
    FEQ,
    GP,
    MAPLE,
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
        } else if (node instanceof MathNode.Known known) {
            return name(known);
        } else if (node instanceof MathNode.Decimal decimal) {
            return decimal.digits();
        } else if (node instanceof MathNode.Enclosure ball) {
            return ball(ball);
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
            return root(root);
        } else if (node instanceof MathNode.Call call) {
            return this == UNICODE || this == ASCII
                    ? print(call.forReaders())
                    : call(name(call.function()), call.argument());
        } else if (node instanceof MathNode.Apply apply) {
            return call(print(apply.function()), apply.argument());
        } else if (node instanceof MathNode.Row row) {
            return row.parts().stream().map(this::print).collect(Collectors.joining());
        } else if (node instanceof MathNode.Bracket bracket) {
            return bracketed(bracket.inside());
        } else if (node instanceof MathNode.Modulus modulus) {
            return "|" + print(modulus.inside()) + "|";
        } else if (node instanceof MathNode.Script script) {
            String small = print(script.script());
            boolean bare = script.script() instanceof MathNode.Bracket || small.matches("\\p{L}|\\d+");
            return print(script.base()) + script.place().mark() + (bare ? small : "(" + small.replace(" ", "") + ")");
        }
        MathNode.Equality equality = (MathNode.Equality) node;
        return print(equality.left()) + " = " + print(equality.right());
    }

    /** An algebra system gets the midpoint. */
    private String ball(MathNode.Enclosure ball) {
        return switch (this) {
            case UNICODE -> "[" + ball.mid() + " ± " + ball.rad() + "]";
            case ASCII, FEQ -> "[" + ball.mid() + " +/- " + ball.rad() + "]";
            case SYMPY -> "S('" + ball.mid() + "')";
            case MATHEMATICA -> "(" + ball.mid().replace("e", "*^") + ")";
            case GP, MAPLE -> "(" + ball.mid() + ")";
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
            line.append(this != UNICODE ? "*" : next.startsWithDigit() ? "·" : tight ? "" : " ")
                    .append(factor(next));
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
                + (denominator instanceof MathNode.Power || denominator instanceof MathNode.Root
                        ? print(denominator)
                        : base(denominator));
    }

    private String exponent(Rational exponent) {
        if (!exponent.isInteger()) {
            return this == SYMPY ? "**" + print(MathNode.of(exponent)) : "^(" + exponent + ")";
        } else if (this != UNICODE) {
            return (this == SYMPY ? "**" : "^") + exponent;
        }
        StringBuilder raised = new StringBuilder();
        String digits = exponent.toString();
        for (int i = 0; i < digits.length(); i++) {
            raised.append("⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(digits.charAt(i) - '0'));
        }
        return raised.toString();
    }

    private String root(MathNode.Root root) {
        MathNode radicand = root.radicand();
        if (root.index() != 2) {
            return base(radicand) + exponent(Rational.of(1, root.index()));
        }
        return this == UNICODE ? "√" + base(radicand) : call(this == MATHEMATICA ? "Sqrt" : "sqrt", radicand);
    }

    private String name(Elementary function) {
        String lower = function.name().toLowerCase(Locale.ROOT);
        boolean inverse = lower.startsWith("a");
        return switch (this) {
            case MAPLE -> inverse ? "arc" + lower.substring(1) : lower;
            case MATHEMATICA -> inverse ? "Arc" + capitalised(lower.substring(1)) : capitalised(lower);
            default -> lower;
        };
    }

    private String name(MathNode.Known known) {
        if (this == UNICODE || this == ASCII || this == FEQ) {
            return print(known.symbol());
        }
        return switch (known) {
            case PI -> this == SYMPY ? "pi" : "Pi";
            case E -> call(name(Elementary.EXP), MathNode.Whole.ONE);
            case I -> "I";
            case W -> this == GP ? "lambertw" : this == MATHEMATICA ? "ProductLog" : "LambertW";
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
