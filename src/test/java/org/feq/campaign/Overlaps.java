package org.feq.campaign;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Compares two JSON documents about one function, ball by ball. */
record Overlaps(Verdicts verdicts, Claim claim) {
    /** What a proof chooses, and the sums of as many terms as it chooses. */
    private static final Set<String> CHOSEN = Set.of("proof", "theorem");

    /** Exact facts, which may not change with the digits or the spelling. */
    private static final Set<String> FIXED = Set.of("modulus", "residue", "n", "exact");

    void compare(JsonNode a, JsonNode b, String path) {
        if (a.has("mid") && b.has("mid")) {
            verdicts.agree(claim, Printed.of(a), Printed.of(b), path);
        } else if (a.isArray()) {
            for (int i = 0; i < Math.min(a.size(), b.size()); i++) {
                compare(a.get(i), b.get(i), path + "[" + i + "]");
            }
        } else {
            a.fieldNames().forEachRemaining(key -> member(a, b, key, path + "." + key));
        }
    }

    private void member(JsonNode a, JsonNode b, String key, String path) {
        if (!b.has(key) || CHOSEN.contains(key)) {
            return;
        }
        switch (key) {
            case "modes" -> {
                modes(a, b, path);
                modes(b, a, path);
            }
            case "poles", "points" -> located(a.get(key), b.get(key), path);
            default -> {
                if (FIXED.contains(key) && a.get(key).isValueNode()) {
                    verdicts.require(claim, a.get(key).equals(b.get(key)), path + " differs");
                }
                compare(a.get(key), b.get(key), path);
            }
        }
    }

    /** Modes of one frequency overlap, and those that the second list omits are within its tail. */
    private void modes(JsonNode a, JsonNode b, String path) {
        List<Rough> frequencies = new ArrayList<>();
        b.get("modes").forEach(mode -> frequencies.add(PrintedWave.frequency(mode)));
        Rough omitted = Rough.ZERO;
        for (JsonNode mode : a.get("modes")) {
            Rough frequency = PrintedWave.frequency(mode);
            List<JsonNode> twins = new ArrayList<>();
            for (int i = 0; i < frequencies.size(); i++) {
                if (frequencies.get(i).meets(frequency)) {
                    twins.add(b.get("modes").get(i));
                }
            }
            if (twins.isEmpty()) {
                boolean paired = frequency.size() != 0 && !path.contains(".series");
                omitted = omitted.plus(Rough.of(mode).abs().times(paired ? 2 : 1));
            } else if (twins.size() == 1) {
                compare(mode, twins.get(0), path + "[" + mode.get("frequency").asText() + "]");
            }
        }
        verdicts.atMost(claim, omitted, b.get("tail").asDouble(), path + " omitted");
    }

    /** Points of one modulus may come in any order, and a proof may pass more of the outer ones. */
    private void located(JsonNode a, JsonNode b, String path) {
        for (JsonNode point : a) {
            List<JsonNode> twins = new ArrayList<>();
            for (JsonNode other : b) {
                if (Rough.of(point.get("location")).meets(Rough.of(other.get("location")))) {
                    twins.add(other);
                }
            }
            if (twins.size() == 1) {
                compare(point, twins.get(0), path);
            }
        }
    }
}
