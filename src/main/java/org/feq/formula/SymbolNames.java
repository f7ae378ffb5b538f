package org.feq.formula;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.feq.formula.MathNode.Symbol;

/** The names that occur in formulas. A parameter's name, whatever it is, becomes one that is harmless in each format. */
public final class SymbolNames {
    public static final Symbol Q = latin("q");
    public static final Symbol Z = latin("z");
    public static final Symbol INNER = latin("Q");
    public static final Symbol FACTOR = latin("m");
    public static final Symbol UNKNOWN = latin("t");
    public static final Symbol SIGMA = greek("σ", "sigma");
    public static final Symbol BETA = greek("β", "beta");

    private static final String GREEK = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";
    private static final List<String> GREEK_NAMES = List.of(("alpha beta gamma delta epsilon zeta eta theta iota kappa"
                    + " lambda mu nu xi pi rho sigma tau upsilon phi chi psi omega"
                    + " Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega")
            .split(" ", -1));

    /** The names that stand for something else in the formulas. */
    private static final Set<String> TAKEN = Set.of("q", "z", "sigma", "beta");

    /** Beside a small letter with digits, the names that mean nothing to GP, Mathematica, Maple or Python. */
    private static final Set<String> FREE_IN_SCRIPTS =
            Set.of("alpha", "delta", "epsilon", "kappa", "mu", "nu", "xi", "rho", "tau");

    /** The functions and settings of those systems whose names begin like those of the other parameters. */
    private static final Pattern RESERVED =
            Pattern.compile("par(apply|direuler|eval|for(each|prime|step|primestep|vec)?"
                    + "|ploth(export)?|prod|select|sum|vector|titions?|isize(max)?|se|frac)");

    private SymbolNames() {}

    public static Symbol latin(String letter) {
        return new Symbol(letter, letter, letter, element("mi", letter), letter);
    }

    public static Symbol greek(String letter, String name) {
        return new Symbol(letter, name, "\\" + name + " ", element("mi", letter), name);
    }

    /** Q1, Q2, …: an index that is a subscript where the format has them. */
    public static Symbol indexed(Symbol base, String index) {
        return indexed(base, "", index);
    }

    /** A_2(σ) and the like; the script's name is A2. */
    public static Symbol member(Symbol base, int index, Symbol argument) {
        return applied(indexed(base, "_", Integer.toString(index)), argument);
    }

    /** Ψ^(3)(q) and the like; the script's name is Psi3. */
    public static Symbol derivative(Symbol base, String order) {
        String bracketed = "(" + order + ")";
        return applied(
                new Symbol(
                        base.unicode() + "^" + bracketed,
                        base.ascii() + "^" + bracketed,
                        base.latex() + "^{" + bracketed + "}",
                        element("msup", base.mathMl() + element("mtext", bracketed)),
                        base.script() + order),
                Q);
    }

    public static Symbol applied(Symbol function, Symbol argument) {
        return new Symbol(
                function.unicode() + "(" + argument.unicode() + ")",
                function.ascii() + "(" + argument.ascii() + ")",
                function.latex() + "(" + argument.latex().strip() + ")",
                element("mrow", function.mathMl() + element("mrow", "<mo>(</mo>" + argument.mathMl() + "<mo>)</mo>")),
                function.script());
    }

    /** One symbol for each name, all distinct in scripts. */
    public static List<Symbol> parameters(List<String> names) {
        List<Symbol> symbols = new ArrayList<>();
        Set<String> used = new HashSet<>();
        for (String name : names) {
            Symbol shown = shown(name);
            String script = isFreeInScripts(name) ? name : "par" + spelled(name).replace("_", "");
            while (RESERVED.matcher(script).matches() || !used.add(script)) {
                script += "x";
            }
            symbols.add(new Symbol(shown.unicode(), shown.ascii(), shown.latex(), shown.mathMl(), script));
        }
        return symbols;
    }

    static String element(String tag, String content) {
        return "<" + tag + ">" + content + "</" + tag + ">";
    }

    private static Symbol indexed(Symbol base, String separator, String index) {
        boolean number = Character.isDigit(index.charAt(0));
        return new Symbol(
                base.unicode() + separator + index,
                base.ascii() + separator + index,
                base.latex() + "_{" + (index.length() > 1 && !number ? "\\mathrm{" + index + "}" : index) + "}",
                element("msub", base.mathMl() + element(number ? "mn" : "mi", index)),
                base.script() + index);
    }

    private static boolean isFreeInScripts(String name) {
        return (name.matches("[a-z][0-9]*") && !TAKEN.contains(name) && !name.equals(UNKNOWN.script()))
                || FREE_IN_SCRIPTS.contains(name);
    }

    private static Symbol shown(String name) {
        String ascii = spelled(name);
        int greek = GREEK_NAMES.indexOf(ascii);
        Symbol symbol;
        if (greek >= 0) {
            symbol = greek(GREEK.substring(greek, greek + 1), ascii);
        } else if (name.matches("[A-Za-z]")) {
            symbol = latin(name);
        } else if (name.matches("[A-Za-z][0-9]+")) {
            symbol = indexed(latin(name.substring(0, 1)), name.substring(1));
        } else {
            String plain = name.codePoints().allMatch(Character::isLetterOrDigit) ? name : ascii;
            symbol = new Symbol(
                    plain, ascii, "\\mathit{" + ascii.replace("_", "\\_") + "}", element("mi", plain), ascii);
        }
        return TAKEN.contains(ascii) ? indexed(symbol, "_", "par") : symbol;
    }

    /** The name in ASCII letters, digits and underscores. */
    private static String spelled(String name) {
        StringBuilder ascii = new StringBuilder();
        for (int point : name.codePoints().toArray()) {
            if (point < 128 && (Character.isLetterOrDigit(point) || point == '_')) {
                ascii.append((char) point);
            } else if (GREEK.indexOf(point) >= 0) {
                ascii.append(GREEK_NAMES.get(GREEK.indexOf(point)));
            } else {
                ascii.append('u').append(Integer.toHexString(point));
            }
        }
        return ascii.toString();
    }
}
