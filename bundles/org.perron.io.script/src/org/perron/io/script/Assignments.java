package org.perron.io.script;

import static org.perron.io.script.value.UnknownValueException.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.perron.io.script.syntax.Dialect;
import org.perron.io.script.syntax.Node;
import org.perron.io.script.syntax.Node.Kind;
import org.perron.io.script.value.Indexing;
import org.perron.io.script.value.NumberArray;
import org.perron.io.script.value.NumberArray.Trait;
import org.perron.io.script.value.UnknownValueException;
import org.perron.io.script.value.Value;
import org.perron.io.script.value.Value.Form;
import org.perron.io.script.value.Value.Items;
import org.perron.io.script.value.Value.Unknown;
import org.perron.model.text.Words;

/** Stores values in variables and in their parts. */
record Assignments(EvaluationContext context) {
    Value assign(Node assignment) {
        Node target = assignment.child(0);
        Node source = assignment.child(1);
        String symbol = assignment.text();
        Value value = context.evaluate(source);
        Value old = target.is(Kind.NAME)
                ? context.variables().storeOf(target.text(), symbol).get(target.text())
                : null;
        // An overwritten matrix stays a candidate, unless the new value is computed from it.
        if (MatrixCandidates.mayBeModel(old) && source.names().noneMatch(target.text()::equals)) {
            context.candidates().addSuperseded(old);
        }
        if (value instanceof Unknown unknown && MatrixCandidates.isMatrix(old)) {
            value = unknown.asMatrix(true);
        }
        try {
            require(
                    !target.is(Kind.ROWS) || target.children().size() == 1,
                    "the target of an assignment is not a variable");
            if (target.is(Kind.ROWS)
                    && !(source.is(Kind.CALL) && source.child(0).is(Kind.NAME, "size"))) {
                Unknown others = new Unknown(target.line(), "Perron supports only the first output of a function");
                context.changes().forget(target, symbol, others);
                store(target.child(0).child(0), value, symbol);
            } else {
                require(!symbol.equals("del"), "Perron does not support del");
                boolean inPlace = context.dialect() == Dialect.PYTHON && !symbol.equals("=");
                store(target, inPlace ? operatedInPlace(target, value) : value, symbol);
            }
        } catch (UnknownValueException failure) {
            forget(target, symbol, value, failure);
        }
        return value;
    }

    /** Python's += and the like change a list or an array itself, and replace only a number. */
    private Value operatedInPlace(Node target, Value value) {
        Value old = context.evaluate(target);
        boolean isPartOfArray = target.is(Kind.INDEX) && context.evaluate(target.child(0)) instanceof NumberArray;
        if (isPartOfArray || old instanceof NumberArray number && number.rank() == 0) {
            return value;
        }
        if (old instanceof NumberArray array
                && value instanceof NumberArray result
                && array.size() == result.size()
                && !array.has(Trait.SYMBOLIC)) {
            return changeInPlace(old, Indexing.storable(result, array), target);
        }
        if (old instanceof Items list && list.form() == Form.LIST && value instanceof Items) {
            return changeInPlace(old, value, target);
        }
        throw new UnknownValueException(value, "Perron does not support this change in place");
    }

    /** Views of the same entries become unknown. */
    Value changeInPlace(Value old, Value changed, Node target) {
        require(
                !(changed instanceof Items list) || list.values().stream().noneMatch(item -> item == old),
                "a list contains itself");
        String cause = "it is changed through another variable";
        UnaryOperator<Value> unknown =
                view -> new Unknown(target.line(), cause, MatrixCandidates.isMatrix(view), List.of(view));
        context.variables().replaceShared(List.of(old), value -> value == old ? changed : unknown.apply(value));
        Node whole = target.withDescendants().stream()
                .filter(node -> node.is(Kind.NAME))
                .findFirst()
                .orElse(target);
        record(whole, Objects.requireNonNullElse(context.variables().get(whole.text()), changed));
        return changed;
    }

    /** @param symbol of the assignment, such as = or += */
    void store(Node target, Value value, String symbol) {
        try {
            switch (target.kind()) {
                case NAME, STRING -> {
                    context.variables().storeOf(target.text(), symbol).put(target.text(), value);
                    record(target, value);
                }
                case LIST -> unpack(target.children(), value);
                case ROWS -> target.children().forEach(row -> store(row, value, symbol));
                case NAMED -> store(target.child(0), value, symbol);
                case INDEX, ELEMENT, MEMBER, CALL -> change(target, value, symbol);
                default -> throw new UnknownValueException("the target of an assignment is not a variable");
            }
        } catch (UnknownValueException failure) {
            forget(target, symbol, value, failure);
        }
    }

