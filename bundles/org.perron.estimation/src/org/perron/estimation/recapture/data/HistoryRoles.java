package org.perron.estimation.recapture.data;

import java.util.List;
import org.perron.estimation.table.ColumnRole;

/** What a column of capture data can be. */
final class HistoryRoles {
    static final ColumnRole HISTORY =
            ColumnRole.one("history", "History", "The column of whole histories, such as 0110.");
    static final ColumnRole OCCASIONS = ColumnRole.several(
            "occasions",
            "Occasion",
            "One column per occasion, each containing 0 or a state."
                    + " Use this if there is no column of whole histories.");
    static final ColumnRole COUNT = ColumnRole.several(
            "count",
            "Count",
            "The column with the number of animals that have each history, or one such column per group."
                    + " A negative count means that the animals were not released.");
    static final ColumnRole GROUP =
            ColumnRole.one("group", "Group", "The column of each animal’s group, such as its sex.");
    static final ColumnRole ID =
            ColumnRole.several("id", "Individual", "The column that identifies each animal in a list of sightings.");
    static final ColumnRole YEAR = ColumnRole.one(
            "year",
            "Year or date",
            "The column with the year, session number or date in a list of sightings."
                    + " A date is read as its calendar year.");
    static final ColumnRole STAGE = ColumnRole.one(
            "stage",
            "Stage",
            "The column with the stage or site in a list of sightings. Without it, the model has one stage.");
    static final ColumnRole SEEN = ColumnRole.one(
            "seen",
            "Seen or not",
            "The column with 1 (seen) or 0 (not seen), if a list of sightings also has rows for"
                    + " animals that were missed.");
    static final ColumnRole LOST = ColumnRole.one(
            "lost", "Lost on capture", "The column that marks animals that died on capture, or were not released.");

    static final List<ColumnRole> ALL = List.of(HISTORY, OCCASIONS, COUNT, GROUP, ID, YEAR, STAGE, SEEN, LOST);

    private HistoryRoles() {}
}
