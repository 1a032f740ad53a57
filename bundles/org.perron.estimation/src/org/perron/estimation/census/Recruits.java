package org.perron.estimation.census;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.perron.estimation.table.ColumnMapping;
import org.perron.model.input.InputValues;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;

/** Which new individuals count as recruits, and how many entered each stage after each census. */
final class Recruits {
    private static final String OVERLOOKED = "If they were overlooked recruits, λ is underestimated.";

    /** A census and a site. */
    record Cohort(int after, String site) {}

    private final CensusRecords records;
    private final StageClasses classes;
    private final InputValues values;
    private final Remarks remarks;
    private final int newbornStage;
    private final Map<Cohort, double[]> byCohort = new LinkedHashMap<>();
    private final Set<Integer> countedAfter = new HashSet<>();

    /** @param shared whether the fertilities rest on their number */
    Recruits(CensusRecords records, StageClasses classes, ColumnMapping mapping, Remarks remarks, boolean shared) {
        this.records = records;
        this.classes = classes;
        values = mapping.values();
        this.remarks = remarks;
        boolean stageGiven = !CensusInputs.RECRUITS_ENTER.isDefaultIn(values);
        newbornStage =
                stageGiven ? classes.named(CensusInputs.RECRUITS_ENTER.in(values), CensusInputs.RECRUITS_ENTER) : 0;
        boolean namedStages = CensusInputs.CLASSES.isDefaultIn(values);
        boolean onlyNewborn = !records.recruitsMarked()
                && (stageGiven || namedStages && (classes.startsWithNewborns() || mapping.has(CensusRoles.OFFSPRING)));
        countedAfter.addAll(records.withNewcomers());
        records.newcomers().forEach(newcomer -> count(newcomer, onlyNewborn, stageGiven));
        if (countedAfter.isEmpty() && shared) {
            countByDifference();
        }
        warnOfLargeRecruits();
    }

    /** Whether the records show the recruits that came after a census. */
    boolean areCountedAfter(int census) {
        return countedAfter.contains(census);
    }

    double total() {
        return byCohort.keySet().stream().mapToDouble(this::total).sum();
    }

    double total(Cohort cohort) {
        return Arrays.stream(byCohort.getOrDefault(cohort, new double[0])).sum();
    }

    Set<Cohort> cohorts() {
        return byCohort.keySet();
    }

    /** The share of a cohort that entered each stage. Without recruits of its own, it has the shares of all cohorts. */
    double[] entry(Cohort cohort) {
        double[] counts = total(cohort) > 0 ? byCohort.get(cohort).clone() : inEachStage();
        if (Arrays.stream(counts).sum() == 0) {
            counts[newbornStage] = 1;
        }
        double sum = Arrays.stream(counts).sum();
        return Arrays.stream(counts).map(count -> count / sum).toArray();
    }

    private double[] inEachStage() {
        double[] counts = new double[classes.names().size()];
        byCohort.values().forEach(cohort -> Arrays.setAll(counts, stage -> counts[stage] + cohort[stage]));
        return counts;
    }

    private void count(Newcomer newcomer, boolean onlyNewborn, boolean stageGiven) {
        if (!countedAfter.contains(newcomer.after()) || newcomer.kind() == Newcomer.Kind.RETURNED) {
            return;
        }
        if (newcomer.kind() == Newcomer.Kind.UNMARKED) {
            if (!newcomer.inNewPlot()) {
                remarks.warnIfCommon(
                        "New individuals that the records do not mark as recruits were not counted as offspring",
                        OVERLOOKED,
                        newcomer.row(),
                        newcomer.count());
            }
            return;
        }
        if (newcomer.inNewPlot()) {
            remarks.warnIfCommon(
                    "New individuals were not counted as recruits if their plot has no records at the previous census",
                    "If those plots were searched at that census, use " + CensusInputs.ALL_PLOTS_VISITED.nameIn(values)
                            + ".",
                    newcomer.row(),
                    newcomer.count());
            return;
        }
        int stage = States.isClassified(newcomer.stage()) ? classes.numberOf(newcomer.stage()) : newbornStage;
        if (onlyNewborn && stage != newbornStage) {
            remarks.warnIfCommon(
                    "New individuals that were not in "
                            + Words.quoted(classes.names().get(newbornStage)) + " were not counted as recruits",
                    OVERLOOKED,
                    newcomer.row(),
                    newcomer.count());
            return;
        }
        add(new Cohort(newcomer.after(), newcomer.site()), stageGiven ? newbornStage : stage, newcomer.count());
    }

    /** Without names, the recruits are those in the newborn stage at the next census, less the survivors in that stage. */
    private void countByDifference() {
        for (Observation seen : records.observations()) {
            if (States.isClassified(seen.stage())
                    && classes.numberOf(seen.stage()) == newbornStage
                    && records.calendar().isFollowed(seen.census() - 1)) {
                add(new Cohort(seen.census() - 1, seen.site()), newbornStage, seen.count());
            }
            if (States.isClassified(seen.fate()) && classes.numberOf(seen.fate()) == newbornStage) {
                add(new Cohort(seen.census(), seen.site()), newbornStage, -seen.count());
            }
        }
        byCohort.values().removeIf(counts -> counts[newbornStage] <= 0);
        IntStream.range(0, records.calendar().size())
                .filter(records.calendar()::isFollowed)
                .forEach(countedAfter::add);
    }

    private void add(Cohort cohort, int stage, int count) {
        byCohort.computeIfAbsent(cohort, any -> new double[classes.names().size()])[stage] += count;
    }

    /** Plants that were overlooked, or tagged to replace others, look like recruits but are as large as the rest. */
    private void warnOfLargeRecruits() {
        int[] stages = records.observations().stream()
                .map(Observation::stage)
                .filter(States::isMeasured)
                .mapToInt(classes::numberOf)
                .sorted()
                .toArray();
        if (stages.length == 0 || !CensusInputs.RECRUITS_ENTER.isDefaultIn(values)) {
            return;
        }
        int median = stages[stages.length / 2];
        int firstLarge = Math.max(1, Math.min(median + 1, stages[stages.length - 1]));
        double large = Arrays.stream(inEachStage()).skip(firstLarge).sum();
        if (large > 0.1 * total()) {
            remarks.warn(Numbers.percent(large / total(), 2) + " of the recruits were first found in "
                    + Words.quoted(classes.names().get(firstLarge))
                    + " or a later stage. If they were established individuals that had not been marked,"
                    + " λ is overestimated. Choose the column that marks recruits with "
                    + CensusRoles.RECRUIT.nameIn(values) + ", or their stage with "
                    + CensusInputs.RECRUITS_ENTER.nameIn(values) + ".");
        }
    }
}
