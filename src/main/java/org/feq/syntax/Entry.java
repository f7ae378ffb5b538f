package org.feq.syntax;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An entry of the OEIS, in its internal format or as a browser copies the page; see docs/pasting.md. */
final class Entry {
    /** A tag of the internal format, or the heading of a section of the page. */
    private static final Pattern MARK =
            Pattern.compile("(?m)^[\\h|]*+%(?<tag>[ISTUVWXNCDHFeptoYKOAE])(?: A\\d{6})?(?= |$)"
                    + "|(?<= )%(?<inner>[A-Za-z]) A\\d{6}"
                    + "|(?<![^\\s|])(?<section>DATA|NAME|OFFSET|COMMENTS?|REFERENCES|LINKS|FORMULA|EXAMPLE|MAPLE|MATHEMATICA|PROG"
                    + "|CROSSREFS|KEYWORD|AUTHOR|EXTENSIONS|STATUS)(?![^\\s:])");

    private static final Map<String, Character> TAGS = Map.of(
            "DATA", 'S', "NAME", 'N', "OFFSET", 'O', "FORMULA", 'F', "COMMENT", 'C', "COMMENTS", 'C', "EXAMPLE", 'e');

    private static final Pattern NUMBERED = Pattern.compile("(?m)^\\h*+(?:%[IS] )?(A\\d{6})\\b");
    private static final Pattern LISTED = Pattern.compile("(?<![\\w.^])[-−]?\\d++(?:,\\s*+[-−]?\\d++){3,}+");
    private static final Pattern INTEGER = Pattern.compile("[-−]?\\d++");
    private static final Pattern LINE = Pattern.compile("[^\\s|:].*");
    private static final Pattern OWN = Pattern.compile("(?m)^(?:title \"|digits \\d|terms \\d|expect [a-zK]).*");

    /** The terms that are compared with a solution; the OEIS lists no more. */
    private static final int MOST_TERMS = 120;

    private final Span whole;
    private final String text;
    private final Map<Character, List<Span>> lines = new HashMap<>();
    private final List<BigInteger> terms = new ArrayList<>();

    private Entry(Source source, String text) {
        this.whole = source.whole();
        this.text = text;
    }

    /** The entry, if a text has two marks of one outside comments: one such as "%F" may start a single line. */
    static Optional<Entry> of(Source source) {
        String text = Pattern.compile("(?m)^(?:#|title\\b).*")
                .matcher(source.narrow())
                .replaceAll(line -> " ".repeat(line.group().length()));
        Entry entry = new Entry(source, text);
        Set<String> marks = new HashSet<>();
        Matcher mark = MARK.matcher(text);
        char tag = '^';
        int start = 0;
        while (mark.find()) {
            entry.add(tag, start, mark.start());
            String letter = mark.group("tag") != null ? mark.group("tag") : mark.group("inner");
            tag = letter != null ? letter.charAt(0) : TAGS.getOrDefault(mark.group("section"), '?');
            marks.add(letter != null ? letter : mark.group("section"));
            start = mark.end();
        }
        entry.add(tag, start, text.length());
        if (marks.size() < 2 && !marks.contains("OFFSET") && !marks.contains("FORMULA")) {
            return Optional.empty();
        }
        entry.readTerms();
        return Optional.of(entry);
    }

    private void add(char tag, int start, int end) {
        for (Matcher line = LINE.matcher(text).region(start, end); line.find(); ) {
            lines.computeIfAbsent(tag, key -> new ArrayList<>()).add(whole.part(line.start(), line.end()));
        }
    }

    /** On a page, the name and the terms stand before the first heading. Old entries have the signed terms under V. */
    private void readTerms() {
        List<Span> data = lines(lines.containsKey('V') ? "VWX" : "STU");
        if (data.isEmpty() && !lines("^").isEmpty()) {
            List<Span> head = lines("^");
            int end = head.get(head.size() - 1).end();
            MatchResult longest = LISTED.matcher(text)
                    .region(0, end)
                    .results()
                    .max(Comparator.comparingInt(list -> list.end() - list.start()))
                    .orElse(null);
            Matcher number = NUMBERED.matcher(text).region(0, longest == null ? end : longest.start());
            add('N', number.find() ? number.end() : 0, number.regionEnd());
            data = longest == null ? data : List.of(whole.part(longest.start(), longest.end()));
        }
        for (Span line : data) {
            Matcher term = INTEGER.matcher(line.text().split("[^-−\\d,\\s\\h]", 2)[0]);
            while (term.find() && terms.size() < MOST_TERMS) {
                if (term.group().length() > LanguageLimits.NUMBER_DIGITS) {
                    throw line.pastLimit("the number of digits of a term", LanguageLimits.NUMBER_DIGITS, "remove it");
                }
                terms.add(new BigInteger(term.group().replace('−', '-')));
            }
        }
    }

    /** The lines under some tags of the internal format, without those of the user. */
    List<Span> lines(String tags) {
        List<Span> found = new ArrayList<>();
        for (int i = 0; i < tags.length(); i++) {
            found.addAll(lines.getOrDefault(tags.charAt(i), List.of()));
        }
        found.removeIf(line -> OWN.matcher(line.text()).matches());
        return found;
    }

    /** The title, settings and expectations that the user has added. */
    List<Span> ownLines() {
        return OWN.matcher(whole.source().narrow())
                .results()
                .map(line -> whole.part(line.start(), line.end()))
                .toList();
    }

    /** The A-number, if the text has it. */
    Optional<String> number() {
        Matcher number = NUMBERED.matcher(text);
        return number.find() ? Optional.of(number.group(1)) : Optional.empty();
    }

    List<BigInteger> terms() {
        return List.copyOf(terms);
    }

    /** The index of the first term. */
    OptionalInt offset() {
        for (Span line : lines("O")) {
            Matcher offset = Pattern.compile("-?\\d{1,3}\\b").matcher(line.text());
            if (offset.lookingAt()) {
                return OptionalInt.of(Integer.parseInt(offset.group()));
            }
        }
        return OptionalInt.empty();
    }
}
