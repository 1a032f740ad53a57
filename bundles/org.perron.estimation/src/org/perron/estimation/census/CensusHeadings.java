package org.perron.estimation.census;

import java.util.List;
import java.util.function.Predicate;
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
        Predicate<Pattern> has = heading -> keys.stream().anyMatch(heading.asMatchPredicate());
        boolean staged = has.test(STAGE) || has.test(SIZE);
        return staged
                        && has.test(FATE)
                        && keys.stream().filter(FATE.asMatchPredicate()).count() == 1
                || has.test(ID)
                        && (staged && has.test(YEAR)
                                || keys.stream()
                                                .filter(DATED.asMatchPredicate())
                                                .count()
                                        > 1);
    }

    static boolean isKnown(String key) {
        return Stream.of(ID, PLACE, YEAR, STAGE, SIZE, FATE, OFFSPRING, COUNT, DATED)
                .anyMatch(keys -> keys.matcher(key).matches());
    }
}
