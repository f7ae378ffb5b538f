package org.feq.syntax;

import static org.feq.syntax.parser.FeqParser.CLOSE;
import static org.feq.syntax.parser.FeqParser.COMMA;
import static org.feq.syntax.parser.FeqParser.DOT;
import static org.feq.syntax.parser.FeqParser.EQUALS;
import static org.feq.syntax.parser.FeqParser.LET;
import static org.feq.syntax.parser.FeqParser.NAME;
import static org.feq.syntax.parser.FeqParser.NUMBER;
import static org.feq.syntax.parser.FeqParser.OPEN;
import static org.feq.syntax.parser.FeqParser.SEMICOLON;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feq.error.FeqException;
import org.feq.error.InvalidInputException;
import org.feq.error.LimitExceededException;
import org.feq.error.OutsideMethodException;
import org.jspecify.annotations.Nullable;

/**
 * A pasted text that says more than one equation: an OEIS entry, numbered formulas, or sentences. Each functional
 * equation in it is offered with the words, definitions and initial values that belong to it; see docs/pasting.md.
 */
public final class Excerpt {
    /** The functional equations that are offered. */
    private static final int MOST_CHOICES = 30;

    /**
     * One functional equation of the text.
     *
     * @param doubtful whether it stands where it may be about another series, as in a comment
     * @param reader reads it, or throws the reason why it cannot be read
     */
    public record Choice(Span span, boolean doubtful, Supplier<Document> reader) {}

    /** A part of a line, and what {@link Prose} has made of it before any fault. */
    private record Sentence(
            List<Lexeme> words, Prose prose, @Nullable FeqException fault) {
        boolean namesKind() {
            return IntStream.range(0, words.size()).anyMatch(i -> Headings.namesKind(words, i));
        }

        boolean hasRelation() {
            return Lexeme.find(words, EQUALS) >= 0;
        }

        boolean continues() {
            return Prose.continuesSentence(words.get(0));
        }

        int line() {
            return words.get(0).span().line();
        }

        void requireRead() {
            if (fault != null) {
                throw fault;
            }
        }
    }

    private final Source source;
    private final Optional<Entry> entry;
    private final boolean typeset;
    private final List<Sentence> sentences = new ArrayList<>();
    private final List<Choice> choices = new ArrayList<>();
    private final List<List<Lexeme>> settings = new ArrayList<>();
    private @Nullable Sentence introduction;
    private @Nullable Sentence name;
    private boolean prose;

    private Excerpt(Source source, Optional<Entry> entry) {
        this.source = source;
        this.entry = entry;
        this.typeset = Stream.of("$", "\\begin{", "\\[").anyMatch(source.text()::contains);
    }

    /** The text as an entry of the OEIS, if it is one. */
    public static Optional<Excerpt> ofEntry(Source source) {
        return Entry.of(source).map(entry -> {
            Excerpt excerpt = new Excerpt(source, Optional.of(entry));
            Lines.of(source).forEach(own -> excerpt.settings.addAll(Keywords.statements(own)));
            for (String tag : List.of("N", "F", "C", "e")) {
                excerpt.introduction = null;
                entry.lines(tag).forEach(line -> excerpt.readEntryLine(line, tag));
            }
            return excerpt;
        });
    }

    /** Any other text, if it has a functional equation and shows that it was written for people. */
    public static Optional<Excerpt> ofProse(Source source) {
        Excerpt excerpt = new Excerpt(source, Optional.empty());
        Lines.of(source).forEach(line -> excerpt.read(line, false));
        long introduced = excerpt.sentences.stream()
                .filter(Sentence::hasRelation)
                .filter(sentence -> sentence.namesKind() || sentence.prose.isLabelled())
                .count();
        return (excerpt.prose || introduced > 1) && !excerpt.choices().isEmpty()
                ? Optional.of(excerpt)
                : Optional.empty();
    }

    private void readEntryLine(Span line, String tag) {
        int first = sentences.size();
        try {
            Lines.of(List.of(line)).forEach(joined -> read(joined, tag.equals("C") || tag.equals("e")));
        } catch (LimitExceededException noFormula) {
            // A long address or list.
            return;
        }
        if (tag.equals("N") && name == null) {
            name = sentences.stream()
                    .skip(first)
                    .filter(Sentence::namesKind)
                    .findFirst()
                    .orElse(null);
        }
    }

