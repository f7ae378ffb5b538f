package org.feq.symja;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.feq.equation.Expr;

/** Walks over expressions. */
public final class Trees {
    private Trees() {}

    /** The direct parts. */
    public static List<Expr> parts(Expr e) {
        if (e instanceof Expr.Sum sum) {
            return sum.terms();
        } else if (e instanceof Expr.Product product) {
            return product.factors();
        } else if (e instanceof Expr.Quotient quotient) {
            return List.of(quotient.numerator(), quotient.denominator());
        } else if (e instanceof Expr.Power power) {
            return List.of(power.base());
        }
        return e instanceof Expr.Call call ? List.of(call.argument()) : List.of();
    }

    /** The same node, with each direct part changed. */
    public static Expr map(Expr e, UnaryOperator<Expr> change) {
        List<Expr> parts = parts(e).stream().map(change).toList();
        if (e instanceof Expr.Sum) {
            return new Expr.Sum(parts);
        } else if (e instanceof Expr.Product) {
            return new Expr.Product(parts);
        } else if (e instanceof Expr.Quotient) {
            return new Expr.Quotient(parts.get(0), parts.get(1));
        } else if (e instanceof Expr.Power power) {
            return new Expr.Power(parts.get(0), power.exponent());
        }
        return e instanceof Expr.Call call ? new Expr.Call(call.function(), parts.get(0)) : e;
    }

    /** e with a value in place of z. */
    public static Expr at(Expr e, Expr value) {
        return e instanceof Expr.Variable ? value : map(e, part -> at(part, value));
    }

    /** Whether any node passes the test. */
    public static boolean any(Expr e, Predicate<Expr> test) {
        return test.test(e) || parts(e).stream().anyMatch(part -> any(part, test));
    }

    /** The number of nodes, with a number counted once for every 16 bits, up to a little past the bound. */
    public static int size(Expr e, int bound) {
        int size = e instanceof Expr.Constant constant ? 1 + constant.value().bitLength() / 16 : 1;
        for (Expr part : parts(e)) {
            if (size <= bound) {
                size += size(part, bound - size);
            }
        }
        return size;
    }
}
