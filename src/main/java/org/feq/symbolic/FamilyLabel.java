package org.feq.symbolic;

import org.feq.formula.MathNode;
import org.feq.formula.MathNode.Place;
import org.feq.formula.MathNode.Symbol;
import org.feq.formula.SymbolNames;

/**
 * What tells the symbols of one sheet from those of the others.
 *
 * @param point the point's number, or 0 if there is only one
 * @param power the k of the exponent k s, or 0 if one sheet serves all
 * @param main whether this is the point that comes first, whose names in scripts have no number
 */
record FamilyLabel(int point, int power, boolean main) {
    static final FamilyLabel ONLY = new FamilyLabel(0, 0, true);

    FamilyLabel withPower(int k) {
        return new FamilyLabel(point, k, main);
    }

    /** A_{r,point}^(power)(variable), which scripts call A2p3k2 for r = 2 at point 3 and k = 2. */
    Symbol member(Symbol letter, int r, Symbol variable) {
        if (point == 0 && power == 0) {
            return SymbolNames.member(letter, r, variable);
        }
        MathNode head =
                new MathNode.Script(letter, Place.LOW, new MathNode.Decimal(r + (point > 0 ? "," + point : "")));
        if (power > 0) {
            head = new MathNode.Script(head, Place.HIGH, new MathNode.Bracket(MathNode.of(power)));
        }
        String script = letter.script() + r + (main ? "" : "p" + point) + (power > 1 ? "k" + power : "");
        return SymbolNames.applied(SymbolNames.frozen(head, script), variable);
    }

    /** ζ. In scripts it always has a number, as zeta is a function there. */
    Symbol location() {
        Symbol zeta = SymbolNames.greek("ζ", "zeta");
        return point == 0 ? SymbolNames.frozen(zeta, "zeta1") : SymbolNames.subscripted(zeta, Integer.toString(point));
    }

    Symbol beta() {
        return main ? SymbolNames.BETA : SymbolNames.subscripted(SymbolNames.BETA, Integer.toString(point));
    }
}
