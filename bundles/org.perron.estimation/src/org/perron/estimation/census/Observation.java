package org.perron.estimation.census;

/**
 * Individuals that were seen at one census, with what they were at the next if that is known.
 *
 * @param stage a stage or size as it was written, or {@link #DEAD}; likewise {@code fate}, which may also be {@link #UNKNOWN}
 * @param output the offspring of each, or its share of the recruits in any unit
 * @param prior the share of the prior that this fate has
 */
record Observation(
        int row, String year, String site, String stage, String fate, double output, int count, double prior) {
    /** Neither can be written in a file, since cells are trimmed. */
    static final String DEAD = " dead";

    static final String UNKNOWN = "";

    Observation withFate(String next) {
        return new Observation(row, year, site, stage, next, output, count, prior);
    }
}
