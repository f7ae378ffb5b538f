package org.feq.ball;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** Decimal digits of an integer, several times faster than BigInteger's at the lengths of a spectrum. */
final class DecimalDigits {
    private static final long BILLION = 1_000_000_000;
    private static final int PER_WORD = 9;
    private static final int CHAINS = 4;

    /** Past this size, BigInteger's subquadratic method wins. */
    private static final int LONGEST_BITS = 200_000;

    private DecimalDigits() {}

    /** The digits of |n|. */
    static String of(BigInteger n) {
        BigInteger size = n.abs();
        if (size.bitLength() < Long.SIZE || size.bitLength() > LONGEST_BITS) {
            return size.toString();
        }
        int[] words = words(size);
        byte[] text = new byte[10 * words.length + CHAINS * PER_WORD];
        int at = text.length;
        for (int first = 0; first < words.length; ) {
            at = divide(words, first, text, at);
            while (first < words.length && words[first] == 0) {
                first++;
            }
        }
        while (text[at] == '0') {
            at++;
        }
        return new String(text, at, text.length - at, StandardCharsets.ISO_8859_1);
    }

    /** The highest word first. */
    private static int[] words(BigInteger size) {
        byte[] bytes = size.toByteArray();
        int[] words = new int[(bytes.length + Integer.BYTES - 1) / Integer.BYTES];
        ByteBuffer.allocate(words.length * Integer.BYTES)
                .put(words.length * Integer.BYTES - bytes.length, bytes)
                .asIntBuffer()
                .get(words);
        return words;
    }

    /** Divides by 10^9 four times in one pass, so that the divisions overlap, and writes the remainders before end. */
    private static int divide(int[] words, int first, byte[] text, int end) {
        long a = 0;
        long b = 0;
        long c = 0;
        long d = 0;
        for (int i = first; i < words.length; i++) {
            a = a << Integer.SIZE | Integer.toUnsignedLong(words[i]);
            b = b << Integer.SIZE | a / BILLION;
            c = c << Integer.SIZE | b / BILLION;
            d = d << Integer.SIZE | c / BILLION;
            words[i] = (int) (d / BILLION);
            a %= BILLION;
            b %= BILLION;
            c %= BILLION;
            d %= BILLION;
        }
        return write(d, text, write(c, text, write(b, text, write(a, text, end))));
    }

    private static int write(long remainder, byte[] text, int end) {
        int rest = (int) remainder;
        for (int i = 1; i <= PER_WORD; i++, rest /= 10) {
            text[end - i] = (byte) ('0' + rest % 10);
        }
        return end - PER_WORD;
    }
}
