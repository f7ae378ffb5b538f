package org.feq.syntax;

import static org.feq.syntax.parser.FeqParser.COMMA;
import static org.feq.syntax.parser.FeqParser.EQUALS;
import static org.feq.syntax.parser.FeqParser.NAME;
import static org.feq.syntax.parser.FeqParser.OPEN;
import static org.feq.syntax.parser.FeqParser.POWER;
import static org.feq.syntax.parser.FeqParser.RANGE;
import static org.feq.syntax.parser.FeqParser.UNDERSCORE;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Recognises sums and products over an index, in the spellings of the OEIS, LaTeX, GP, Maple and Mathematica. */
final class IndexedSums {
    private static final Set<String> SUMS = Set.of("sum", "add", "summation");
    private static final Set<String> PRODUCTS = Set.of("product", "prod", "mul");
    private static final Set<String> INFINITY = Set.of("oo", "inf", "infty", "infinity", "∞");

    private IndexedSums() {}

    static boolean isProduct(Lexeme sign) {
        return PRODUCTS.contains(sign.lowerCase());
    }

    /** The index of a sum or a product between finite bounds that starts at a position, if one does. */
    static Optional<String> index(List<Lexeme> clause, int i) {
        if (!clause.get(i).isWord(SUMS) && !clause.get(i).isWord(PRODUCTS)) {
            return Optional.empty();
        }
        boolean lowered = Lexeme.match(clause, i + 1, UNDERSCORE, OPEN, NAME, EQUALS);
        if (!lowered && !Lexeme.match(clause, i + 1, OPEN)) {
            return Optional.empty();
        }
        int open = lowered ? i + 2 : i + 1;
        int end = Lexeme.closing(clause, open);
        boolean raised = lowered && Lexeme.match(clause, end + 1, POWER);
        if (lowered && !raised && Lexeme.find(clause.subList(open, end), RANGE) < 0) {
            return Optional.empty();
        }
        for (Lexeme lexeme : clause.subList(open, Math.min(clause.size(), raised ? end + 5 : end))) {
            if (INFINITY.contains(lexeme.lowerCase())) {
                return Optional.empty();
            }
        }
        for (int at = open, depth = 0; at < end; at++) {
            depth += clause.get(at).nesting();
            if (depth == 1 && (at == open || clause.get(at).is(COMMA)) && Lexeme.match(clause, at + 1, NAME, EQUALS)) {
                return Optional.of(clause.get(at + 1).text());
            }
            if (depth == 1 && Lexeme.match(clause, at, COMMA, OPEN, NAME, COMMA)) {
                return Optional.of(clause.get(at + 2).text());
            }
        }
        return Optional.empty();
    }

    /** The indices of all such sums and products in a clause. */
    static Set<String> indices(List<Lexeme> clause) {
        Set<String> indices = new HashSet<>();
        for (int i = 0; i < clause.size(); i++) {
            index(clause, i).ifPresent(indices::add);
        }
        return indices;
    }
}
