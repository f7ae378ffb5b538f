package org.feq.syntax;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.feq.syntax.parser.FeqParser;
import org.jspecify.annotations.Nullable;

/** Runs the parser on one statement and turns its parse tree into a {@link Statement} or a {@link Syntax}. */
final class TreeBuilder {
    private final List<Lexeme> lexemes;
    private final FeqParser parser;
    private int nesting;

    private TreeBuilder(List<Lexeme> lexemes) {
        if (!lexemes.get(0).is(FeqParser.TITLE)) {
            SyntaxErrors.requireMatchedBrackets(lexemes);
        }
        this.lexemes = lexemes;
        List<Token> tokens = new ArrayList<>();
        for (Lexeme lexeme : lexemes) {
            tokens.add(new CommonToken(lexeme.type(), lexeme.text()));
        }
        tokens.add(new CommonToken(Token.EOF, ""));
        parser = new FeqParser(new CommonTokenStream(new ListTokenSource(tokens)));
        parser.removeErrorListeners();
        parser.setErrorHandler(new BailErrorStrategy());
        parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
    }

    static Statement statement(List<Lexeme> lexemes) {
        SyntaxErrors.requireNoMisspeltKeyword(lexemes);
        TreeBuilder builder = new TreeBuilder(lexemes);
        try {
            return builder.read(builder.parser.statement());
        } catch (ParseCancellationException e) {
            throw SyntaxErrors.at(lexemes, builder.parser.getCurrentToken().getTokenIndex(), true);
        }
    }

    static Syntax formula(List<Lexeme> lexemes) {
        TreeBuilder builder = new TreeBuilder(lexemes);
        try {
            return builder.sum(builder.parser.formula().sum());
        } catch (ParseCancellationException e) {
            throw SyntaxErrors.at(lexemes, builder.parser.getCurrentToken().getTokenIndex(), false);
        }
    }

    private Statement read(FeqParser.StatementContext tree) {
        Span span = Lexeme.spanOf(lexemes);
        if (tree.title() != null) {
            return new Statement.Title(span, Literals.string(lexeme(tree.title().STRING())));
        }
        if (tree.setting() != null) {
            return new Statement.Setting(
                    span, lexemes.get(0).lowerCase(), sum(tree.setting().sum()));
        }
        if (tree.definition() != null) {
            FeqParser.DefinitionContext let = tree.definition();
            String formal = let.formal == null ? null : let.formal.getText();
            return new Statement.Definition(span, name(let.NAME(0)), formal, sum(let.sum()));
        }
        if (tree.parameters() != null) {
            return new Statement.Parameters(
                    span, tree.parameters().NAME().stream().map(this::name).toList());
        }
        if (tree.expectation() != null) {
            FeqParser.ExpectationContext expect = tree.expectation();
            String quotation = expect.STRING() == null ? null : Literals.string(lexeme(expect.STRING()));
            return new Statement.Expect(
                    span, name(expect.NAME()), list(expect.subject), list(expect.values), quotation);
        }
        return new Statement.Relation(span, sums(tree.relation().sum()));
    }

    private List<Syntax> list(FeqParser.@Nullable ListContext tree) {
        return tree == null ? List.of() : sums(tree.sum());
    }

    private List<Syntax> sums(List<FeqParser.SumContext> trees) {
        List<Syntax> nodes = new ArrayList<>();
        for (FeqParser.SumContext tree : trees) {
            nodes.add(sum(tree));
        }
        return List.copyOf(nodes);
    }

    private Syntax sum(FeqParser.SumContext tree) {
        List<Syntax> terms = new ArrayList<>();
        for (int i = 0; i < tree.getChildCount(); i += 2) {
            Syntax term = product((FeqParser.ProductContext) tree.getChild(i));
            boolean subtracted = i > 0 && lexeme(tree.getChild(i - 1)).is(FeqParser.MINUS);
            terms.add(subtracted ? new Syntax.Negation(term.span(), term) : term);
        }
        return terms.size() == 1 ? terms.get(0) : new Syntax.Sum(span(tree), List.copyOf(terms));
    }

