package org.perron.io.script;

import java.util.List;
import org.perron.io.script.syntax.Dialect;
import org.perron.io.script.value.NumberArray;
import org.perron.io.script.value.UnknownValueException;
import org.perron.io.script.value.Value;

/** The items that a loop over a value visits. */
final class Sequences {
    private Sequences() {}

    /** Loops over the rows (Python) or columns (MATLAB) of a matrix are not supported. */
    static List<Value> itemsOf(Value value, Dialect dialect) {
        if (value instanceof Value.Items items) {
            return items.values();
        }
        if (value instanceof Value.Strings strings) {
            return strings.texts().stream()
                    .<Value>map(text -> new Value.Strings(List.of(text)))
                    .toList();
        }
        NumberArray array = NumberArray.from(value);
        if (array.rank() == 2 && (dialect == Dialect.PYTHON || dialect == Dialect.MATLAB && array.rows() > 1)) {
            throw new UnknownValueException("Perron does not follow a loop over a matrix");
        }
        return array.terms().stream().<Value>map(NumberArray::number).toList();
    }
}
