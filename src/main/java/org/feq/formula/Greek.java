package org.feq.formula;

import java.util.List;

/** The Greek letters that LaTeX has commands for, which users write as φ or as phi. */
public final class Greek {
    private static final String LETTERS = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩ";
    private static final List<String> NAMES = List.of(
            "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa", "lambda", "mu", "nu",
            "xi", "pi", "rho", "sigma", "tau", "upsilon", "phi", "chi", "psi", "omega", "Gamma", "Delta", "Theta",
            "Lambda", "Xi", "Pi", "Sigma", "Upsilon", "Phi", "Psi", "Omega");

    private Greek() {}

    /** φ for phi; any other word as it is. */
    static String letter(String word) {
        int index = NAMES.indexOf(word);
        return index < 0 ? word : LETTERS.substring(index, index + 1);
    }

    /** phi for φ; the empty text for any other character. */
    public static String name(int letter) {
        int index = LETTERS.indexOf(letter);
        return index < 0 ? "" : NAMES.get(index);
    }
}
