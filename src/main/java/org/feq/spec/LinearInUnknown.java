package org.feq.spec;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.feq.equation.Expr;
import org.feq.syntax.Span;

/** A known function plus known multiples of the unknown function at known arguments. */
record LinearInUnknown(Expr known, List<Term> terms) {
    static final LinearInUnknown ONE = of(ExprArithmetic.ONE);

    /** coefficient·f(argument), with the place of its first call. */
    record Term(Expr coefficient, Expr argument, Span span) {}

    static LinearInUnknown of(Expr known) {
        return new LinearInUnknown(known, List.of());
    }

    boolean isKnown() {
        return terms.isEmpty();
    }

    LinearInUnknown scale(Expr factor, ExprArithmetic tidy) {
        List<Term> scaled = new ArrayList<>();
        for (Term term : ExprArithmetic.isZero(factor) ? List.<Term>of() : terms) {
            scaled.add(new Term(tidy.multiply(factor, term.coefficient), term.argument, term.span));
        }
        return new LinearInUnknown(tidy.multiply(factor, known), scaled);
    }

    /** The sum, in which terms whose arguments are written alike are one. */
    static LinearInUnknown sum(List<LinearInUnknown> summands, Budget budget) {
        ExprArithmetic tidy = new ExprArithmetic(budget);
        List<Expr> known = new ArrayList<>();
        Map<Expr, Term> merged = new LinkedHashMap<>();
        for (LinearInUnknown summand : summands) {
            known.add(summand.known);
            for (Term term : summand.terms) {
                Term like = merged.get(budget.admit(term.argument));
                merged.put(term.argument, like == null ? term : plus(like, term, tidy));
            }
        }
        List<Term> terms = new ArrayList<>();
        for (Term term : merged.values()) {
            if (!ExprArithmetic.isZero(term.coefficient)) {
                terms.add(term);
            }
        }
        return new LinearInUnknown(tidy.sum(known), terms);
    }

    /** The sum of two terms with equal arguments. */
    static Term plus(Term x, Term y, ExprArithmetic tidy) {
        return new Term(tidy.sum(List.of(x.coefficient, y.coefficient)), x.argument, x.span);
    }

    /** Whether the two are written alike. */
    boolean isLike(LinearInUnknown other) {
        boolean like = known.equals(other.known) && terms.size() == other.terms.size();
        for (int i = 0; like && i < terms.size(); i++) {
            like = terms.get(i).argument.equals(other.terms.get(i).argument)
                    && terms.get(i).coefficient.equals(other.terms.get(i).coefficient);
        }
        return like;
    }
}
