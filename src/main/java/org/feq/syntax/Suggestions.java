package org.feq.syntax;

import java.util.Collection;
import java.util.Locale;

/** "Did you mean" for names. */
public final class Suggestions {
    private Suggestions() {}

    /** A question that names the nearest candidate, or {@code otherwise} if none is near. */
    public static String suggest(String name, Collection<String> candidates, String otherwise) {
        String help = otherwise;
        int best = name.length() < 3 ? 1 : name.length() < 6 ? 2 : 3;
        for (String candidate : candidates) {
            int distance = distance(name.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
            if (distance < best && !candidate.equals(name)) {
                best = distance;
                help = "did you mean `" + candidate + "`?";
            }
        }
        return help;
    }

    /** The fewest insertions, deletions, replacements and swaps of neighbours that turn a into b. */
    private static int distance(String a, String b) {
        if (Math.abs(a.length() - b.length()) > 2) {
            return Integer.MAX_VALUE;
        }
        int[][] d = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    d[i][j] = i + j;
                    continue;
                }
                int replace = d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                d[i][j] = Math.min(replace, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
                }
            }
        }
        return d[a.length()][b.length()];
    }
}
