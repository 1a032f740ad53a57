package org.perron.io.script;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.perron.io.script.syntax.Dialect;
import org.perron.io.script.syntax.Node;
import org.perron.io.script.value.Indexing;
import org.perron.io.script.value.NumberArray;
import org.perron.io.script.value.Unfollowable;
import org.perron.io.script.value.Value;

/** Stores values in variables and in their parts. */
record Assignments(Tracing tracing) {
    Value assign(Node assignment) {
        Node target = assignment.child(0);
        Value value = tracing.evaluate(assignment.child(1));
        if (target.kind() == Node.Kind.NAME) {
            // A matrix that another replaces was a model in its time, unless the other is made from it.
            boolean updated = assignment.child(1).withDescendants().stream()
                    .anyMatch(
                            node -> node.kind() == Node.Kind.NAME && node.text().equals(target.text()));
            tracing.variables().get(target.text()).ifPresent(old -> {
                if (!updated) {
                    tracing.sightings().saw(old, assignment.line(), Sightings.Use.NONE);
                } else if (value instanceof Value.Unknown && tracing.sightings().isMatrix(old)) {
                    tracing.sightings().lost(value);
                }
            });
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
        } catch (Unfollowable unfollowable) {
            forget(target, unfollowable.at(target.line()));
        }
    }

    /** Makes the variable of a target unknown. */
    void forget(Node target, Value.Unknown why) {
        target.variables(tracing.dialect()).forEach(name -> {
            Value.Unknown unknown = new Value.Unknown(why.line(), why.cause());
            Optional<Value> old = tracing.variables().get(name);
            old.filter(tracing.sightings()::isMatrix)
                    .ifPresent(any -> tracing.sightings().lost(unknown));
            set(
                    new Node(Node.Kind.NAME, target.line(), name, List.of()),
                    unknown,
                    target.kind() == Node.Kind.NAME ? "=" : "[]=");
        });
    }

    private void set(Node variable, Value value, String symbol) {
        Variables variables = tracing.variables();
        if (tracing.dialect() == Dialect.PYTHON && !symbol.equals("=")) {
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
        tracing.sightings().assigned(variable.text(), variable.line(), value);
    }

    private void unpack(List<Node> targets, Value value) {
        List<Value> parts = Sequences.itemsOf(value, tracing.dialect());
        if (parts.size() != targets.size()) {
            throw new Unfollowable("the values do not match their variables");
        }
        IntStream.range(0, parts.size())
                .filter(i -> targets.get(i).kind() != Node.Kind.ALL)
                .forEach(i -> store(targets.get(i), parts.get(i), "="));
    }

    /** The whole gets a new value, with the part replaced. */
    private void change(Node target, Value value, String symbol) {
        boolean byFunction = target.kind() == Node.Kind.CALL && tracing.dialect() == Dialect.R;
        if (target.children().size() < (byFunction ? 2 : 1)) {
            throw new Unfollowable("it is no place to store a value");
        }
        Node whole = target.child(byFunction ? 1 : 0);
        // MATLAB makes a variable that is not there yet.
        boolean isNew = tracing.dialect() == Dialect.MATLAB
                && whole.kind() == Node.Kind.NAME
                && tracing.variables().get(whole.text()).isEmpty();
        Value old = isNew ? Value.Items.of(List.of()) : tracing.evaluate(whole);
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
                    ? new Unfollowable(unknown)
                    : new Unfollowable("it is no place to store a value");
        }
        return new Indexing(tracing.dialect())
                .replace(old, new Subscripts(tracing).of(target), value, target.kind() == Node.Kind.ELEMENT);
    }
}