    private void read(List<Lexeme> line, boolean doubtful) {
        for (List<Lexeme> words : sentences(line)) {
            Prose reader = new Prose();
            FeqException fault = null;
            try {
                reader.read(words);
            } catch (InvalidInputException | OutsideMethodException e) {
                fault = e;
            }
            boolean keyword = Keywords.begins(words) && !Lexeme.reads(words, 0, "Let") && !Clauses.hasWords(words);
            if (keyword && entry.isEmpty() && fault == null) {
                settings.addAll(reader.clauses());
            } else {
                add(new Sentence(words, reader, fault), doubtful);
            }
        }
    }

    private void add(Sentence sentence, boolean doubtful) {
        int at = sentences.size();
        sentences.add(sentence);
        // LaTeX sets its formulas off, so that one word or command outside them is text.
        prose |= typeset
                && !sentence.hasRelation()
                && Lexeme.match(sentence.words, 0, NAME)
                && sentence.words.get(0).text().length() > 3
                && sentence.words.stream().noneMatch(Lines::isOperator);
        Sentence above = sentence.namesKind() ? null : introduction != null ? introduction : name;
        // An equation after "where", or after another formula, is about an auxiliary series.
        boolean first = !sentence.continues();
        for (List<Lexeme> clause : sentence.fault == null ? sentence.prose.clauses() : List.of(sentence.words)) {
            boolean recurrence = Clauses.isRecurrence(clause);
            boolean relation = Lexeme.find(clause, EQUALS) >= 0;
            prose |= recurrence || (!relation && Clauses.hasWords(sentence.words));
            for (List<Lexeme> equation : equations(clause)) {
                Optional<String> unknown = Clauses.unknown(equation);
                if (unknown.isPresent() && !clause.get(0).is(LET)) {
                    prose |= equation.size() < clause.size() && sentence.namesKind();
                    choices.add(new Choice(
                            Lexeme.spanOf(equation),
                            doubtful || !first,
                            () -> document(at, above, equation, unknown.get())));
                }
            }
            first &= !relation || recurrence || clause.get(0).is(LET) || Lexeme.match(clause, 2, NUMBER, CLOSE);
        }
        if (sentence.namesKind() && !sentence.continues()) {
            introduction = sentence;
        }
    }

    /** Of A = B = C, the equations A = B and A = C; but first terms at the end stay with their equation. */
    private static List<List<Lexeme>> equations(List<Lexeme> clause) {
        List<List<Lexeme>> sides = Lexeme.split(clause, EQUALS);
        if (sides.size() < 3
                || sides.contains(List.<Lexeme>of())
                || !Expansions.values(clause).isEmpty()
                || clause.stream().anyMatch(word -> word.isWord(Prose.VERBS))) {
            return List.of(clause);
        }
        return sides.stream()
                .skip(1)
                .map(side -> Lexeme.fill("? = ?", List.of(sides.get(0), side)))
                .toList();
    }

    /** The length of a run of words before "f(z) = …" in which none is known to introduce it, or 0. */
    private static int unknownWords(List<Lexeme> line) {
        int length = 0;
        while (Lexeme.match(line, length, NAME)
                && !Lexeme.match(line, length + 1, OPEN)
                && !Prose.isConnective(line.get(length))) {
            length++;
        }
        boolean leads =
                Lexeme.isPlainCall(line, length) && Lexeme.match(line, length + 4, EQUALS) && !Keywords.begins(line);
        return leads && Clauses.hasWords(line.subList(0, length)) && Prose.introductionLength(line) == 0 ? length : 0;
    }

    /** Cuts a line at semicolons, full stops and words such as "thus", which are dropped. */
    private List<List<Lexeme>> sentences(List<Lexeme> line) {
        List<List<Lexeme>> parts = new ArrayList<>();
        int start = unknownWords(line);
        parts.add(line.subList(0, start));
        boolean said = false;
        for (int i = start, depth = 0; i < line.size(); i++) {
            depth += line.get(i).nesting();
            said |= line.get(i).is(EQUALS);
            int connective = said || i == start || line.get(i - 1).is(COMMA) ? Prose.connectiveLength(line, i) : 0;
            boolean stop = Lexeme.match(line, i, DOT, NAME)
                    && (said || (i > 0 && line.get(i - 1).text().length() > 3));
            stop |= said
                    && (line.get(i).is(COMMA) || line.get(i).is(DOT))
                    && Lexeme.match(line, i + 1, OPEN, NUMBER, CLOSE, NAME);
            if (depth <= 0 && (connective > 0 || stop || line.get(i).is(SEMICOLON))) {
                prose |= connective > 0;
                parts.add(line.subList(start, i));
                start = i + Math.max(1, connective);
                i = start - 1;
                said = false;
            }
        }
        parts.add(Lexeme.from(line, start));
        parts.removeIf(List::isEmpty);
        return parts;
    }

