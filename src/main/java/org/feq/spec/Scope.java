package org.feq.spec;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.feq.equation.Expr;
import org.feq.error.FeqException;
import org.feq.syntax.Builtins;
import org.feq.syntax.Span;
import org.feq.syntax.Statement;
import org.feq.syntax.Suggestions;
import org.feq.syntax.Syntax;
import org.jspecify.annotations.Nullable;

/** The names that a file introduces, and what is said about those that it does not. */
final class Scope {
    private static final Set<String> UNCOVERED = Set.of(
            "acos",
            "acot",
            "asec",
            "acsc",
            "acosh",
            "acoth",
            "abs",
            "floor",
            "ceiling",
            "gamma",
            "zeta",
            "erf",
            "lambertw",
            "productlog",
            "polylog",
            "besseli",
            "besselj",
            "hypergeom",
            "binomial");

    final String function;
    final String variable;
    final Map<String, Statement.Definition> definitions = new LinkedHashMap<>();
    final Map<String, Syntax.Name> parameters = new LinkedHashMap<>();
    final Map<String, Expr> settings;

    /** The functions of which the text speaks in words. */
    private final Set<String> described = new HashSet<>();

    Scope(String function, String variable, List<Statement> statements, Settings settings) {
        this.function = function;
        this.variable = variable;
        this.settings = settings.values();
        for (Statement statement : statements) {
            if (statement instanceof Statement.Definition definition) {
                requireNew(definition.name());
                definitions.put(definition.name().name(), definition);
            } else if (statement instanceof Statement.Parameters declaration) {
                for (Syntax.Name name : declaration.names()) {
                    requireNew(name);
                    parameters.put(name.name(), name);
                }
            } else if (statement instanceof Statement.Heading heading && heading.function() != null) {
                described.add(heading.function());
            }
        }
    }

    private void requireNew(Syntax.Name name) {
        Statement.Definition definition = definitions.get(name.name());
        Syntax.Name earlier = definition != null ? definition.name() : parameters.get(name.name());
        if (earlier != null) {
            throw name.span()
                    .invalid(
                            name.span().quoted() + " is defined twice",
                            "remove this definition, or the one in line "
                                    + earlier.span().line());
        }
        if (Builtins.isFunction(name.name())) {
            throw name.span().invalid(name.span().quoted() + " is a built-in function", "choose another name");
        }
    }

    /** This name, or the first like it that the file does not use. */
    String freshName(String wanted) {
        String name = wanted;
        for (int n = 1; isUsed(name); n++) {
            name = wanted + n;
        }
        return name;
    }

    boolean isUsed(String name) {
        return name.equals(function)
                || name.equals(variable)
                || definitions.containsKey(name)
                || parameters.containsKey(name);
    }

    /** Refuses, at the place, what needs the value of a parameter in an expression; {@code what} names it. */
    void requireValues(Expr e, Span place, String what) {
        if (e instanceof Expr.Parameter parameter) {
            throw place.invalid(
                    "a parameter in " + what + " needs a value",
                    "give it one with `--set`, as in `--set " + parameter.name() + "=2`");
        }
        e.parts().forEach(part -> requireValues(part, place, what));
    }

    /** Whether the body of a definition depends on the variable in some other way than through its argument. */
    boolean usesVariable(Statement.Definition definition) {
        return usesVariable(definition.body(), definition.formal(), new HashSet<>());
    }

    private boolean usesVariable(Syntax node, @Nullable String formal, Set<String> seen) {
        if (node instanceof Syntax.Name name && !name.name().equals(formal)) {
            Statement.Definition used = definitions.get(name.name());
            return name.name().equals(variable)
                    || (used != null && seen.add(name.name()) && usesVariable(used.body(), used.formal(), seen));
        }
        return parts(node).stream().anyMatch(part -> usesVariable(part, formal, seen));
    }

    /** Whether a formula holds this name itself, as a value or as a function. */
    static boolean mentions(Syntax node, String name) {
        return node instanceof Syntax.Name leaf
                ? leaf.name().equals(name)
                : parts(node).stream().anyMatch(part -> mentions(part, name));
    }

