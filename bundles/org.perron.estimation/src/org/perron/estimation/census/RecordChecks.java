package org.perron.estimation.census;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.perron.analysis.matrix.VitalRates;
import org.perron.analysis.structure.Structure;
import org.perron.estimation.table.Column;
import org.perron.estimation.table.ColumnMapping;
import org.perron.estimation.table.TableInputs;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.input.InputValues;
import org.perron.model.input.InvalidInputException;
import org.perron.model.lifecycle.CensusCount;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.query.FieldData;
import org.perron.model.query.SampleSizes;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;

/** Looks for signs that an estimate rests on too little, or on a wrong reading of the records. */
final class RecordChecks {
    /** By what share λ and the observed growth may differ before the user is warned. */
    private static final double GROWTH_TOLERANCE = 0.05;

    private final CensusRecords records;
    private final StageClasses classes;
    private final ColumnMapping mapping;
    private final InputValues values;
    private final Remarks remarks;

    RecordChecks(CensusRecords records, StageClasses classes, ColumnMapping mapping, Remarks remarks) {
        this.records = records;
        this.classes = classes;
        this.mapping = mapping;
        this.remarks = remarks;
        values = mapping.values();
    }

    /** @param model with its rates and the counts of each census already written */
    void check(LifeCycle model, Tally pooled, Parentage parentage) {
        VitalRates rates = Evaluation.of(model)
                .vitalRates()
                .orElseThrow(() -> new InvalidInputException("the records give a rate that is impossibly large"));
        List<CensusCount> censuses = FieldData.censuses(model);
        if (censuses.stream().allMatch(count -> count.getDied() == 0)) {
            remarks.warnFirst("The records show no deaths. Choose the survival column with "
                    + CensusRoles.SURVIVAL.nameIn(values) + ", give the code for dead with "
                    + CensusInputs.DEAD.nameIn(values) + ", or use " + CensusInputs.UNSEEN_DIED.nameIn(values) + ".");
        }
        if (rates.reproduction().orElseThrow().isZero()) {
            remarks.warnFirst(parentage.whyNone());
        }
        if (FieldData.lacks(model, rates).isEmpty()) {
            compareGrowth(Structure.of(rates.projection()).growthRate(), censuses);
        }
        censuses.stream()
                .filter(count -> count.getSurvived() == 0 && count.getDied() >= SampleSizes.FEW)
                .forEach(count -> remarks.warn("Every individual at the census " + count.getCensus()
                        + " was counted as dead. If these individuals were not followed, leave that census out with "
                        + TableInputs.ONLY.nameIn(values) + "."));
        checkGroups();
        checkClones();
        checkMeasurements();
        IntStream.range(0, classes.names().size()).forEach(stage -> checkSample(stage, pooled));
    }

    private void compareGrowth(double lambda, List<CensusCount> censuses) {
        Optional<Double> observed = FieldData.observedGrowth(censuses).optional();
        if (observed.isPresent() && Math.abs(lambda - observed.get()) > GROWTH_TOLERANCE * observed.get()) {
            remarks.warn("The estimated λ (" + Numbers.rough(lambda)
                    + ") disagrees with the observed growth of the marked population (" + Numbers.rough(observed.get())
                    + "). Deaths or recruits may be miscounted, or the population may be far from its stable"
                    + " stage distribution.");
        } else if (lambda > 2 && mapping.has(CensusRoles.OFFSPRING)) {
            remarks.warn("The estimated λ is above 2. Check that the column of offspring counts individuals that"
                    + " survive to the next census, not seeds or eggs.");
        }
    }

    private void checkGroups() {
        for (Column column : mapping.free()) {
            List<String> groups = column.values();
            if (CensusHeadings.GROUP.matcher(column.key()).matches() && groups.size() > 1) {
                remarks.warn("The " + Numbers.whole(groups.size()) + " groups in the column "
                        + Words.quoted(column.title()) + " were pooled. To estimate a model for one group, use "
                        + TableInputs.ONLY.nameIn(values, column.title() + "=" + groups.get(0)) + ".");
                return;
            }
        }
    }

