package org.perron.io.script;

import java.util.List;
import org.perron.io.script.syntax.Dialect;
import org.perron.io.script.syntax.Node;
import org.perron.io.script.value.Indexing;
import org.perron.io.script.value.NumberArray;
import org.perron.io.script.value.UnknownValueException;
import org.perron.io.script.value.Value;

/** Stores values in variables and in their parts. */
record Assignments(EvaluationContext context) {
    Value assign(Node assignment) {
        Node target = assignment.child(0);
        Value value = context.evaluate(assignment.child(1));
        if (target.kind() == Node.Kind.NAME) {
            // An overwritten matrix stays a candidate, unless the new value is computed from it.
            boolean updated = assignment.child(1).withDescendants().stream()
                    .anyMatch(
                            node -> node.kind() == Node.Kind.NAME && node.text().equals(target.text()));
            Value old = context.variables().get(target.text()).orElse(null);
            if (old != null && !updated) {
                context.candidates().add(old, assignment.line(), MatrixCandidates.Use.NONE);
            } else if (old != null
                    && value instanceof Value.Unknown
                    && context.candidates().isMatrix(old)) {
                context.candidates().markAsMatrix(value);
            }
        }
        store(target, value, assignment.text());
        return value;
    }

    /** @param symbol of the assignment, such as = or += */
    void store(Node target, Value value, String symbol) {
        try {
            switch (target.kind()) {
                case NAME, STRING -> set(target, value, symbol);
                case LIST -> unpack(target.children(), value);
                case ROWS ->
                    unpack(target.children().size() == 1 ? target.child(0).children() : List.of(), value);
                case NAMED -> store(target.child(0), value, symbol);
                default -> change(target, value, symbol);
            }
        } catch (UnknownValueException failure) {
            forget(target, failure.at(target.line()));
        }
    }

    /** Makes the variable of a target unknown. */
    void forget(Node target, Value.Unknown why) {
        target.variables(context.dialect()).forEach(name -> {
            Value.Unknown unknown = new Value.Unknown(why.line(), why.cause());
            if (context.variables().get(name).stream().anyMatch(context.candidates()::isMatrix)) {
                context.candidates().markAsMatrix(unknown);
            }
            Node variable = new Node(Node.Kind.NAME, target.line(), name, List.of());
            set(variable, unknown, target.kind() == Node.Kind.NAME ? "=" : "[]=");
        });
    }

    private void set(Node variable, Value value, String symbol) {
        Variables variables = context.variables();
        if (context.dialect() == Dialect.PYTHON && !symbol.equals("=")) {
            variables
                    .get(variable.text())
                    .filter(old -> old instanceof Value.Items || old instanceof NumberArray array && array.rank() > 0)
                    .ifPresent(old -> variables.replaceEverywhere(old, value, variable.line()));
        }
        if (symbol.equals("<<-")) {
            variables.setOuter(variable.text(), value);
        } else {
            variables.set(variable.text(), value);
        }
        context.candidates().recordAssignment(variable.text(), variable.line(), value);
    }

    private void unpack(List<Node> targets, Value value) {
        List<Value> parts = Sequences.itemsOf(value, context.dialect());
        if (parts.size() != targets.size()) {
            throw new UnknownValueException("the values do not match their variables");
        }
        for (int i = 0; i < parts.size(); i++) {
            if (targets.get(i).kind() != Node.Kind.ALL) {
                store(targets.get(i), parts.get(i), "=");
            }
        }
    }

    /** Assigns to part of a variable, by storing a copy with that part replaced. */
    private void change(Node target, Value value, String symbol) {
        boolean byFunction = target.kind() == Node.Kind.CALL && context.dialect() == Dialect.R;
        if (target.children().size() < (byFunction ? 2 : 1)) {
            throw new UnknownValueException("it is no place to store a value");
        }
        Node whole = target.child(byFunction ? 1 : 0);
        // MATLAB creates the variable if it does not exist.
        boolean isNew = context.dialect() == Dialect.MATLAB
                && whole.kind() == Node.Kind.NAME
                && context.variables().get(whole.text()).isEmpty();
        Value old = isNew ? Value.Items.of(List.of()) : context.evaluate(whole);
        Value changed =
                byFunction ? RFunctions.replace(target.child(0).text(), old, value) : replaced(target, old, value);
        store(whole, changed, symbol.equals("<<-") ? symbol : "[]=");
    }

    private Value replaced(Node target, Value old, Value value) {
        if (target.kind() == Node.Kind.MEMBER && old instanceof Value.Items items) {
            int place = items.names().indexOf(target.text());
            return Indexing.withItem(items, place < 0 ? items.values().size() : place, target.text(), value);
        }
        if (target.kind() == Node.Kind.MEMBER || target.kind() == Node.Kind.OPERATOR) {
            throw old instanceof Value.Unknown unknown
                    ? new UnknownValueException(unknown)
                    : new UnknownValueException("it is no place to store a value");
        }
        return new Indexing(context.dialect())
                .replace(old, new Subscripts(context).of(target), value, target.kind() == Node.Kind.ELEMENT);
    }
}
