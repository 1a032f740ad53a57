package org.perron.estimation.census;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.perron.estimation.table.ColumnMapping;
import org.perron.model.input.InputValues;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;

/**
 * The offspring of each individual. A column may give them. Otherwise the recruits that the next census found are shared
 * among the parents of the same site, in proportion to a measure such as fruits.
 */
final class Parentage {
    private final CensusRecords records;
    private final StageClasses classes;
    private final InputValues values;
    private final Remarks remarks;
    private final Recruits recruits;
    private final boolean counted;
    private final boolean byMeasure;
    private final Optional<Double> establishment;
    private final BitSet parentStages = new BitSet();
    private final BitSet withUnknownOffspring = new BitSet();
    /** For each stage, what stands in for an unknown measure. */
    private final double[] usualMeasure;

    private final Map<Recruits.Cohort, Double> offspringPerUnit = new HashMap<>();

    Parentage(CensusRecords records, StageClasses classes, ColumnMapping mapping, Remarks remarks) {
        this.records = records;
        this.classes = classes;
        this.remarks = remarks;
        values = mapping.values();
        counted = mapping.has(CensusRoles.OFFSPRING);
        byMeasure = mapping.has(CensusRoles.SHARE);
        establishment = CensusInputs.ESTABLISHMENT.in(values);
        List<String> parents = CensusInputs.PARENTS.in(values);
        requireOneSource(!parents.isEmpty());
        if (parents.equals(List.of("all")) || parents.isEmpty() && byMeasure) {
            parentStages.set(0, classes.names().size());
        } else {
            parents.forEach(name -> parentStages.set(classes.named(name, CensusInputs.PARENTS)));
        }
        recruits = new Recruits(records, classes, mapping, remarks, !parentStages.isEmpty() && establishment.isEmpty());
        usualMeasure = CensusInputs.MISSING_OFFSPRING.in(values).equals("unknown")
                ? meanOutputs()
                : new double[classes.names().size()];
        if (counted) {
            checkUnknownOffspring();
        } else if (establishment.isEmpty() && !parentStages.isEmpty()) {
            shareRecruits();
        }
        followed()
                .filter(seen -> Double.isNaN(offspring(seen)))
                .forEach(seen -> withUnknownOffspring.set(seen.census()));
    }

    Recruits recruits() {
        return recruits;
    }

    /** Of an individual that was followed; NaN if unknown. */
    double offspring(Observation seen) {
        if (counted) {
            return seen.output();
        }
        if (parentStages.isEmpty()) {
            return 0;
        }
        return measure(seen) * establishment.orElseGet(() -> offspringPerUnit.get(cohortOf(seen)));
    }

    /** Whether the offspring of all that were followed from a census are known. */
    boolean isKnownAfter(int census) {
        return !withUnknownOffspring.get(census);
    }

    /** Why the records gave no offspring, and what to do, as sentences. */
    String whyNone() {
        String share = CensusRoles.SHARE.nameIn(values);
        if (counted) {
            return "The column of offspring contains no offspring. Check that it is the right column.";
        }
        if (recruits.total() > 0) {
            return "The records have " + Words.count(Math.round(recruits.total()), "recruit")
                    + ", but do not identify the parents. Choose a column such as fruits with " + share
                    + ", or the stages that reproduce with " + CensusInputs.PARENTS.nameIn(values) + ".";
        }
        if (byMeasure) {
            return "The records have no recruits. Give the number of recruits per fruit or flower with "
                    + CensusInputs.ESTABLISHMENT.nameIn(values) + ".";
        }
        return "The records have no recruits and no offspring. Choose a column of offspring with "
                + CensusRoles.OFFSPRING.nameIn(values) + ", or draw the fertilities in the life cycle.";
    }

    static Recruits.Cohort cohortOf(Observation seen) {
        return new Recruits.Cohort(seen.census(), seen.site());
    }

    private void requireOneSource(boolean byParents) {
        if (counted && (byParents || establishment.isPresent())) {
            throw (byParents ? CensusInputs.PARENTS : CensusInputs.ESTABLISHMENT)
                    .invalid("give either this or a column of offspring, but not both");
        }
        if (establishment.isPresent() && !byMeasure && !byParents) {
            throw CensusInputs.ESTABLISHMENT.invalid("it needs a column such as fruits, or the parent stages");
        }
    }

    private double measure(Observation seen) {
        int stage = classes.numberOf(seen.stage());
        if (!parentStages.get(stage)) {
            return 0;
        }
        double output = Double.isNaN(seen.output()) ? usualMeasure[stage] : seen.output();
        return byMeasure ? output : 1;
    }

