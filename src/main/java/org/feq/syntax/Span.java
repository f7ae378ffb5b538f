package org.feq.syntax;

import org.feq.error.InvalidInputException;
import org.feq.error.LimitExceededException;
import org.feq.error.OutsideMethodException;

/** The code points from start up to end of a source, and the diagnostics that point at them. */
public record Span(Source source, int start, int end) {
    private static final int SHOWN_BEFORE = 60;
    private static final int SHOWN = 110;
    private static final int QUOTED = 40;

    /** The beginning of a source, for a fault of the whole. */
    public static Span beginning(Source source) {
        return new Span(source, 0, 0);
    }

    /** From the start of this span to the end of a later one. */
    public Span to(Span last) {
        return new Span(source, start, Math.max(end, last.end));
    }

    /** The part between two positions that count from the start. */
    Span part(int from, int to) {
        return new Span(source, start + from, start + to);
    }

    /** The text as it was written. */
    public String text() {
        return source.slice(start, end);
    }

    /** The text, shortened to fit in a message. */
    public String brief() {
        return end - start <= QUOTED ? text() : source.slice(start, start + QUOTED - 3) + "...";
    }

    /** The shortened text in backquotes. */
    public String quoted() {
        return "`" + brief() + "`";
    }

    /** The line of the start, counted from 1. */
    public int line() {
        return source.line(start);
    }

    /** The text is wrong. */
    public InvalidInputException invalid(String message, String help) {
        return new InvalidInputException(diagnostic(message, help));
    }

    /** The text makes sense, but the method does not cover it. */
    public OutsideMethodException outside(String message, String help) {
        return new OutsideMethodException(diagnostic(message, help));
    }

    /** The text is past a limit; {@code what} names the quantity, as in "the degree". */
    public LimitExceededException pastLimit(String what, int limit, String help) {
        return tooLarge(what + " is past the limit of " + limit, help);
    }

    /** The text is past a limit that the message states. */
    public LimitExceededException tooLarge(String message, String help) {
        return new LimitExceededException(diagnostic(message, help));
    }

    private String diagnostic(String message, String help) {
        int lineStart = source.lineStart(line());
        int lineEnd = source.lineEnd(line());
        int from = lineEnd - lineStart <= SHOWN ? lineStart : Math.max(lineStart, start - SHOWN_BEFORE);
        int to = Math.min(lineEnd, from + SHOWN);
        String opening = from > lineStart ? "..." : "";
        String shown = harmless(opening + source.slice(from, to) + (to < lineEnd ? "..." : ""));
        String number = Integer.toString(line());
        return harmless(source.name() + ":" + number + ":" + (start - lineStart + 1) + ": error: " + message)
                + ("\n " + number + " | " + shown).stripTrailing()
                + "\n " + " ".repeat(number.length()) + " | " + " ".repeat(opening.length() + start - from)
                + "^".repeat(Math.max(1, Math.min(end, to) - start))
                + "\nhelp: " + harmless(help);
    }

    /** The text with one visible character in place of each that could steer a terminal. */
    public static String harmless(String text) {
        StringBuilder result = new StringBuilder();
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            int c = text.codePointAt(i);
            int type = Character.getType(c);
            boolean unseen = type == Character.CONTROL || type == Character.FORMAT || type == Character.SURROGATE;
            result.appendCodePoint(Character.isWhitespace(c) ? ' ' : unseen ? '\uFFFD' : c);
        }
        return result.toString();
    }
}