    private Syntax product(FeqParser.ProductContext tree) {
        return product(tree, 0);
    }

    /** The product of the children from one on. */
    private Syntax product(FeqParser.ProductContext tree, int first) {
        List<Syntax> factors = new ArrayList<>();
        for (int i = first; i < tree.getChildCount(); i++) {
            if (tree.getChild(i) instanceof TerminalNode) {
                continue;
            }
            FeqParser.SignedContext signed = tree.getChild(i) instanceof FeqParser.SignedContext s ? s : null;
            FeqParser.PowerContext power = signed != null ? signed.power() : (FeqParser.PowerContext) tree.getChild(i);
            boolean divisor =
                    signed != null && i > 0 && lexeme(tree.getChild(i - 1)).is(FeqParser.DIVIDE);
            Syntax factor = power.bounds() == null ? power(power) : indexed(power, tree, i, divisor);
            if (signed != null && signed.MINUS().size() % 2 == 1) {
                factor = new Syntax.Negation(span(signed).to(factor.span()), factor);
            } else if (signed == null && !factors.isEmpty()) {
                Juxtaposition.requireOneReading(factors, factor);
            }
            factors.add(divisor ? new Syntax.Reciprocal(factor.span(), factor) : factor);
            if (power.bounds() != null) {
                break;
            }
        }
        Span span = span((ParserRuleContext) tree.getChild(first)).to(span(tree));
        return factors.size() == 1 ? factors.get(0) : new Syntax.Product(span, List.copyOf(factors));
    }

    /** A sign with bounds at some place in a product, applied to the factors after it. */
    private Syntax indexed(FeqParser.PowerContext sign, FeqParser.ProductContext tree, int place, boolean divisor) {
        if (!(tree.getChild(place + 1) instanceof FeqParser.PowerContext)) {
            throw span(sign).invalid("a formula must follow " + span(sign).quoted(), "put the formula in brackets");
        }
        if (++nesting > LanguageLimits.NESTING) {
            throw span(sign).pastLimit("the nesting of sums", LanguageLimits.NESTING, "simplify the formula");
        }
        Syntax body = product(tree, place + 1);
        nesting--;
        FeqParser.BoundsContext bounds = sign.bounds();
        Syntax.Name index = name(bounds.NAME());
        Span span = span(sign).to(body.span());
        boolean product = IndexedSums.isProduct(lexeme(sign.INDEXED()));
        // A factor that is free of the index means the same inside a sum and after it, unless the sum is a divisor.
        ParserRuleContext last = (ParserRuleContext) tree.getChild(tree.getChildCount() - 1);
        if ((product || divisor) && body instanceof Syntax.Product && !mentions(last, index.name())) {
            throw span(last)
                    .invalid(
                            span(last).quoted() + " can be read two ways: as a part of "
                                    + span(sign).quoted() + ", or as coming after it",
                            "put brackets around what the index runs over, or around the whole with its sign");
        }
        Syntax to = bounds.to != null ? sum(bounds.to) : atom(bounds.top);
        return new Syntax.Indexed(span, product, index, sum(bounds.from), to, body);
    }

    private Syntax indexedCall(FeqParser.PowerContext sign) {
        FeqParser.IndexedCallContext call = sign.indexedCall();
        Span span = span(sign);
        boolean product = IndexedSums.isProduct(lexeme(sign.INDEXED()));
        List<Syntax> parts = sums(call.sum());
        if (call.NAME() != null) {
            Syntax one = new Syntax.Literal(span, BigInteger.ONE, BigInteger.ZERO, false);
            Syntax from = parts.size() == 3 ? parts.get(1) : one;
            return new Syntax.Indexed(
                    span, product, name(call.NAME()), from, parts.get(parts.size() - 1), parts.get(0));
        }
        if (!(parts.get(0) instanceof Syntax.Name index)) {
            throw parts.get(0).span().invalid("the index must be a name", "write `sum(k=2, 5, z^k)`");
        }
        return new Syntax.Indexed(span, product, index, parts.get(1), parts.get(2), parts.get(3));
    }

