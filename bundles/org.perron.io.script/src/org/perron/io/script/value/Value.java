package org.perron.io.script.value;

import java.util.Collections;
import java.util.List;
import org.perron.io.script.syntax.Node;

/** What a variable holds. Values never change; one that is assigned to is replaced. */
public interface Value {
    /** What cannot be known without running the script. The cause is a clause about the line. */
    record Unknown(int line, String cause) implements Value {}

    /** Strings. */
    record Strings(List<String> texts) implements Value {}

    /** A function, or a quoted expression. */
    record Code(Node node) implements Value {}

    /** A list, a cell array, a structure or a dictionary. An item without a name has an empty one. */
    record Items(List<Value> values, List<String> names) implements Value {
        public static Items of(List<? extends Value> values) {
            return new Items(List.copyOf(values), Collections.nCopies(values.size(), ""));
        }
    }
}
