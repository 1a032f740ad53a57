package org.perron.io.table;

import java.util.List;
import java.util.regex.Pattern;

/** The keys by which the columns of a life table are known. */
public final class LifeHeadings {
    public static final Pattern AGE = Pattern.compile(
            "x|xage|ages?|agex|ageclass(x)?|agegroup|ageinterval|agein[a-z]+|age(years?|yrs?|days?|weeks?|months?)|alter|edad(x)?|idade");
    public static final Pattern SURVIVORSHIP = Pattern.compile("lx?|survivorship(lx)?");
    public static final Pattern COUNT =
            Pattern.compile("survivors?|nx?|alive|(number|no|n)(alive|surviving|ofsurvivors)|counts?|survivants");
    public static final Pattern SURVIVING =
            Pattern.compile("n?px|p|sx?|(annual)?surv(ival)?(px|rate|probability)?|survie");
    public static final Pattern DYING = Pattern.compile("[n15]?qx|q|mortality(qx)?");
    public static final Pattern YEARS_LIVED = Pattern.compile("[n15]?lx");
    public static final Pattern BIRTHS = Pattern.compile(
            "[mbf]x?|fec|asfr|(maternity|fecundity|fertility|fecondite|fecundidad|daughters|offspring|births|femaleoffspring|femalebirths)[a-z]*");
    public static final Pattern TOTAL_BIRTHS = Pattern.compile("total(offspring|births|eggs|seeds)[a-z]*");
    private static final List<Pattern> ALL =
            List.of(AGE, SURVIVORSHIP, COUNT, SURVIVING, DYING, YEARS_LIVED, BIRTHS, TOTAL_BIRTHS);

    private LifeHeadings() {}

    public static boolean isKnown(String key) {
        return ALL.stream().anyMatch(keys -> keys.matcher(key).matches());
    }

    public static boolean isSurvival(String key) {
        return isKnown(key) && !isBirths(key) && !isAge(key);
    }

    public static boolean isBirths(String key) {
        return BIRTHS.matcher(key).matches() || TOTAL_BIRTHS.matcher(key).matches();
    }

    public static boolean isAge(String key) {
        return AGE.matcher(key).matches();
    }

    /** Lx with a capital is the years lived in an interval, where lx is the survivors at its start. */
    public static boolean isYearsLived(Cell heading) {
        return heading.text().matches("(?s)[n15]?_?L\\W?x\\W?|.*\\(L_?x\\)");
    }

    /** Whether headings name both survival and an age or births. Single letters count only if all three are there. */
    public static boolean isHeader(List<String> all) {
        List<String> keys =
                all.stream().filter(key -> key.length() > 1 || key.equals("x")).toList();
        boolean births = keys.stream().anyMatch(LifeHeadings::isBirths);
        boolean ages = keys.stream().anyMatch(LifeHeadings::isAge);
        return keys.stream().anyMatch(LifeHeadings::isSurvival) && (ages && all.size() > 2 || births && all.size() == 2)
                || ages
                        && all.stream().anyMatch(LifeHeadings::isSurvival)
                        && all.stream().anyMatch(LifeHeadings::isBirths);
    }
}
