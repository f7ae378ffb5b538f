package org.feq.formula;

import static org.feq.formula.MathMlPrinter.element;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.feq.formula.MathNode.Place;
import org.feq.formula.MathNode.Symbol;

/** The names that occur in formulas. A user's name, whatever it is, becomes one that is harmless in each format. */
public final class SymbolNames {
    public static final Symbol Q = latin("q");
    public static final Symbol Z = latin("z");
    public static final Symbol INNER = latin("Q");
    public static final Symbol FACTOR = latin("m");
    public static final Symbol UNKNOWN = latin("t");
    public static final Symbol SIGMA = greek("σ", "sigma");
    public static final Symbol BETA = greek("β", "beta");
    public static final Symbol SUM = new Symbol("Σ", "Sum", "\\sum", "<mo>∑</mo>", "");
    public static final Symbol SPACE = new Symbol(" ", " ", "\\,", "<mspace width=\"0.17em\"/>", " ");

    /** The names that stand for something else in the formulas. */
    private static final Set<String> TAKEN = Set.of("q", "z", "sigma", "beta");

    /** The numbers that readers know by a letter. Scripts spell them otherwise. */
    private static final Set<String> NUMBERS = Set.of("e", "pi");

    /** The variables of the terms of a pole, and of the Bell polynomials. */
    private static final Pattern VARIABLES = Pattern.compile("n|x[1-9][0-9]*");

    /** Beside a small letter with digits, the names that mean nothing to GP, Mathematica, Maple or Python. */
    private static final Set<String> FREE_IN_SCRIPTS =
            Set.of("alpha", "delta", "epsilon", "kappa", "mu", "nu", "xi", "rho", "tau");

    /** The functions and settings of those systems whose names begin like those of the other parameters. */
    private static final Pattern RESERVED =
            Pattern.compile("par(apply|direuler|eval|for(each|prime|step|primestep|vec)?"
                    + "|ploth(export)?|prod|select|sum|vector|titions?|isize(max)?|se|frac)");

    private SymbolNames() {}

    /** A Latin letter, perhaps with primes. */
    public static Symbol latin(String name) {
        String letter = element("mi", name.substring(0, 1));
        String primes = name.substring(1).replace("''", "″").replace("'", "′");
        return new Symbol(
                name, name, name, primes.isEmpty() ? letter : element("msup", letter + element("mo", primes)), name);
    }

    public static Symbol greek(String letter, String name) {
        return new Symbol(letter, name, "\\" + name + " ", element("mi", letter), name);
    }

    /** An upright name such as ln or max. */
    public static Symbol word(String name) {
        return new Symbol(name, name, "\\operatorname{" + name + "}", element("mi", name), name);
    }

    /** An operator, with the spaces that it takes in text. */
    public static Symbol operator(String text, String ascii, String latex) {
        String spacing = text.startsWith(" ") ? "form=\"infix\"" : "lspace=\"0\" rspace=\"0\"";
        return new Symbol(text, ascii, latex, "<mo " + spacing + ">" + escaped(text.strip()) + "</mo>", ascii);
    }

    /** Q1, Q2, …: an index that is a subscript only in LaTeX and MathML. */
    public static Symbol indexed(Symbol base, String index) {
        Symbol set = subscripted(base, index);
        return new Symbol(base.unicode() + index, base.ascii() + index, set.latex(), set.mathMl(), set.script());
    }

    /** A_2(σ) and the like; the script's name is A2. */
    public static Symbol member(Symbol base, int index, Symbol argument) {
        return applied(subscripted(base, Integer.toString(index)), argument);
    }

    /** Ψ^(3)(q) and the like; the script's name is Psi3. */
    public static Symbol derivative(Symbol base, String order) {
        MathNode raised = new MathNode.Script(base, Place.HIGH, new MathNode.Bracket(index(order)));
        return applied(frozen(raised, base.script() + order), Q);
    }

    public static Symbol applied(Symbol function, Symbol argument) {
        return frozen(new MathNode.Apply(function, argument), function.script());
    }

    /** A whole formula as one symbol, with this name in scripts. */
    public static Symbol frozen(MathNode node, String script) {
        ClosedForm formula = new ClosedForm(node);
        return new Symbol(formula.text(), formula.ascii(), formula.latex(), formula.mathMl(), script);
    }

