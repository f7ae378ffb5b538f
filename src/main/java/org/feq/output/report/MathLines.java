package org.feq.output.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Lets a formula run over several lines, which browsers do not do for MathML. It is cut into {@code math} elements that
 * each fit a line and are as whole as they can be. No cut is in a script.
 */
final class MathLines {
    private static final Pattern TOKEN = Pattern.compile("<(/?)(\\w+)[^>]*?(/?)>|[^<]+");
    private static final Set<String> RELATIONS = Set.of("=", "≤", "≥", "<", "&lt;", "&gt;", "≃", "∼", "≈", "≡");
    private static final Set<String> SIGNS = Set.of("+", "−", "±");
    private static final Set<String> OPENING = Set.of("(", "[", "{", "/", "√");
    private static final Set<String> CLOSING = Set.of(")", "]", "}", ",", ".", ";", "!", "/", "&#x2061;", "&#x2062;");

    /** The size of a script beside that of the line. */
    private static final double SCRIPT = 0.72;

    /** An element with its opening tag, and its text or its children. Its width is an estimate, in digits. */
    private record Node(String name, String opening, String text, List<Node> children, double width) {
        static Node of(String name, String opening, String text, List<Node> children) {
            double all = children.stream().mapToDouble(Node::width).sum();
            double first = children.isEmpty() ? 0 : children.get(0).width;
            int length =
                    text.replaceAll("&#x206.;", "").replaceAll("&[^;]*;", "x").length();
            double width =
                    switch (name) {
                        case "mfrac" -> Math.max(first, all - first) + 0.5;
                        case "munder" -> Math.max(first, SCRIPT * (all - first)) + 1;
                        case "msub", "msup" -> first + SCRIPT * (all - first);
                        case "msqrt", "mroot" -> all + 2;
                        case "mo" -> RELATIONS.contains(text) || SIGNS.contains(text) ? 2.7 : 1.1 * length;
                        case "mi", "mtext" -> 1.15 * length;
                        case "mspace" -> 1.5;
                        default -> all + length;
                    };
            return new Node(name, opening, text, children, width);
        }

        static Node of(String name, List<Node> children) {
            return of(name, "<" + name + ">", "", children);
        }

        static Node sign(String text) {
            return of("mo", "<mo stretchy=\"false\">", text, List.of());
        }

        boolean is(Set<String> signs) {
            return name.equals("mo") && signs.contains(text);
        }

        String markup() {
            return opening + text + children.stream().map(Node::markup).collect(Collectors.joining()) + "</" + name
                    + ">";
        }
    }

    private final int room;
    private final String opening;

    private MathLines(int room, boolean display) {
        this.room = room;
        this.opening = display ? "<math displaystyle=\"true\">" : "<math>";
    }

    /** Markup in which nothing that cannot be broken is wider than about {@code room} digits. */
    static String of(String mathMl, int room, boolean display) {
        return new MathLines(room, display).row(parse(TOKEN.matcher(mathMl), "mrow", "<mrow>").children);
    }

    private static Node parse(Matcher tokens, String name, String opening) {
        List<Node> children = new ArrayList<>();
        String text = "";
        while (tokens.find() && !"/".equals(tokens.group(1))) {
            if (tokens.group(2) == null) {
                text = tokens.group();
            } else if (tokens.group(3).isEmpty()) {
                children.add(parse(tokens, tokens.group(2), tokens.group()));
            } else {
                children.add(Node.of(tokens.group(2), tokens.group().replace("/>", ">"), "", List.of()));
            }
        }
        return Node.of(name, opening, text, children);
    }

    /** Cuts before relations, else before signs, else between factors, and else inside the widest of these. */
    private String row(List<Node> nodes) {
        if (Node.of("mrow", nodes).width <= room) {
            return math(nodes);
        }
        for (Set<String> signs : List.of(RELATIONS, SIGNS, Set.<String>of())) {
            List<List<Node>> parts = cut(nodes, signs);
            if (parts.size() > 1) {
                return parts.stream().map(this::row).collect(Collectors.joining());
            }
        }
        Node widest = Collections.max(nodes, Comparator.comparingDouble(Node::width));
        List<Node> inside = open(widest);
        if (inside.isEmpty()) {
            return math(nodes);
        }
        List<Node> opened = new ArrayList<>(nodes);
        int at = opened.indexOf(widest);
        opened.remove(at);
        opened.addAll(at, inside);
        return row(opened);
    }

    /** The parts that start with one of some signs; without signs, at each factor. */
    private static List<List<Node>> cut(List<Node> nodes, Set<String> signs) {
        List<List<Node>> parts = new ArrayList<>();
        int start = 0;
        for (int i = 1; i < nodes.size(); i++) {
            Node before = nodes.get(i - 1);
            boolean bound =
                    before.is(OPENING) || before.is(SIGNS) || before.is(RELATIONS) || before.text.equals("&#x2061;");
            boolean closes = nodes.get(i).is(CLOSING)
                    || (nodes.get(i).name.equals("msup")
                            && nodes.get(i).children.get(0).is(CLOSING));
            boolean bar =
                    (i == 1 && before.text.equals("|")) || nodes.get(i).text.equals("|");
            if (!bound && (signs.isEmpty() ? !closes && !bar : nodes.get(i).is(signs))) {
                parts.add(nodes.subList(start, i));
                start = i;
            }
        }
        parts.add(nodes.subList(start, nodes.size()));
        return parts;
    }

    /** The same as several nodes in a row, or none if a node cannot be opened. */
    private List<Node> open(Node node) {
        List<Node> parts = new ArrayList<>();
        Node first = node.children.isEmpty() ? node : node.children.get(0);
        if (node.name.equals("mrow")) {
            parts.addAll(node.children);
        } else if (node.name.equals("mfrac")) {
            parts.add(Node.of("mrow", List.of(bracketed(first), Node.sign("/"), bracketed(node.children.get(1)))));
        } else if (node.name.equals("msqrt")) {
            parts.addAll(List.of(Node.sign("√"), bracketed(Node.of("mrow", node.children))));
        } else if (node.name.equals("msup") && first.name.equals("mrow")) {
            parts.addAll(open(first));
            parts.add(Node.of("msup", List.of(parts.remove(parts.size() - 1), node.children.get(1))));
        } else if (node.name.equals("mn") && node.text.length() > room / 2) {
            for (int i = 0; i < node.text.length(); i += room / 2) {
                parts.add(Node.of(
                        "mn", "<mn>", node.text.substring(i, Math.min(node.text.length(), i + room / 2)), List.of()));
            }
        }
        return parts;
    }

    private static Node bracketed(Node node) {
        return node.children.isEmpty() ? node : Node.of("mrow", List.of(Node.sign("("), node, Node.sign(")")));
    }

    /** A sign at the start of a piece keeps the space of one between two terms. */
    private String math(List<Node> nodes) {
        boolean signed = nodes.get(0).is(SIGNS) || nodes.get(0).is(RELATIONS);
        return opening + (signed ? "<mi></mi>" : "")
                + nodes.stream().map(Node::markup).collect(Collectors.joining()) + "</math>";
    }
}
