package org.perron.estimation.table;

import java.util.List;
import org.perron.model.input.Input;
import org.perron.model.recipe.internal.RecipeInputs;

/** The inputs that every recipe for a table of field data shares. */
public final class TableInputs {
    /** What messages call the table. It has no flag or field. */
    public static final Input<String> FILE_NAME = Input.text("records-name", "", "", "The table");
    /** The sheet that the table came from, for the equivalent command. It has no field. */
    public static final Input<String> SHEET = Input.text("sheet", "", "", "");

    public static final Input<List<String>> IGNORE = RecipeInputs.names(
                    "ignore", "Not used", "Columns to ignore, even if Perron would propose a role for them.", "")
            .withValueName("COLUMNS");
    public static final Input<List<String>> ONLY = RecipeInputs.names(
                    "only",
                    "Only rows with",
                    "Uses only the rows that meet these conditions, such as species=Poa, year!=2012."
                            + " To allow two values, name the column twice.",
                    "")
            .withValueName("COLUMN=VALUE");

    private TableInputs() {}
}