    private static List<Syntax> parts(Syntax node) {
        if (node instanceof Syntax.Sum sum) {
            return sum.terms();
        } else if (node instanceof Syntax.Product product) {
            return product.factors();
        } else if (node instanceof Syntax.Power power) {
            return List.of(power.base(), power.exponent());
        } else if (node instanceof Syntax.Call call) {
            return List.of(call.function(), call.argument());
        } else if (node instanceof Syntax.Indexed indexed) {
            return List.of(indexed.from(), indexed.to(), indexed.body());
        } else if (node instanceof Syntax.Group group) {
            return List.of(group.content());
        } else if (node instanceof Syntax.Negation negation) {
            return List.of(negation.operand());
        } else if (node instanceof Syntax.Reciprocal reciprocal) {
            return List.of(reciprocal.operand());
        }
        return node instanceof Syntax.Factorial factorial ? List.of(factorial.operand()) : List.of();
    }

    /** Refuses a setting for a name that is no parameter and no {@code let}. */
    void requireKnownSettings(Span equation) {
        List<String> names = valueNames();
        for (String name : new TreeSet<>(settings.keySet())) {
            if (!names.contains(name)) {
                String help = names.isEmpty()
                        ? "declare a parameter with a line such as `param p`"
                        : "it has " + String.join(", ", names.subList(0, Math.min(10, names.size())));
                throw equation.invalid(
                        "`--set` names `" + name + "`, but the file has no such parameter",
                        Suggestions.suggest(name, names, help));
            }
        }
    }

    private List<String> valueNames() {
        List<String> names = new ArrayList<>(parameters.keySet());
        for (Statement.Definition definition : definitions.values()) {
            if (definition.formal() == null) {
                names.add(definition.name().name());
            }
        }
        return names;
    }

    /** Whether a name is that of a series with an equation of its own. */
    boolean isAuxiliary(String name) {
        Statement.Definition definition = definitions.get(name);
        return definition != null && definition.formal() != null && mentions(definition.body(), name);
    }

    /** The refusal of an equation in which the unknown function does what {@code how} says. */
    FeqException nonLinear(Span place, String how) {
        return place.outside(
                "the equation is non-linear: " + function + " " + how,
                "feq solves, in any arrangement, f(z) = a(z) + m(z) f(Q(z)), f(z)^k = a(z) + m(z) f(Q(z))^k and"
                        + " f(z)^k = m(z) f(Q(z))^l, with rational k and l");
    }

    FeqException unknownValue(Syntax.Name node) {
        String name = node.name();
        Span span = node.span();
        if (name.equals(function) || definitions.containsKey(name) || Builtins.isFunction(name)) {
            return span.invalid(
                    "the function " + span.quoted() + " needs an argument", "write `" + name + "(" + variable + ")`");
        }
        if (name.equalsIgnoreCase("i")) {
            return span.outside(
                    "the constant " + span.quoted() + " is not real",
                    "feq needs real coefficients; if it is a number of your own, define it with `let " + name
                            + " = 1/2`");
        }
        List<String> names = valueNames();
        names.add(variable);
        String help = "the variable is `" + variable + "`; define a number with `let " + name + " = 1/2`, or declare"
                + " `param " + name + "`";
        String rest = name.startsWith(variable) ? name.substring(variable.length()) : "";
        if (!rest.isEmpty() && rest.chars().allMatch(Character::isDigit)) {
            help = "did you mean `" + variable + "^" + rest + "`?";
        } else if (name.endsWith(variable)
                && Builtins.isFunction(name.substring(0, name.length() - variable.length()))) {
            help = "did you mean `" + name.substring(0, name.length() - variable.length()) + "(" + variable + ")`?";
        }
        return span.invalid("unknown name " + span.quoted(), Suggestions.suggest(name, names, help));
    }

    FeqException unknownFunction(Syntax.Name node) {
        Span span = node.span();
        if (UNCOVERED.contains(Builtins.plainName(node.name()))) {
            return span.outside(
                    "the function " + span.quoted() + " is not covered",
                    "feq knows " + String.join(", ", Builtins.FUNCTIONS));
        }
        if (node.name().equals("O")) {
            return span.invalid(
                    "an equation with `O(...)` holds only up to that order",
                    "remove the term; feq needs the exact equation");
        }
        if (described.contains(node.name()) || node.name().matches("A\\d{6}")) {
            return span.invalid(
                    "feq does not know the series " + span.quoted() + ", and looks nothing up",
                    "give its closed form or its equation, as in `" + node.name() + "(x) = 1 + x*" + node.name()
                            + "(x)^2`");
        }
        List<String> names = new ArrayList<>(List.of(function));
        names.addAll(definitions.keySet());
        names.addAll(Builtins.FUNCTIONS);
        String help = "the equation is for `" + function + "`; define any other function with `let " + node.name() + "("
                + variable + ") = ...`";
        return span.invalid("unknown function " + span.quoted(), Suggestions.suggest(node.name(), names, help));
    }
}
