package org.feq.equation.reading;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.feq.equation.Expr;
import org.feq.syntax.Span;

/** A known function plus known multiples of the unknown function at known arguments. */
record Linear(Expr known, List<Term> terms) {
    static final Linear ONE = of(Tidy.ONE);

    /** coefficient·f(argument), with the place of its first call. */
    record Term(Expr coefficient, Expr argument, Span span) {}

    static Linear of(Expr known) {
        return new Linear(known, List.of());
    }

    boolean isKnown() {
        return terms.isEmpty();
    }

    Linear scale(Expr factor, Tidy tidy) {
        List<Term> scaled = new ArrayList<>();
        for (Term term : Tidy.isZero(factor) ? List.<Term>of() : terms) {
            scaled.add(new Term(tidy.multiply(factor, term.coefficient), term.argument, term.span));
        }
        return new Linear(tidy.multiply(factor, known), scaled);
    }

    /** The sum, in which terms whose arguments are written alike are one. */
    static Linear sum(List<Linear> summands, Budget budget) {
        Tidy tidy = new Tidy(budget);
        List<Expr> known = new ArrayList<>();
        Map<Expr, Term> merged = new LinkedHashMap<>();
        for (Linear summand : summands) {
            known.add(summand.known);
            for (Term term : summand.terms) {
                Term like = merged.get(budget.admit(term.argument));
                merged.put(term.argument, like == null ? term : plus(like, term, tidy));
            }
        }
        List<Term> terms = new ArrayList<>();
        for (Term term : merged.values()) {
            if (!Tidy.isZero(term.coefficient)) {
                terms.add(term);
            }
        }
        return new Linear(tidy.sum(known), terms);
    }

    /** The sum of two terms with equal arguments. */
    static Term plus(Term x, Term y, Tidy tidy) {
        return new Term(tidy.sum(List.of(x.coefficient, y.coefficient)), x.argument, x.span);
    }

    /** Whether the two are written alike. */
    boolean isLike(Linear other) {
        boolean like = known.equals(other.known) && terms.size() == other.terms.size();
        for (int i = 0; like && i < terms.size(); i++) {
            like = terms.get(i).argument.equals(other.terms.get(i).argument)
                    && terms.get(i).coefficient.equals(other.terms.get(i).coefficient);
        }
        return like;
    }
}