    private void checkClones() {
        boolean clones = mapping.columns(CensusRoles.RECRUIT).stream()
                .anyMatch(column -> column.values().stream().anyMatch("clonal"::equalsIgnoreCase));
        if (clones && mapping.has(CensusRoles.SHARE)) {
            remarks.warn("Clonal recruits were divided among parents in the same way as seedlings."
                    + " If other stages produce them, edit the fertilities.");
        }
    }

    private void checkMeasurements() {
        String dormancy = CensusInputs.DORMANT.in(values)
                ? ""
                : "If they were dormant, use " + CensusInputs.DORMANT.nameIn(values) + ".";
        String zeros = "If 0 means dead or absent, add it to " + CensusInputs.DEAD.nameIn(values) + " or "
                + CensusInputs.MISSING.nameIn(values) + ".";
        boolean sizes = !CensusInputs.CLASSES.isDefaultIn(values);
        for (Observation seen : records.observations()) {
            if (seen.stage().equals(States.UNMEASURED) && !seen.fate().isEmpty()) {
                remarks.warnIfCommon(
                        "Live individuals without a stage or size were left out of the rates",
                        dormancy,
                        seen.row(),
                        seen.count());
            } else if (seen.fate().equals(States.UNMEASURED)) {
                remarks.warnIfCommon(
                        "Survivors without a next stage or size were assumed to have grown like the other"
                                + " survivors of their stage",
                        dormancy,
                        seen.row(),
                        seen.count());
            } else if (sizes && (isZero(seen.stage()) || isZero(seen.fate()))) {
                remarks.warnIfCommon(
                        "Individuals with a size of 0 were counted as alive", zeros, seen.row(), seen.count());
            }
        }
    }

    private static boolean isZero(String state) {
        return States.isMeasured(state) && !StatusReading.isSized(state);
    }

    private void checkSample(int stage, Tally pooled) {
        String name = Words.quoted(classes.names().get(stage));
        long size = Math.round(pooled.size(stage));
        double entered = IntStream.range(0, classes.names().size())
                .mapToDouble(from -> pooled.moved(from, stage) + pooled.offspring(from, stage))
                .sum();
        String ifDead = CensusInputs.CLASSES.isDefaultIn(values)
                ? " If it means dead, add it to " + CensusInputs.DEAD.nameIn(values) + "."
                : "";
        if (size == 0 && entered > 0) {
            remarks.warn("No individual of " + name
                    + " was followed, so all individuals that reach this stage die in the model." + ifDead);
        } else if (size == 0) {
            remarks.note("No individual of " + name + " was followed, so its rates are unknown.");
        } else if (size - pooled.deaths(stage) < 0.02 * entered && pooled.offspring(stage) == 0 && !ifDead.isEmpty()) {
            remarks.warn("Almost no individual was seen alive after it reached " + name + "." + ifDead);
        }
        if (size > 0) {
            checkFollowed(stage, pooled);
        }
    }

    private void checkFollowed(int stage, Tally pooled) {
        String name = Words.quoted(classes.names().get(stage));
        long size = Math.round(pooled.size(stage));
        if (size < SampleSizes.FEW) {
            remarks.note("The rates of " + name + " are based on only " + Words.count(size, "individual") + ".");
        }
        if (pooled.deaths(stage) == 0
                && IntStream.range(0, classes.names().size()).anyMatch(other -> pooled.deaths(other) > 0)) {
            remarks.note(
                    "No deaths were observed in " + name
                            + ". Bootstrap intervals cannot allow for a fate that was never observed; use a prior to allow for it.");
        }
        if (pooled.parents(stage) == 0 && mapping.has(CensusRoles.OFFSPRING)) {
            remarks.warn("The number of offspring is unknown for all individuals of " + name
                    + ", so this stage has no fertility in the model.");
        }
        boolean isLast = stage + 1 == classes.names().size();
        if (!isLast
                && IntStream.range(stage + 1, classes.names().size())
                        .allMatch(later -> pooled.moved(stage, later) == 0)) {
            remarks.note("No individual of " + name + " was seen to reach a later stage.");
        }
    }
}
