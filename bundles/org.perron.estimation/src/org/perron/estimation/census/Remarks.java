package org.perron.estimation.census;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;

/** Notes and warnings about the records, each with the first rows that it applies to. */
final class Remarks {
    private static final int ROWS_NAMED = 5;
    /** Leaving out or misreading this share of the records can move λ by about as much. */
    static final double SHARE_THAT_MATTERS = 0.02;

    /** The most serious come first. */
    private enum Weight {
        BLOCKS_HEADLINE,
        WARNING,
        WARNING_IF_COMMON,
        NOTE
    }

    /** One sentence, and where it applies. */
    private static final class Remark {
        private final Weight weight;
        private final String advice;
        private final SortedSet<Integer> firstRows = new TreeSet<>();
        private long count;

        Remark(Weight weight, String advice) {
            this.weight = weight;
            this.advice = advice;
        }
    }

    private final Map<String, Remark> remarks = new LinkedHashMap<>();

    void note(String sentence) {
        remark(sentence, Weight.NOTE, "");
    }

    /** @param what a sentence without its full stop, which follows the rows; likewise below */
    void note(String what, int row) {
        add(remark(what, Weight.NOTE, ""), row, 1);
    }

    /** For what may change λ. */
    void warn(String sentence) {
        remark(sentence, Weight.WARNING, "");
    }

    void warn(String what, String advice, int row) {
        add(remark(what, Weight.WARNING, advice), row, 1);
    }

    /** For what the model lacks to have a growth rate at all. */
    void warnFirst(String sentence) {
        remark(sentence, Weight.BLOCKS_HEADLINE, "");
    }

    /** A warning if it applies to many individuals, and otherwise a note. */
    void warnIfCommon(String what, String advice, int row, int individuals) {
        add(remark(what, Weight.WARNING_IF_COMMON, advice), row, individuals);
    }

    /** @param followed the number of fates that the rates rest on */
    List<String> warnings(double followed) {
        return sentences(remark -> isWarning(remark, followed));
    }

    List<String> notes(double followed) {
        return sentences(remark -> !isWarning(remark, followed));
    }

    private static boolean isWarning(Remark remark, double followed) {
        return remark.weight == Weight.WARNING_IF_COMMON
                ? remark.count >= SHARE_THAT_MATTERS * followed
                : remark.weight != Weight.NOTE;
    }

    private Remark remark(String what, Weight weight, String advice) {
        return remarks.computeIfAbsent(what, any -> new Remark(weight, advice));
    }

    private static void add(Remark remark, int row, int individuals) {
        remark.count += individuals;
        remark.firstRows.add(row);
        if (remark.firstRows.size() > ROWS_NAMED) {
            remark.firstRows.remove(remark.firstRows.last());
        }
    }

    private List<String> sentences(Predicate<Remark> wanted) {
        return remarks.entrySet().stream()
                .filter(entry -> wanted.test(entry.getValue()))
                .sorted(Comparator.comparing(entry -> entry.getValue().weight))
                .map(entry -> withRows(entry.getKey(), entry.getValue()))
                .toList();
    }

    private static String withRows(String what, Remark remark) {
        if (remark.firstRows.isEmpty()) {
            return what;
        }
        List<String> rows = remark.firstRows.stream().map(Object::toString).toList();
        String total = remark.count > rows.size() ? Numbers.whole(remark.count) + " records, including " : "";
        return (what + " (" + total + (rows.size() == 1 ? "row " : "rows ") + Words.list(rows) + "). " + remark.advice)
                .strip();
    }
}
