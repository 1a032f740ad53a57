package org.perron.estimation.census;

/**
 * Individuals that were seen at one census, with what they were at the next if that is known.
 *
 * @param stage a stage or size as it was written, or {@link #DEAD}; likewise {@code fate}, which may also be {@link #UNKNOWN}
 * @param output the offspring of each individual, or a measure such as fruits by which recruits are shared
 * @param prior the prior probability of this fate, before it is normalised
 */
record Observation(
        int row, String year, String site, String stage, String fate, double output, int count, double prior) {
    /** The leading space keeps it apart from any name in a file, since cells are trimmed. */
    static final String DEAD = " dead";

    static final String UNKNOWN = "";

    Observation withFate(String next) {
        return new Observation(row, year, site, stage, next, output, count, prior);
    }

    boolean hasFate() {
        return !fate.equals(UNKNOWN);
    }

    boolean isDead() {
        return stage.equals(DEAD);
    }

    /** One individual whose fate is not yet known. */
    static Observation ofOne(int row, String year, String site, String stage, double output) {
        return new Observation(row, year, site, stage, UNKNOWN, output, 1, 0);
    }
}