    /** After an assignment that is not followed, the target may hold the value or any of its items. */
    private void forget(Node target, String symbol, Value value, UnknownValueException failure) {
        List<Value> sources = new ArrayList<>(value instanceof Items items ? items.values() : List.of());
        sources.add(value);
        Unknown why = failure.at(target.line());
        context.changes().forget(target, symbol, context.changes().unknown(why.line(), why.cause(), sources));
    }

    private void record(Node variable, Value value) {
        Variables variables = context.variables();
        context.candidates()
                .recordAssignment(variable.text(), variable.line(), value, variables.current() == variables.top());
    }

    private void unpack(List<Node> targets, Value value) {
        List<Value> parts = CommonFunctions.itemsOf(value, context.dialect());
        require(parts.size() == targets.size(), "the number of values does not match the number of variables");
        for (int i = 0; i < parts.size(); i++) {
            // In A[0], A[1] = A[1], A[0], the second value is a view of the row that has just been replaced.
            require(!context.variables().isOutdated(parts.get(i)), "an array changes while it is being used");
            store(targets.get(i), parts.get(i), "=");
        }
    }

    /** Assigns to part of a variable, by storing a copy with that part replaced. */
    private void change(Node target, Value value, String symbol) {
        Variables variables = context.variables();
        boolean byFunction = target.is(Kind.CALL) && context.dialect() == Dialect.R;
        require(!byFunction || target.children().size() == 2, "Perron does not support this assignment");
        Node whole = target.child(byFunction ? 1 : 0);
        require(
                !symbol.equals("<<-")
                        || variables.current() == variables.top()
                        || !variables.own().containsKey(whole.text()),
                "a local variable has the same name as the variable that is changed");
        Value old = oldValueOf(whole, target);
        Value changed =
                byFunction ? RFunctions.replace(target.child(0).text(), old, value) : replaced(target, old, value);
        variables.addWork(
                changed instanceof NumberArray array
                        ? array.size() / 64
                        : ((Items) changed).values().size() / 16);
        if (context.dialect() != Dialect.PYTHON) {
            store(whole, changed, symbol);
        } else if (whole.is(Kind.INDEX) && context.evaluate(whole.child(0)) instanceof NumberArray) {
            // A[i][j] changes a row of A, if that is a view.
            require(
                    whole.after(1).stream()
                            .allMatch(node -> node.is(Kind.SLICE) || !Variables.isMutable(context.evaluate(node))),
                    "only a copy of it is changed");
            store(whole, changed, "=");
        } else {
            changeInPlace(old, changed, whole);
        }
    }

    /** MATLAB creates the variable if it does not exist. */
    private Value oldValueOf(Node whole, Node target) {
        Variables variables = context.variables();
        boolean isNew = whole.is(Kind.NAME) && variables.get(whole.text()) == null && variables.unlisted() == null;
        if (context.dialect() == Dialect.MATLAB && isNew) {
            return target.is(Kind.CALL) ? NumberArray.identity(0, 0) : Items.of(Form.KEYED, List.of());
        }
        return context.evaluate(whole);
    }

    private Value replaced(Node target, Value old, Value value) {
        boolean isNull = context.dialect() == Dialect.R
                && value instanceof Items items
                && items.values().isEmpty();
        boolean isEmpty = target.is(Kind.CALL) && value instanceof NumberArray array && array.size() == 0;
        require(!isNull && !isEmpty, "Perron does not support the removal of a part");
        Value changed;
        if (!target.is(Kind.MEMBER)) {
            changed = new Expressions(context).indexing(target, old).replace(old, value);
        } else if (old instanceof Items items && context.dialect() != Dialect.PYTHON) {
            int place = items.names().indexOf(target.text());
            changed = items.with(place < 0 ? items.values().size() : place, target.text(), value);
        } else {
            throw new UnknownValueException(old, "Perron does not support this assignment");
        }
        return changed instanceof Items frame && frame.form() == Form.DATA_FRAME
                ? RFunctions.dataFrame(frame.values(), frame.names())
                : changed;
    }

    /** For a declaration, a removal, or code from outside the script. */
    Value changeScope(Node node) {
        if (node.is(Kind.DECLARATION)) {
            context.variables().declare(node, context.dialect());
        } else if (node.is(Kind.REMOVAL)) {
            context.changes()
                    .namesRemovedBy(node)
                    .forEach(name -> context.candidates()
                            .addSuperseded(context.variables().remove(name)));
        } else {
            node.children().forEach(context::evaluate);
            context.changes().forgetEverything(node);
        }
        return new Unknown(node.line(), "Perron does not support " + Words.quoted(node.text()));
    }
}
