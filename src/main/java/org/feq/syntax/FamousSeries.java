package org.feq.syntax;

import static org.feq.syntax.parser.FeqParser.LET;
import static org.feq.syntax.parser.FeqParser.OPEN;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The series that words such as "is the g.f. of the Catalan numbers (A000108)" define. */
final class FamousSeries {
    private static final String CATALAN = "1 + x*F(x)^2";
    private static final String MOTZKIN = "1 + x*F(x) + x^2*F(x)^2";
    private static final String TERNARY = "1 + x*F(x)^3";
    private static final String QUATERNARY = "1 + x*F(x)^4";

    private static final String SCHROEDER = "1 + x*F(x) + x*F(x)^2";

    /** The right side of F(x) = …, by name and by number in the OEIS. */
    private static final Map<String, String> EQUATIONS = Map.of(
            "catalan",
            CATALAN,
            "a000108",
            CATALAN,
            "motzkin",
            MOTZKIN,
            "a001006",
            MOTZKIN,
            "ternary",
            TERNARY,
            "a001764",
            TERNARY,
            "quaternary",
            QUATERNARY,
            "a002293",
            QUATERNARY,
            "a006318",
            SCHROEDER);

    /** Any other word, such as "shifted" or "e.g.f.", may change the series. */
    private static final Set<String> NEUTRAL =
            Set.of(("is be being denotes the a an gf ogf ordinary generating function series of for number numbers"
                            + " sequence tree trees oeis in cf see s ' ’ ( ) [ ] =")
                    .split(" "));

    private FamousSeries() {}

    /** The definitions of the calls such as A000108(x) in a clause. */
    static Map<String, List<Lexeme>> calledByNumber(List<Lexeme> clause) {
        Map<String, List<Lexeme>> definitions = new LinkedHashMap<>();
        for (int i = 0; i < clause.size(); i++) {
            Lexeme name = clause.get(i);
            // A000108(n) and A000108(3) are terms.
            if (Credits.isEntry(name)
                    && Lexeme.match(clause, i + 1, OPEN)
                    && ImplicitDefinitions.mentions(clause.subList(i + 1, Lexeme.closing(clause, i + 1))).stream()
                            .anyMatch(Set.of("x", "z")::contains)) {
                definition(name, List.of(name)).ifPresent(found -> definitions.put(name.text(), found));
            }
        }
        return definitions;
    }

    /** The definition of a name, if some words say no more than that it is one of these series. */
    static Optional<List<Lexeme>> definition(Lexeme name, List<Lexeme> words) {
        Set<String> equations = new HashSet<>();
        for (Lexeme word : words) {
            String text = word.lowerCase().replace(".", "").replace(" ", "");
            if (EQUATIONS.containsKey(text)) {
                equations.add(EQUATIONS.get(text));
            } else if (!NEUTRAL.contains(text) && !text.isEmpty()) {
                return Optional.empty();
            }
        }
        if (equations.size() != 1) {
            return Optional.empty();
        }
        List<Lexeme> definition = new ArrayList<>(List.of(name.as(LET)));
        String formal = name.text().equals("x") ? "t" : "x";
        String equation = ("F(x) = " + equations.iterator().next()).replace("x", formal);
        for (Lexeme lexeme : Lexeme.meaning(equation, name.span().to(Lexeme.spanOf(words)))) {
            definition.add(lexeme.text().equals("F") ? name : lexeme);
        }
        return Optional.of(definition);
    }
}