    /** base_index; the script's name has no underscore. */
    public static Symbol subscripted(Symbol base, String index) {
        Symbol set = frozen(new MathNode.Script(base, Place.LOW, index(index)), base.script() + index);
        return new Symbol(
                base.unicode() + "_" + index, base.ascii() + "_" + index, set.latex(), set.mathMl(), set.script());
    }

    /** A user's name: phi is φ, and what follows an underscore is a subscript. In a .feq file it stays as it is. */
    public static Symbol user(String name) {
        int underscore = name.indexOf('_');
        Symbol shown = underscore <= 0 || underscore == name.length() - 1
                ? shown(name)
                : frozen(
                        new MathNode.Script(
                                shown(name.substring(0, underscore)), Place.LOW, shown(name.substring(underscore + 1))),
                        name);
        String unicode = name.codePoints().allMatch(c -> c == '_' || Character.isLetterOrDigit(c))
                ? Greek.letter(name)
                : spelled(name);
        return new Symbol(unicode, spelled(name), shown.latex(), shown.mathMl(), name);
    }

    /** One symbol for each name, all distinct in scripts and from feq's own symbols. */
    public static List<Symbol> parameters(List<String> names) {
        return parameters(names, List.of());
    }

    /** The same for the parameters and then the constants. A script assigns to a constant, so no variable may share its name. */
    public static List<Symbol> parameters(List<String> parameters, List<String> constants) {
        List<Symbol> symbols = new ArrayList<>();
        Set<String> used = new HashSet<>();
        for (String name :
                Stream.concat(parameters.stream(), constants.stream()).toList()) {
            boolean variable = symbols.size() >= parameters.size()
                    && VARIABLES.matcher(name).matches();
            Symbol shown = variable || TAKEN.contains(spelled(name)) || NUMBERS.contains(spelled(name))
                    ? subscripted(user(name), "par")
                    : user(name);
            String script = !variable && isFreeInScripts(name)
                    ? name
                    : "par" + spelled(name).replace("_", "");
            while (RESERVED.matcher(script).matches() || !used.add(script)) {
                script += "x";
            }
            symbols.add(new Symbol(shown.unicode(), shown.ascii(), shown.latex(), shown.mathMl(), script));
        }
        return symbols;
    }

    private static MathNode index(String index) {
        return Character.isDigit(index.charAt(0))
                ? new MathNode.Decimal(index)
                : index.length() == 1 ? latin(index) : word(index);
    }

    private static boolean isFreeInScripts(String name) {
        return (name.matches("[a-z][0-9]*") && !TAKEN.contains(name) && !name.equals(UNKNOWN.script()))
                || FREE_IN_SCRIPTS.contains(name);
    }

    /** The LaTeX and MathML of a name without a subscript. */
    private static Symbol shown(String name) {
        String letters = Greek.letter(name);
        if (letters.length() == 1 && !Greek.name(letters.charAt(0)).isEmpty()) {
            return greek(letters, Greek.name(letters.charAt(0)));
        } else if (name.matches("[A-Za-z]")) {
            return latin(name);
        } else if (name.matches("[0-9]+")) {
            return frozen(index(name), name);
        } else if (name.matches("[A-Za-z][0-9]+")) {
            return indexed(latin(name.substring(0, 1)), name.substring(1));
        }
        StringBuilder latex = new StringBuilder();
        for (int c : name.codePoints().toArray()) {
            if (c < 128 && Character.isLetterOrDigit(c)) {
                latex.append((char) c);
            } else if (!Greek.name(c).isEmpty()) {
                latex.append("{\\").append(Greek.name(c)).append('}');
            } else {
                // pdfLaTeX has no such character in math mode.
                latex.append(c == '_' ? "\\_" : String.format(Locale.ROOT, "\\mathtt{U{+}%04X}", c));
            }
        }
        return new Symbol(name, name, "\\mathit{" + latex + "}", element("mi", escaped(name)), name);
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    /** The name in ASCII letters, digits and underscores. */
    private static String spelled(String name) {
        StringBuilder ascii = new StringBuilder();
        for (int point : name.codePoints().toArray()) {
            if (point < 128 && (Character.isLetterOrDigit(point) || point == '_')) {
                ascii.append((char) point);
            } else if (!Greek.name(point).isEmpty()) {
                ascii.append(Greek.name(point));
            } else {
                ascii.append('u').append(Integer.toHexString(point));
            }
        }
        return ascii.toString();
    }
}
