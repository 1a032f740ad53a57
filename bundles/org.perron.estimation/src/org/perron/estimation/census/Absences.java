package org.perron.estimation.census;

import org.perron.model.input.InputValues;

/** Gives a fate to the individuals that the next census did not record, and tells the user which it gave. */
final class Absences {
    private final Remarks remarks;
    private final boolean unseenDied;
    private final String adviceOnLost;
    private final String adviceOnReturning;
    private final String adviceOnPlots;
    private final String dormancy;

    Absences(InputValues values, Remarks remarks) {
        this.remarks = remarks;
        unseenDied = CensusInputs.UNSEEN_DIED.in(values);
        dormancy = CensusInputs.DORMANT.nameIn(values);
        adviceOnLost =
                "If they died, survival and λ are overestimated; use " + CensusInputs.UNSEEN_DIED.nameIn(values) + ".";
        adviceOnReturning = "They were alive, so survival is underestimated. For dormant plants, use " + dormancy
                + ". For animals that were missed, use a capture–recapture model.";
        adviceOnPlots = "If those plots were searched and found empty, use "
                + CensusInputs.ALL_PLOTS_VISITED.nameIn(values) + ".";
    }

    String fateOfLost(int row, int count) {
        if (unseenDied) {
            remarks.note("Individuals that were never seen again were assumed to have died", row);
            return States.DEAD;
        }
        remarks.warnIfCommon(
                "Individuals that were never seen again were left out, instead of being counted as dead",
                adviceOnLost,
                row,
                count);
        return States.NOT_FOUND;
    }

    String fateOfReturning(int row, int count) {
        remarks.warnIfCommon(
                "Individuals that were missed and then seen again were left out for that interval",
                adviceOnReturning,
                row,
                count);
        return States.NOT_FOUND;
    }

    String fateInUnvisitedPlot(int row, int count) {
        remarks.warnIfCommon(
                "Individuals were left out because their plot has no records at the next census",
                adviceOnPlots,
                row,
                count);
        return States.UNKNOWN;
    }

    void noteReturnAfterDeath(int row) {
        remarks.warnIfCommon(
                "Some individuals were recorded alive after they were recorded dead. Both records were used",
                "Check their tags. If they were dormant, use " + dormancy + ".",
                row,
                1);
    }
}
