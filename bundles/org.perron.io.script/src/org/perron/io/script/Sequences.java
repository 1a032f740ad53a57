package org.perron.io.script;

import java.util.List;
import org.perron.io.script.syntax.Dialect;
import org.perron.io.script.value.NumberArray;
import org.perron.io.script.value.Unfollowable;
import org.perron.io.script.value.Value;

/** What a loop over a value goes through. */
final class Sequences {
    private Sequences() {}

    /** Python goes through the rows of a matrix, and the others through numbers. */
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
            throw new Unfollowable("Perron does not follow a loop over a matrix");
        }
        return array.terms().stream().<Value>map(NumberArray::number).toList();
    }
}
