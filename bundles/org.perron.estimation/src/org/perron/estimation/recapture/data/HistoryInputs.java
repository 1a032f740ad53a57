package org.perron.estimation.recapture.data;

import java.util.List;
import org.perron.model.input.Input;
import org.perron.model.recipe.internal.RecipeInputs;

/** The inputs that say how to read capture histories. */
public final class HistoryInputs {
    public static final Input<String> HISTORIES = Input.text(
                    "histories",
                    "Histories",
                    "A MARK .inp file, a table with a column named ch or one column per occasion, or a list of sightings.",
                    "1111 9;\n1110 6;\n1101 4;\n1100 14;\n1011 4;\n1010 5;\n1001 2;\n1000 36;\n0111 13;\n0110 16;\n0101 7;\n0100 44;\n0011 34;\n0010 46;")
            .as(Input.Style.TABLE);

    static final Input<List<String>> GROUPS = RecipeInputs.names(
            "groups",
            "Group names",
            "A name for each column of counts, separated by commas."
                    + " In a MARK file, any further columns are covariates, which are not used.",
            "");
    static final Input<List<String>> LOST_CODES = RecipeInputs.names(
            "lost-codes",
            "Codes for lost",
            "The codes in the “Lost on capture” column that mark an animal as not released.",
            "1, yes, true, D, dead, died, lost, removed");

    static final Input<Boolean> LIVE = Input.onOff(
            "live",
            "These are live recaptures",
            "Fits the file even if it looks like another kind of data, such as dead recoveries.");

    private HistoryInputs() {}
}
