package org.perron.io.script;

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
record Subscripts(Tracing tracing) {
    List<Indexing.Selector> of(Node index) {
        return index.after(1).stream()
                .<Indexing.Selector>map(node -> new Indexing.Selector() {
                    @Override
                    public Subscript along(int extent, List<String> names) {
                        return switch (node.kind()) {
                            case ALL -> Subscript.all(extent);
                            case SLICE ->
                                Subscript.slice(
                                        node.children().stream()
                                                .map(end -> Optional.of(end)
                                                        .filter(given -> given.kind() != Node.Kind.ALL)
                                                        .map(given -> NumberArray.from(tracing.evaluate(given))
                                                                .whole()))
                                                .toList(),
                                        extent);
                            default -> Subscript.of(valueOf(node, extent), extent, names, tracing.dialect());
                        };
                    }

                    @Override
                    public Optional<NumberArray> array() {
                        return Optional.of(node)
                                .filter(given -> given.kind() != Node.Kind.ALL && given.kind() != Node.Kind.SLICE)
                                .map(given -> valueOf(given, 1))
                                .filter(value -> !(value instanceof Value.Strings))
                                .map(NumberArray::from);
                    }
                })
                .toList();
    }

    /** In MATLAB, end is the extent. */
    private Value valueOf(Node node, int extent) {
        return tracing.dialect() == Dialect.MATLAB
                ? tracing.variables().within(Map.of("end", NumberArray.number(extent)), () -> tracing.evaluate(node))
                : tracing.evaluate(node);
    }
}