    private double[] meanOutputs() {
        double[] sums = new double[classes.names().size()];
        double[] counts = new double[sums.length];
        followed().filter(seen -> !Double.isNaN(seen.output())).forEach(seen -> {
            sums[classes.numberOf(seen.stage())] += seen.count() * seen.output();
            counts[classes.numberOf(seen.stage())] += seen.count();
        });
        Arrays.setAll(sums, stage -> sums[stage] / Math.max(1, counts[stage]));
        return sums;
    }

    private void shareRecruits() {
        Map<Recruits.Cohort, Double> units = new LinkedHashMap<>();
        Set<Recruits.Cohort> measured = new HashSet<>();
        parents().forEach(seen -> {
            units.merge(cohortOf(seen), seen.count() * measure(seen), Double::sum);
            if (!Double.isNaN(seen.output())) {
                measured.add(cohortOf(seen));
            }
        });
        // Where 0 is never written, NA stands for it, and a year with nothing but NA had no fruits.
        boolean zeroIsWritten = followed().anyMatch(seen -> seen.output() == 0);
        Set<String> unknown = new LinkedHashSet<>();
        units.forEach((cohort, total) -> {
            boolean known = recruits.areCountedAfter(cohort.after()) && (measured.contains(cohort) || !zeroIsWritten);
            offspringPerUnit.put(
                    cohort,
                    known ? recruits.total(cohort) / (total > 0 ? total : Double.POSITIVE_INFINITY) : Double.NaN);
            if (!known) {
                unknown.add(records.calendar().name(cohort.after()));
            }
        });
        if (recruits.total() == 0) {
            return;
        }
        if (!unknown.isEmpty()) {
            remarks.note("The records have no recruits or no reproduction for " + Words.list(List.copyOf(unknown))
                    + ", so the fertilities are based on the other censuses.");
        }
        warnOfRecruitsWithoutParents(units);
        warnOfLostParents();
        remarks.note("The confidence intervals treat each parent’s number of recruits as known,"
                + " so they underestimate the uncertainty in recruitment.");
    }

    private void warnOfRecruitsWithoutParents(Map<Recruits.Cohort, Double> units) {
        List<Recruits.Cohort> orphaned = recruits.cohorts().stream()
                .filter(cohort -> units.containsKey(cohort) && offspringPerUnit.get(cohort) == 0)
                .toList();
        double count = orphaned.stream().mapToDouble(recruits::total).sum();
        if (count > 0) {
            List<String> when = orphaned.stream()
                    .map(cohort -> (records.calendar().name(cohort.after()) + " " + cohort.site()).strip())
                    .limit(10)
                    .toList();
            remarks.warn("No parent reproduced in " + Words.list(when) + ", so the "
                    + Words.count(Math.round(count), "recruit")
                    + " that followed could not be counted. They may have come from a seed bank, or from outside."
                    + " Without them, λ is underestimated.");
        }
    }

    /** By default only those with a fate, as in popbio's examples. */
    private Stream<Observation> parents() {
        return CensusInputs.LOST_PARENTS.in(values) ? Stream.concat(followed(), lost()) : followed();
    }

    private Stream<Observation> lost() {
        return records.observations().stream()
                .filter(seen -> States.isClassified(seen.stage()) && seen.fate().equals(States.NOT_FOUND));
    }

    private void warnOfLostParents() {
        double ofLost = lost().mapToDouble(seen -> seen.count() * measure(seen)).sum();
        double share = ofLost
                / (ofLost
                        + followed()
                                .mapToDouble(seen -> seen.count() * measure(seen))
                                .sum());
        if (ofLost == 0 || CensusInputs.LOST_PARENTS.in(values)) {
            return;
        }
        String sentence = "Parents that were not found again accounted for " + Numbers.percent(share, 2)
                + " of the reproduction. Their recruits were assigned to the other parents,"
                + " so the fertilities are overestimated. To correct this, use "
                + CensusInputs.LOST_PARENTS.nameIn(values) + ".";
        if (share >= Remarks.SHARE_THAT_MATTERS) {
            remarks.warn(sentence);
        } else {
            remarks.note(sentence);
        }
    }

    private void checkUnknownOffspring() {
        boolean zeroIsWritten = followed().anyMatch(seen -> seen.output() == 0);
        String advice = "If a missing value means no offspring, fertility is overestimated; use "
                + CensusInputs.MISSING_OFFSPRING.nameIn(values, "zero") + ".";
        followed().filter(seen -> Double.isNaN(seen.output())).forEach(seen -> {
            String what = "Individuals with an unknown number of offspring were left out of the fertilities";
            if (zeroIsWritten) {
                remarks.note(what, seen.row());
            } else {
                remarks.warn(what, advice, seen.row());
            }
        });
    }

    private Stream<Observation> followed() {
        return records.observations().stream().filter(Observation::isFollowed);
    }
}
