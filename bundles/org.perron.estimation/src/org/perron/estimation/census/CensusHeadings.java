package org.perron.estimation.census;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The usual headings of census records, by their keys. */
public final class CensusHeadings {
    static final Pattern ID = Pattern.compile(
            "(plant|animal|individual|indiv|ind|tree|tag|ring|band|genet|ramet|colony)(id|no|num|number)?|id");
    static final Pattern PLACE = Pattern.compile("(plot|quadrat|quad|transect|site|population|pop)(id|no)?");
    static final Pattern YEAR = Pattern.compile("year|yr|census|censusyear|period|time|annee|jahr|ano");
    static final Pattern STAGE = Pattern.compile("(life)?(stage|state|class)(t|t0|0|now)?");
    static final Pattern SIZE = Pattern.compile("(size|height|diameter|dbh|length|area|mass|weight)(t|t0|0)?");
    static final Pattern FATE = Pattern.compile(
            "fate|(stage|state|class|size|height|diameter|dbh|length|area)(next|t1|2|1|tplus1)|next(stage|state|class|size)");
    static final Pattern OFFSPRING = Pattern.compile(
            "offspring|recruits|young|daughters|calves|pups|chicks|fledglings|births|fecundity|fertility");
    static final Pattern COUNT = Pattern.compile("count|n|freq|frequency|individuals");
    static final Pattern ALIVE = Pattern.compile("alive|status|surv|survival|survived");
    static final Pattern PRIOR = Pattern.compile("prior");

    /** A year, with perhaps a word before or after it: 1996, X1996, stage_1996. */
    static final Pattern DATED = Pattern.compile("([a-z]*)((?:1[89]|2[01])[0-9]{2})([a-z]*)");

    private CensusHeadings() {}

    public static boolean isHeader(List<String> keys) {
        boolean staged = count(keys, STAGE) > 0 || count(keys, SIZE) > 0;
        boolean pairs = staged && count(keys, FATE) == 1;
        boolean histories = staged && count(keys, YEAR) > 0 || count(keys, DATED) > 1;
        return pairs || histories && count(keys, ID) > 0;
    }

    private static long count(List<String> keys, Pattern heading) {
        return keys.stream().filter(heading.asMatchPredicate()).count();
    }

    static boolean isKnown(String key) {
        return Stream.of(ID, PLACE, YEAR, STAGE, SIZE, FATE, OFFSPRING, COUNT, DATED)
                .anyMatch(keys -> keys.matcher(key).matches());
    }
}
