package org.perron.estimation.census;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;

/** Tells whether a column of survival means “alive at this census” or “survives to the next census”. */
final class SurvivalTiming {
    private SurvivalTiming() {}

    /**
     * The dead have no measurement, so rows that say dead beside one usually refer to the next census. Dead trees and corals
     * are measured, though. Then the first census has no deaths, whereas survival to the next has none at the last.
     */
    static boolean refersToNextCensus(List<List<Sighting>> histories, RecordColumns columns) {
        String chosen = CensusInputs.SURVIVAL_MEANS.in(columns.values());
        OptionalDouble measured = columns.statuses().measuredShare(StatusCodes.Status.DEAD);
        if (!chosen.equals("auto") || measured.orElse(0) < 0.5) {
            return chosen.equals("next");
        }
        IntSummaryStatistics censuses = new IntSummaryStatistics();
        IntSummaryStatistics deaths = new IntSummaryStatistics();
        boolean repeated = false;
        for (List<Sighting> history : histories) {
            history.forEach(seen -> censuses.accept(seen.census()));
            List<Sighting> dead = history.stream()
                    .filter(seen -> seen.status() == StatusCodes.Status.DEAD && StatusReading.isSized(seen.state()))
                    .toList();
            dead.forEach(seen -> deaths.accept(seen.census()));
            repeated |= dead.size() > 2;
        }
        boolean atFirst = deaths.getMin() == censuses.getMin();
        boolean atLast = deaths.getMax() == censuses.getMax();
        if (atFirst != atLast) {
            return atFirst;
        }
        String key =
                columns.mapping().column(CensusRoles.SURVIVAL).orElseThrow().key();
        if (key.matches(".*(next|t1|plus1).*") || key.startsWith("surv") && !repeated) {
            return true;
        }
        throw CensusInputs.SURVIVAL_MEANS.invalid(
                "some individuals are marked dead but have a stage or size in the same record."
                        + " Choose “this” if they were dead at that census, or “next” if they died before the next census");
    }
}
