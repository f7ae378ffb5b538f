package org.feq.syntax;

import java.util.List;

/** Refuses the products without a sign that readers take in different ways. */
final class Juxtaposition {
    private Juxtaposition() {}

    /** Checks a factor that follows others with no sign between. */
    static void requireOneReading(List<Syntax> before, Syntax factor) {
        Syntax previous = before.get(before.size() - 1);
        Span both = previous.span().to(factor.span());
        String left = previous.span().brief();
        String right = factor.span().brief();
        if (previous instanceof Syntax.Name name && Builtins.isFunction(name.name())) {
            throw both.invalid("the argument of " + left + " needs brackets", "write `" + left + "(" + right + ")`");
        }
        if (previous instanceof Syntax.Power power
                && power.base() instanceof Syntax.Name name
                && Builtins.isFunction(name.name())) {
            throw both.invalid(
                    both.quoted() + " can be read as a power or as an iterate",
                    "write the power after the argument, as in `sin(z)^2`, and `asin` for the inverse of `sin`");
        }
        Syntax base = factor instanceof Syntax.Power power ? power.base() : factor;
        // A product without brackets is a fraction such as ½.
        if (base instanceof Syntax.Literal || base instanceof Syntax.Product) {
            throw both.invalid(
                    "a sign is missing before the number " + base.span().brief(),
                    previous instanceof Syntax.Literal
                            ? "write a number without spaces, and a list with commas"
                            : "write `" + left + "^" + right + "` for a power, or `" + left + "*" + right
                                    + "` for a product");
        }
        boolean touching = previous.span().end() == factor.span().start();
        if (factor instanceof Syntax.Group group
                && group.content() instanceof Syntax.Literal
                && !(touching && (previous instanceof Syntax.Literal || previous instanceof Syntax.Name))) {
            throw factor.span()
                    .invalid(
                            factor.span().quoted() + " can be read two ways: as a factor, or as a label",
                            "write `*` before a factor, and `#` before a remark");
        }
        if (previous instanceof Syntax.Reciprocal) {
            Span dividend = before.get(before.size() - 2).span();
            String top = dividend.brief();
            throw dividend.to(both)
                    .invalid(
                            dividend.to(both).quoted() + " can be read two ways",
                            "write `" + top + "/" + left + "*" + right + "` or `" + top + "/(" + left + "*" + right
                                    + ")`");
        }
    }
}
