package org.feq.output.math;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.feq.Formula;

/**
 * feq's own words, in ASCII without markup, with formulas between them.
 *
 * @param words the text before, between and after the formulas
 */
public record Sentence(List<String> words, List<Formula> formulas) {
    /** Each {@code #} of the pattern stands for the next formula. */
    public static Sentence of(String pattern, Formula... formulas) {
        return new Sentence(List.of(pattern.split("#", -1)), List.of(formulas));
    }

    /** This sentence, a space and the next. */
    public Sentence then(Sentence next) {
        List<String> allWords = new ArrayList<>(words.subList(0, words.size() - 1));
        allWords.add(words.get(words.size() - 1) + " " + next.words.get(0));
        allWords.addAll(next.words.subList(1, next.words.size()));
        List<Formula> allFormulas = new ArrayList<>(formulas);
        allFormulas.addAll(next.formulas);
        return new Sentence(allWords, allFormulas);
    }

    /** The sentence, with each formula written by the given rule. */
    public String render(Function<Formula, String> formula) {
        StringBuilder result = new StringBuilder(words.get(0));
        for (int i = 0; i < formulas.size(); i++) {
            result.append(formula.apply(formulas.get(i))).append(words.get(i + 1));
        }
        return result.toString();
    }

    public String text() {
        return render(Formula::text);
    }

    public String latex() {
        return render(formula -> "$" + formula.latex().strip() + "$");
    }
}
