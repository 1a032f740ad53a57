package org.perron.io.script;

import java.util.List;
import org.perron.io.script.value.Arguments;
import org.perron.io.script.value.NumberArray;
import org.perron.io.script.value.Term;
import org.perron.io.script.value.UnknownValueException;
import org.perron.io.script.value.Value;

/** The functions of MATLAB that build matrices. */
final class MatlabFunctions {
    private MatlabFunctions() {}

    static Value call(String name, Arguments given) {
        return switch (name) {
            case "zeros", "ones", "eye" -> filled(name, given.arrays());
            case "diag" -> CommonFunctions.diag(given).asMatrix();
            case "transpose" -> given.only().transposed();
            case "sparse", "full", "double" -> given.only();
            case "vertcat" -> NumberArray.stacked(given.arrays());
            case "horzcat" -> NumberArray.sideBySide(given.arrays());
            case "length" ->
                NumberArray.number(Math.max(given.only().rows(), given.only().columns()));
            case "numel" -> NumberArray.number(given.only().size());
            case "size" -> size(given.matching("a", "dimension"));
            default -> CommonFunctions.call(name, given);
        };
    }

    private static NumberArray filled(String name, List<NumberArray> given) {
        List<Integer> extents =
                given.stream().flatMap(array -> array.asIntegers().stream()).toList();
        if (extents.isEmpty() || extents.size() > 2) {
            throw new UnknownValueException("an array does not have two dimensions");
        }
        NumberArray.Entries entries =
                (row, column) -> Term.of(name.equals("ones") || name.equals("eye") && row == column ? 1 : 0);
        return NumberArray.of(2, extents.get(0), extents.get(extents.size() - 1), entries);
    }

    private static NumberArray size(Arguments given) {
        NumberArray array = given.required("a");
        return given.integer("dimension")
                .map(dimension -> NumberArray.number(dimension == 1 ? array.rows() : array.columns()))
                .orElseGet(() -> NumberArray.vector(List.of(Term.of(array.rows()), Term.of(array.columns())))
                        .transposed());
    }
}