    private boolean mentions(ParserRuleContext tree, String name) {
        for (int i = tree.start.getTokenIndex(); i <= tree.stop.getTokenIndex(); i++) {
            if (lexemes.get(i).text().equals(name)) {
                return true;
            }
        }
        return false;
    }

    private Syntax power(FeqParser.PowerContext tree) {
        if (tree.indexedCall() != null) {
            return indexedCall(tree);
        }
        List<FeqParser.ExponentContext> tower = tree.exponent();
        nesting += tower.size();
        if (nesting > LanguageLimits.NESTING) {
            throw span(tree).pastLimit("the nesting of powers", LanguageLimits.NESTING, "simplify the exponent");
        }
        Syntax result = postfix(
                tower.isEmpty() ? tree.postfix() : tower.get(tower.size() - 1).postfix());
        for (int i = tower.size() - 1; i >= 0; i--) {
            Syntax exponent =
                    tower.get(i).MINUS().size() % 2 == 0 ? result : new Syntax.Negation(result.span(), result);
            FeqParser.PostfixContext base =
                    i == 0 ? tree.postfix() : tower.get(i - 1).postfix();
            result = new Syntax.Power(span(base).to(span(tree)), postfix(base), exponent);
        }
        nesting -= tower.size();
        return result;
    }

    private Syntax postfix(FeqParser.PostfixContext tree) {
        Syntax node = atom(tree.atom());
        if (tree.BANG() != null) {
            node = new Syntax.Factorial(node.span().to(lexeme(tree.BANG()).span()), node);
        }
        if (tree.SUPERSCRIPT() != null) {
            node = new Syntax.Power(span(tree), node, Literals.number(lexeme(tree.SUPERSCRIPT())));
        }
        return node;
    }

    private Syntax atom(FeqParser.AtomContext tree) {
        Span span = span(tree);
        if (tree.NUMBER() != null) {
            return Literals.number(lexeme(tree.NUMBER()));
        }
        if (tree.ATTRACTOR() != null) {
            return new Syntax.Attractor(span, name(tree.NAME()));
        }
        if (tree.NAME() != null) {
            return name(tree.NAME());
        }
        Syntax.Group first = group(tree.group(0));
        if (tree.FUNCTION() != null) {
            int primes = 0;
            for (TerminalNode prime : tree.PRIME()) {
                primes += Lexeme.plain(prime.getText().replace("\\prime", "'")).length();
            }
            return new Syntax.Call(span, name(tree.FUNCTION()), primes, first.content());
        }
        if (tree.FRAC() != null) {
            Syntax denominator = group(tree.group(1)).content();
            Syntax reciprocal = new Syntax.Reciprocal(denominator.span(), denominator);
            return new Syntax.Group(span, new Syntax.Product(span, List.of(first, reciprocal)), false);
        }
        if (tree.ROOT() != null) {
            return new Syntax.Power(span, group(tree.group(1)), new Syntax.Reciprocal(first.span(), first));
        }
        return first;
    }

    private Syntax.Group group(FeqParser.GroupContext tree) {
        return new Syntax.Group(
                span(tree), sum(tree.sum()), tree.OPEN().getText().equals("["));
    }

    private Syntax.Name name(TerminalNode terminal) {
        return new Syntax.Name(lexeme(terminal).span(), terminal.getText());
    }

    private Lexeme lexeme(ParseTree terminal) {
        return lexemes.get(((TerminalNode) terminal).getSymbol().getTokenIndex());
    }

    private Span span(ParserRuleContext tree) {
        return Lexeme.spanOf(lexemes.subList(tree.start.getTokenIndex(), tree.stop.getTokenIndex() + 1));
    }
}