    /** One equation of the sentence at a position, under the words that introduce it, with all that it needs. */
    private Document document(int at, @Nullable Sentence above, List<Lexeme> equation, String unknown) {
        Sentence home = sentences.get(at);
        Set<Statement> headings = new LinkedHashSet<>();
        if (above != null) {
            if (!above.hasRelation()) {
                above.requireRead();
                headings.add(Headings.ofDescription(above.words));
            }
            headings.addAll(above.prose.headings());
        }
        home.requireRead();
        headings.addAll(home.prose.headings());
        List<List<Lexeme>> clauses = new ArrayList<>(settings);
        clauses.add(equation);
        // A piece of a formula is no remark.
        home.prose.clauses().stream()
                .filter(clause ->
                        Lexeme.find(clause, EQUALS) < 0 && !clause.get(0).is(NAME))
                .forEach(clauses::add);
        // The nearest definition of a name holds: first look down, then up.
        List<Sentence> around = new ArrayList<>(sentences.subList(at, sentences.size()));
        for (int i = at - 1; i >= 0; i--) {
            around.add(sentences.get(i));
        }
        for (Sentence sentence : around) {
            boolean shared = (entry.isEmpty() || sentence.continues())
                    && Clauses.unknown(sentence.words).isEmpty();
            if (!shared && sentence.line() != home.line()) {
                continue;
            }
            if (entry.isEmpty() && sentence.continues() && sentence.hasRelation()) {
                sentence.requireRead();
            }
            sentence.prose.clauses().stream()
                    .filter(clause -> !clause.equals(equation) && Clauses.isInitialValue(clause, unknown))
                    .forEach(clauses::add);
            for (Statement said : sentence.prose.headings()) {
                // The one word is `egf`.
                if (!(said instanceof Statement.Heading heading)
                        || sentence.words.size() == 1
                        || (unknown.equals(heading.function()) && !home.namesKind())) {
                    headings.add(said);
                }
            }
        }
        addDefinitions(clauses, unknown, around);
        return Document.of(List.copyOf(headings), clauses);
    }

    private static void addDefinitions(List<List<Lexeme>> clauses, String unknown, List<Sentence> around) {
        Map<String, List<Lexeme>> definitions = new HashMap<>();
        for (Sentence sentence : around) {
            for (List<Lexeme> clause : sentence.prose.clauses()) {
                Clauses.defined(clause).ifPresent(defined -> definitions.putIfAbsent(defined, clause));
            }
        }
        definitions.remove(unknown);
        for (List<Lexeme> clause : clauses) {
            Clauses.defined(clause).ifPresent(definitions::remove);
            // "… at x = 1/2" does not define the variable.
            for (int i = 0; i < clause.size(); i++) {
                if (Lexeme.isPlainCall(clause, i)
                        && Lexeme.reads(clause, i, unknown)
                        && Clauses.unknown(clause).isPresent()) {
                    definitions.remove(clause.get(i + 2).text());
                }
            }
        }
        for (int i = 0; i < clauses.size(); i++) {
            for (String used : new TreeSet<>(ImplicitDefinitions.mentions(clauses.get(i)))) {
                List<Lexeme> definition = definitions.remove(used);
                if (definition != null) {
                    clauses.add(definition);
                }
            }
        }
    }

    /** The functional equations in their order; those that are doubtful only if there are terms to test them by. */
    public List<Choice> choices() {
        return choices.stream()
                .filter(choice -> !choice.doubtful || !terms().isEmpty())
                .limit(MOST_CHOICES)
                .toList();
    }

    /** The terms that an entry lists. */
    public List<BigInteger> terms() {
        return entry.map(Entry::terms).orElse(List.of());
    }

    /** The index of the first term of an entry. */
    public OptionalInt offset() {
        return entry.map(Entry::offset).orElse(OptionalInt.empty());
    }

    /** The A-number of an entry. */
    public Optional<String> number() {
        return entry.flatMap(Entry::number);
    }

    /** Why an entry without a functional equation is refused. */
    public FeqException withoutEquation() {
        for (Sentence sentence : sentences) {
            for (List<Lexeme> clause : sentence.prose.clauses()) {
                if (Clauses.isRecurrence(clause)) {
                    return Operators.recurrence(clause);
                }
            }
        }
        return Span.beginning(source)
                .outside("neither the name nor a formula of this entry is a functional equation", Operators.FORM);
    }
}
