package org.perron.io.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.perron.io.script.syntax.Dialect;
import org.perron.io.script.syntax.Node;
import org.perron.io.script.value.Indexing;
import org.perron.io.script.value.NumberArray;
import org.perron.io.script.value.Subscript;
import org.perron.io.script.value.Value;

/** Evaluates the subscripts of an index, each when the extent of its dimension is known. */
record Subscripts(EvaluationContext context) {
    List<Indexing.Selector> of(Node index) {
        return index.after(1).stream().map(this::selector).toList();
    }

    private Indexing.Selector selector(Node node) {
        return new Indexing.Selector() {
            @Override
            public Subscript along(int extent, List<String> names) {
                return switch (node.kind()) {
                    case ALL -> Subscript.all(extent);
                    case SLICE -> Subscript.slice(sliceBounds(node), extent);
                    default -> Subscript.of(valueOf(node, extent), extent, names, context.dialect());
                };
            }

            @Override
            public Optional<NumberArray> array() {
                if (node.kind() == Node.Kind.ALL || node.kind() == Node.Kind.SLICE) {
                    return Optional.empty();
                }
                Value value = valueOf(node, 1);
                return value instanceof Value.Strings ? Optional.empty() : Optional.of(NumberArray.from(value));
            }
        };
    }

    private List<Optional<Integer>> sliceBounds(Node slice) {
        List<Optional<Integer>> bounds = new ArrayList<>();
        for (Node node : slice.children()) {
            NumberArray bound = node.kind() == Node.Kind.ALL ? null : NumberArray.from(context.evaluate(node));
            bounds.add(Optional.ofNullable(bound).map(NumberArray::asInteger));
        }
        return bounds;
    }

    /** In MATLAB, end is the extent. */
    private Value valueOf(Node node, int extent) {
        return context.dialect() == Dialect.MATLAB
                ? context.variables().within(Map.of("end", NumberArray.number(extent)), () -> context.evaluate(node))
                : context.evaluate(node);
    }
}
