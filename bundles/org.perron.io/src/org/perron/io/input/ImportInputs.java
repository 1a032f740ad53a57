package org.perron.io.input;

import java.util.List;
import java.util.Optional;
import org.perron.model.input.Input;
import org.perron.model.input.InvalidInputException;
import org.perron.model.text.Words;

/** How to read a file that does not say everything itself. An empty text means no choice. */
public final class ImportInputs {
    /** The value that reads every sheet as a scenario. No real sheet can have this name. */
    public static final String EVERY_SHEET = "*";

    public static final Input<String> SHEET = text(
            "sheet",
            "NAME",
            "Sheet",
            "The sheet of a workbook, by name or number. Use * to read every sheet as a scenario.");
    public static final Input<String> ROW = text(
            "row",
            "ID",
            "Row",
            "The row of a COMPADRE or COMADRE file, by MatrixID or number. Several rows, separated by commas, are read as scenarios.");
    public static final Input<String> MATRIX =
            text("matrix", "NAME", "Matrix", "The matrix or table to read, if the file has several.");
    public static final Input<String> CELLS = text("cells", "RANGE", "Cells", "The cells to read, such as B2:D4.");
    public static final Input<String> COLUMNS = text(
            "columns",
            "LIST",
            "Columns",
            "The role of each column, by heading or number, such as age=Jahr,lx=2,mx=3. Use ignore=4 to skip column 4.");
    public static final Input<Boolean> TRANSPOSE = Input.onOff(
            "transpose", "Transpose (rows are the source stages)", "By default, the columns are the source stages.");
    public static final Input<String> FERTILITY = text(
            "fertility",
            "ENTRIES",
            "Fertility",
            "The entries that are fertilities: first-row, none, or a list such as FROM:TO,FROM:TO. Use * for any stage.");
    public static final Input<String> CLONAL = text(
            "clonal",
            "ENTRIES",
            "Clonal",
            "The entries that are clonal fertilities: first-row, none, or a list such as FROM:TO,FROM:TO. Use * for any stage.");

    /** Whether the main file is A and not U; empty to decide from its entries. */
    public static final Input<Optional<Boolean>> IS_WHOLE = Input.of(
                    "is",
                    "Main matrix",
                    "Whether the main file is the whole matrix A or the survival matrix U, when F or C is in another file. By default, it is read as A if its entries include F and C.",
                    "",
                    ImportInputs::isWhole)
            .withValueName("A|U");

    public static final Input<String> CENSUS = text(
            "census",
            "WHEN",
            "Census",
            "The census timing for a life table: pre (pre-breeding), post (post-breeding), flow (birth flow), or the fraction of a time step since the births. The default is pre.");

    public static final List<Input<?>> ALL =
            List.of(SHEET, ROW, MATRIX, CELLS, COLUMNS, TRANSPOSE, FERTILITY, CLONAL, IS_WHOLE, CENSUS);

    private ImportInputs() {}

    private static Input<String> text(String key, String valueName, String label, String help) {
        return Input.text(key, label, help, "").withValueName(valueName);
    }

    private static Optional<Boolean> isWhole(String text) {
        return switch (text) {
            case "" -> Optional.empty();
            case "A", "a" -> Optional.of(true);
            case "U", "u" -> Optional.of(false);
            default -> throw new InvalidInputException(Words.quoted(text) + " is neither A nor U");
        };
    }
}
