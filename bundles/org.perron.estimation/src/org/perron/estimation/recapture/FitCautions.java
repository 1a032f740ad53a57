package org.perron.estimation.recapture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.perron.estimation.recapture.data.FitRemarks;
import org.perron.estimation.recapture.fit.Factor;
import org.perron.estimation.recapture.fit.Fit;
import org.perron.estimation.recapture.fit.Rate;
import org.perron.estimation.recapture.fit.ReleaseCohort;
import org.perron.estimation.recapture.fit.StudyDesign;
import org.perron.model.input.InputValues;
import org.perron.model.lifecycle.FittedRate;
import org.perron.model.lifecycle.RecaptureFit;
import org.perron.model.text.Words;

/** Says what the chosen fit means for the life cycle, and where it cannot be trusted. */
record FitCautions(Fit fit, RecaptureFit record, InputValues values, FitRemarks remarks) {
    /** A second maximum with a smaller gap in −2 log L fits about as well: this is the 95% point of χ² on 1 df. */
    private static final double CLOSE_MAXIMUM = 3.84;

    private static final double NO_DEATHS = 0.97;

    void add(List<ReleaseCohort> cohorts, Occasions occasions) {
        addChoices();
        addTests();
        checkDeaths();
        if (fit.gapToNextMaximum().orElse(CLOSE_MAXIMUM) < CLOSE_MAXIMUM) {
            remarks.warn(
                    "The likelihood has a second maximum that fits almost as well. The standard errors do not allow for it, so intervals may be too narrow.");
        }
        if (fit.startsAtMaximum() == 1) {
            remarks.warn("Only one of " + fit.starts()
                    + " starting points reached the best maximum, so a better one may exist. Try a simpler model.");
        }
        List<String> stages = fit.model().design().stages();
        if (stages.size() > 1 && !occasions.areOneStepApart()) {
            remarks.warn("Only survival is adjusted for the length of each interval."
                    + " Transition probabilities are estimated per interval,"
                    + " but the life cycle applies them in every time step.");
        }
        deadEnds(fit, cohorts).ifPresent(sentence -> remarks.warn(sentence + "."));
    }

    private void checkDeaths() {
        List<FittedRate> survivals = record.getEstimates().stream()
                .filter(rate -> rate.getKind().equals(Rate.SURVIVAL) && rate.isSetEstimate())
                .toList();
        if (2
                        * survivals.stream()
                                .filter(rate -> rate.getEstimate() > NO_DEATHS)
                                .count()
                >= survivals.size()) {
            remarks.warn("Half or more of the survival estimates are close to 1."
                    + " If the occasions are days within trapping sessions,"
                    + " the data come from a closed population or a robust design. Use MARK for such data.");
        }
    }

    /** The stages in which animals were seen, and after which none was seen again. Their codes may not be stages at all. */
    static Optional<String> deadEnds(Fit fit, List<ReleaseCohort> cohorts) {
        StudyDesign design = fit.model().design();
        List<String> names = new ArrayList<>();
        for (int stage : design.observable()) {
            if (cohorts.stream()
                    .noneMatch(cohort ->
                            cohort.release().stage() == stage && cohort.released() > cohort.neverSeenAgain())) {
                names.add(Words.quoted(design.stages().get(stage)));
            }
        }
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of("No animal in " + Words.list(names)
                        + " was ever seen again. If this code means dead or not released, it is not a stage,"
                        + " and the estimates are wrong");
    }

    private void addChoices() {
        Set<Factor> by = fit.model().survivalBy();
        if (by.contains(Factor.MARKING)) {
            remarks.warn("The life cycle uses the survival of residents, not survival in the first interval after"
                    + " marking. If animals were marked as young, give the young a separate state.");
        }
        if (by.contains(Factor.GROUP)) {
            remarks.warn("Survival differs by group. The life cycle uses the unweighted mean of the groups,"
                    + " and each group is a scenario.");
        }
        if (by.contains(Factor.YEAR)) {
            remarks.warn(
                    "The life cycle uses the mean survival of the years that can be estimated,"
                            + " and each of these years is a scenario."
                            + " The differences between years include sampling error, so simulations overestimate yearly variation.");
        }
    }

    private void addTests() {
        if (FitRecord.overall(FitRecord.TRANSIENTS, record).isSignificant()
                && !fit.model().survivalBy().contains(Factor.MARKING)) {
            remarks.warn("Test 3.SR finds that newly marked animals are seen again at a different rate from other"
                    + " animals, as happens with transients. Survival may be biased and its interval too narrow; try "
                    + RecaptureInputs.SURVIVAL_BY.nameIn(values, "marking") + ".");
        }
        if (FitRecord.overall(FitRecord.TRAP_DEPENDENCE, record).isSignificant()) {
            String cause = fit.model().design().stages().size() > 1
                    ? "trap dependence, or detection that differs between stages"
                    : "trap dependence";
            remarks.warn("Test 2.CT finds " + cause
                    + ". Perron cannot model trap dependence, so survival may be biased and its interval too narrow.");
        }
    }
}
