package org.feq.symbolic.point;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.feq.algebra.Rational;
import org.feq.equation.Elementary;
import org.feq.equation.Expr;
import org.feq.error.LimitExceededException;
import org.feq.formula.MathNode;
import org.feq.formula.MathNode.Whole;
import org.feq.symbolic.field.Fraction;
import org.feq.symbolic.field.FractionField;
import org.feq.symbolic.field.FractionSum;
import org.feq.symbolic.field.MultiPolynomial;
import org.jspecify.annotations.Nullable;

/**
 * The values of expressions at a point q that is still a free symbol. Each function value that is not rational in q,
 * the parameters and the real constants, such as exp(q) or √2, becomes a further variable: an atom. The variables are,
 * from the most significant: the atoms that hold q, q, the other atoms, the constants and the parameters; each kind from
 * the last to the first.
 */
final class FreeField {
    /** A function of an argument, or with no function its root of this index. */
    record Atom(@Nullable Elementary function, int index, Fraction argument, int variable) {
        MathNode node(MathNode spelledArgument) {
            return function == null
                    ? new MathNode.Root(spelledArgument, index)
                    : new MathNode.Call(function, spelledArgument);
        }

        /** The rational value that a named function takes at 0, or the logarithm and a root at 1. */
        @Nullable
        Fraction specialValue(Fraction x) {
            FractionField field = x.field();
            if (!(function == Elementary.LOG || function == null ? x.subtract(field.one()) : x).isZero()) {
                return null;
            }
            boolean one = function == null
                    || Set.of(Elementary.EXP, Elementary.COS, Elementary.COSH).contains(function);
            return one ? field.one() : field.zero();
        }

        /** The k for which this atom is the k-th power of another, or 0: exp(kx) for a small k, or the same value. */
        int powerOf(Atom other) {
            int reach = function == Elementary.EXP ? 4 : 1;
            for (int k = reach == 1 ? 1 : -reach; k <= reach && function == other.function; k++) {
                if (index == other.index
                        && other.argument
                                .multiply(Rational.of(k))
                                .subtract(argument)
                                .isZero()) {
                    return k;
                }
            }
            return 0;
        }

        /** For a root y of x: the numerator of y^index − x. */
        MultiPolynomial rootRelation() {
            return argument.field()
                    .variable(variable)
                    .pow(index)
                    .subtract(argument)
                    .numerator();
        }
    }

    private final FractionField field;
    private final SymbolTable table;
    private final List<Expr> leaves;
    private final int point;
    private final int variables;
    private final List<Atom> atoms = new ArrayList<>();
    private int nextAtom;
    private int nextConstantAtom;

    /** A field with room for the atoms of these expressions and of their derivatives: two for each function. */
    FreeField(List<Expr> expressions, SymbolTable table, long work) {
        int functions = 0;
        int constantFunctions = 0;
        for (Expr expression : expressions) {
            functions += ExprSize.of(expression).functions();
            constantFunctions += constantFunctions(expression);
        }
        this.table = table;
        this.leaves = table.leaves();
        this.point = 2 * functions;
        this.variables = point + 1 + 2 * constantFunctions + leaves.size();
        this.field = new FractionField(variables, work);
        this.nextAtom = point - 1;
        this.nextConstantAtom = point + 2 * constantFunctions;
    }

    FractionField field() {
        return field;
    }

    /** The number of the variable q. */
    int point() {
        return point;
    }

    /** The atoms met so far; an argument holds only earlier ones. */
    List<Atom> atoms() {
        return atoms;
    }

    List<MathNode> names() {
        return names(table.point());
    }

    /** The name of each variable. Places kept for atoms that never came hold 0. */
    List<MathNode> names(MathNode pointName) {
        List<MathNode> names = new ArrayList<>(Collections.nCopies(variables, Whole.ZERO));
        names.set(point, pointName);
        leaves.forEach(leaf -> names.set(variable(leaf), table.formula(leaf)));
        for (Atom atom : atoms) {
            names.set(atom.variable(), atom.node(new FractionToFormula(names).spell(atom.argument())));
        }
        return names;
    }

    /** The variables in an element. */
    static Set<Integer> support(Fraction x) {
        Set<Integer> support = new TreeSet<>(x.numerator().support());
        x.denominator().keySet().forEach(factor -> support.addAll(factor.support()));
        return support;
    }

    /** e(z). */
    Fraction value(Expr e, Fraction z) {
        if (e instanceof Expr.Constant constant) {
            return field.of(constant.value());
        } else if (e instanceof Expr.Sum sum) {
            FractionSum total = new FractionSum(field);
            sum.terms().forEach(term -> total.add(value(term, z)));
            return total.value();
        } else if (e instanceof Expr.Product product) {
            return product.factors().stream().map(factor -> value(factor, z)).reduce(field.one(), Fraction::multiply);
        } else if (e instanceof Expr.Quotient quotient) {
            return value(quotient.numerator(), z).divide(value(quotient.denominator(), z));
        } else if (e instanceof Expr.Power power) {
            return power(value(power.base(), z), power.exponent());
        } else if (e instanceof Expr.Call call) {
            return call(call.function(), value(call.argument(), z));
        }
        return e instanceof Expr.Variable ? z : field.variable(variable(e));
    }

    Fraction power(Fraction base, Rational exponent) {
        if (exponent.numerator().bitLength() > 20 || exponent.denominator().bitLength() > 10) {
            throw new LimitExceededException("the exponent " + exponent + " is too large for closed forms");
        }
        int numerator = exponent.numerator().intValue();
        int index = exponent.denominator().intValue();
        Fraction whole = base.pow(Math.floorDiv(numerator, index));
        return index == 1 ? whole : whole.multiply(atom(null, index, base).pow(Math.floorMod(numerator, index)));
    }

    Fraction call(Elementary function, Fraction x) {
        return switch (function) {
            case COT -> call(Elementary.COS, x).divide(call(Elementary.SIN, x));
            case COTH -> call(Elementary.TANH, x).inverse();
            case SEC -> call(Elementary.COS, x).inverse();
            case CSC -> call(Elementary.SIN, x).inverse();
            case SECH -> call(Elementary.COSH, x).inverse();
            case CSCH -> call(Elementary.SINH, x).inverse();
            default -> atom(function, 0, x);
        };
    }

    private Fraction atom(@Nullable Elementary function, int index, Fraction argument) {
        boolean constant =
                nextConstantAtom > point && support(argument).stream().allMatch(v -> v > point);
        Atom atom = new Atom(function, index, argument, constant ? nextConstantAtom : nextAtom);
        Fraction special = atom.specialValue(argument);
        if (special != null) {
            return special;
        }
        for (Atom known : atoms) {
            int k = atom.powerOf(known);
            if (k != 0) {
                return field.variable(known.variable()).pow(k);
            }
        }
        if (constant) {
            nextConstantAtom--;
        } else {
            nextAtom--;
        }
        atoms.add(atom);
        return field.variable(atom.variable());
    }

    private int variable(Expr leaf) {
        return variables - 1 - leaves.indexOf(leaf);
    }

    private static int constantFunctions(Expr e) {
        return e.contains(Expr.Variable.class)
                ? e.parts().stream().mapToInt(FreeField::constantFunctions).sum()
                : ExprSize.of(e).functions();
    }
}
