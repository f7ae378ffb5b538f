package org.feq.output.math;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.feq.Formula;

/**
 * Words without markup, with formulas between them.
 *
 * @param words the text before, between and after the formulas; it can hold users' names
 */
public record Sentence(List<String> words, List<Formula> formulas) {
    /** Each {@code #} of the pattern stands for the next formula. */
    public static Sentence of(String pattern, Formula... formulas) {
        return new Sentence(List.of(pattern.split("#", -1)), List.of(formulas));
    }

    /** Any text, without formulas. */
    static Sentence plain(String text) {
        return new Sentence(List.of(text), List.of());
    }

    /** One or more, with a separator between them. */
    static Sentence joined(String separator, List<Sentence> parts) {
        return parts.stream().reduce((a, b) -> a.join(separator, b)).orElseThrow();
    }

    /** This sentence, a space and the next. */
    public Sentence then(Sentence next) {
        return join(" ", next);
    }

    /** With a mark after it. */
    Sentence ended(String mark) {
        return join("", plain(mark));
    }

    private Sentence join(String separator, Sentence next) {
        List<String> allWords = new ArrayList<>(words.subList(0, words.size() - 1));
        allWords.add(words.get(words.size() - 1) + separator + next.words.get(0));
        allWords.addAll(next.words.subList(1, next.words.size()));
        List<Formula> allFormulas = new ArrayList<>(formulas);
        allFormulas.addAll(next.formulas);
        return new Sentence(allWords, allFormulas);
    }

    /** The sentence, with its words escaped and its formulas written by the given rules. */
    public String render(UnaryOperator<String> escape, Function<Formula, String> formula) {
        StringBuilder result = new StringBuilder(escape.apply(words.get(0)));
        for (int i = 0; i < formulas.size(); i++) {
            result.append(formula.apply(formulas.get(i))).append(escape.apply(words.get(i + 1)));
        }
        return result.toString();
    }

    public String text() {
        return render(UnaryOperator.identity(), Formula::text);
    }
}
