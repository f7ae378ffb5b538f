package org.feq.spec;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.feq.algebra.Rational;
import org.feq.error.FeqException;
import org.feq.syntax.Builtins;
import org.feq.syntax.Span;
import org.feq.syntax.Statement;
import org.feq.syntax.Suggestions;
import org.feq.syntax.Syntax;

/** The names that a file introduces, and what is said about those that it does not. */
final class Scope {
    private static final Set<String> IRRATIONAL = Set.of("e", "E", "pi", "Pi", "π", "i", "I");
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
    final Map<String, Rational> settings;

    Scope(String function, String variable, List<Statement> statements, Map<String, Rational> settings) {
        this.function = function;
        this.variable = variable;
        this.settings = Map.copyOf(settings);
        for (Statement statement : statements) {
            if (statement instanceof Statement.Definition definition) {
                requireNew(definition.name());
                definitions.put(definition.name().name(), definition);
            } else if (statement instanceof Statement.Parameters declaration) {
                for (Syntax.Name name : declaration.names()) {
                    requireNew(name);
                    parameters.put(name.name(), name);
                }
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

    FeqException unknownValue(Syntax.Name node) {
        String name = node.name();
        Span span = node.span();
        if (name.equals(function) || definitions.containsKey(name) || Builtins.isFunction(name)) {
            return span.invalid(
                    "the function " + span.quoted() + " needs an argument", "write `" + name + "(" + variable + ")`");
        }
        if (IRRATIONAL.contains(name)) {
            return span.outside(
                    "the constant " + span.quoted() + " is not rational",
                    "feq needs rational coefficients; an exponential is written `e^(2*" + variable + ")` or `exp(2*"
                            + variable + ")`");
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
        List<String> names = new ArrayList<>(List.of(function));
        names.addAll(definitions.keySet());
        names.addAll(Builtins.FUNCTIONS);
        String help = "the equation is for `" + function + "`; define any other function with `let " + node.name() + "("
                + variable + ") = ...`";
        return span.invalid("unknown function " + span.quoted(), Suggestions.suggest(node.name(), names, help));
    }
}
