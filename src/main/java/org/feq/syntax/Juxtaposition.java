package org.feq.syntax;

import java.util.List;

/** Refuses the products without a sign that readers take in different ways. */
final class Juxtaposition {
    private Juxtaposition() {}

    /** Checks a factor that follows others with no sign between. */
    static void requireOneReading(List<Node> before, Node factor) {
        Node previous = before.get(before.size() - 1);
        Span both = previous.span().to(factor.span());
        String left = previous.span().brief();
        String right = factor.span().brief();
        if (previous instanceof Node.Name name && Builtins.isFunction(name.name())) {
            throw both.invalid("the argument of " + left + " needs brackets", "write `" + left + "(" + right + ")`");
        }
        if (previous instanceof Node.Power power
                && power.base() instanceof Node.Name name
                && Builtins.isFunction(name.name())) {
            throw both.invalid(
                    both.quoted() + " can be read as a power or as an iterate",
                    "write the power after the argument, as in `sin(z)^2`, and `asin` for the inverse of `sin`");
        }
        Node base = factor instanceof Node.Power power ? power.base() : factor;
        // A product without brackets is a fraction such as ½.
        if (base instanceof Node.Literal || base instanceof Node.Product) {
            throw both.invalid(
                    "a sign is missing before the number " + base.span().brief(),
                    previous instanceof Node.Literal
                            ? "write a number without spaces, and a list with commas"
                            : "write `" + left + "^" + right + "` for a power, or `" + left + "*" + right
                                    + "` for a product");
        }
        boolean touching = previous.span().end() == factor.span().start();
        if (factor instanceof Node.Group group
                && group.content() instanceof Node.Literal
                && !(touching && (previous instanceof Node.Literal || previous instanceof Node.Name))) {
            throw factor.span()
                    .invalid(
                            factor.span().quoted() + " can be read two ways: as a factor, or as a label",
                            "write `*` before a factor, and `#` before a remark");
        }
        if (previous instanceof Node.Reciprocal) {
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
