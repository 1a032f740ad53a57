package org.perron.io.script.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A piece of a script, in a form that the three languages share. */
public record Node(Kind kind, int line, String text, List<Node> children) {
    /** What it is, and so what its children are. */
    public enum Kind {
        NUMBER,
        STRING,
        NAME,
        /** One or two operands; or from, to and step. */
        OPERATOR,
        /** The function, then its arguments. In MATLAB it may turn out to be an index. */
        CALL,
        /** A value, under the name in the text. */
        NAMED,
        /** The target, then its subscripts. */
        INDEX,
        /** Likewise, for one element of a list. */
        ELEMENT,
        /** The target, whose member the text names. */
        MEMBER,
        /** A subscript that is left empty. */
        ALL,
        /** Python's from, to and step, each of which may be ALL. */
        SLICE,
        /** MATLAB's brackets, whose children are LISTs. */
        ROWS,
        LIST,
        /** The variable, the sequence and the item. */
        COMPREHENSION,
        /** The target and the value. */
        ASSIGNMENT,
        BLOCK,
        /** The condition and both branches. */
        IF,
        /** The variable, the sequence and the body. */
        FOR,
        /** The body, then the parameters. */
        FUNCTION,
        /** Break, next or return, which the text says, with any value. */
        JUMP,
        /** Code that cannot be evaluated, for the reason in the text. Whatever its children assign becomes unknown. */
        OPAQUE
    }

    static Node of(Kind kind, int line, String text, Node... children) {
        return new Node(kind, line, text, List.of(children));
    }

    /** The name of each argument or item; empty where it has none. */
    public static List<String> namesOf(List<Node> nodes) {
        return nodes.stream()
                .map(node -> node.kind == Kind.NAMED ? node.text : "")
                .toList();
    }

    public Node child(int index) {
        return children.get(index);
    }

    public List<Node> after(int first) {
        return children.subList(first, children.size());
    }

    /** The variable that assigning to this changes: A for A[1, 2], diag(A) in R, and A(1, 2) in MATLAB. */
    public Stream<String> variables(Dialect dialect) {
        return switch (kind) {
            case NAME, STRING -> Stream.of(text);
            case LIST -> children.stream().flatMap(part -> part.variables(dialect));
            case ROWS, INDEX, ELEMENT, MEMBER, NAMED ->
                children.stream().limit(1).flatMap(part -> part.variables(dialect));
            case CALL ->
                children.stream().skip(dialect == Dialect.R ? 1 : 0).limit(1).flatMap(part -> part.variables(dialect));
            default -> Stream.empty();
        };
    }

    /** This and all within it, but for the bodies of functions. */
    public List<Node> withDescendants() {
        List<Node> all = new ArrayList<>(List.of(this));
        for (int i = 0; i < all.size(); i++) {
            all.addAll(all.get(i).kind == Kind.FUNCTION ? List.of() : all.get(i).children);
        }
        return all;
    }
}
