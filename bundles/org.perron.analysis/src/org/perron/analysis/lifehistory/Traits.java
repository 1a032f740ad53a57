package org.perron.analysis.lifehistory;

import java.util.Arrays;
import java.util.Optional;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.StageVector;
import org.perron.analysis.matrix.VitalRates;
import org.perron.analysis.numerics.MMatrix;

/**
 * The life-history traits of a cohort. Times are in steps, and ages count from its start.
 *
 * @param schedule the life table up to the requested cutoff
 * @param whole the life table up to a negligible survivorship
 * @param stageAtBreeding the first fertile stage that is entered, among those who enter one
 * @param stageEntropy the chance of dying in each stage times its life expectancy, over that at the start (de Vries et
 *     al. 2023)
 */
public record Traits(
        StageVector start,
        AgeSchedule schedule,
        AgeSchedule whole,
        StageVector stageAtDeath,
        Quantity<StageVector> stageAtBreeding,
        Quantity<Double> lifeExpectancyFromBreeding,
        double stageEntropy,
        Quantity<LifetimeReproduction> lifetimeReproduction) {
    public static final double USUAL_CUTOFF = 0.01;
    private static final double NEGLIGIBLE = 1e-14;

    /** @param start the cohort's shares; empty for the first stage that receives offspring */
    public static Quantity<Traits> of(
            VitalRates rates, Optional<StageVector> start, double cutoff, LifetimeReproduction.Births births) {
        return rates.fromParts((survival, reproduction) -> {
            if (VitalRates.hasSurvivalAboveOne(survival)) {
                return Quantity.undefined("the survival of a stage is above 1, so it cannot be used as a probability");
            }
            StageVector cohort = start.orElseGet(() -> newborns(reproduction));
            StageVector offspring = StageVector.of(reproduction.columnSums());
            return LifeHistory.fundamental(survival)
                    .flatMap(fundamental -> of(survival, fundamental, offspring, cohort, cutoff, births));
        });
    }

    private static Quantity<Traits> of(
            Matrix survival,
            MMatrix fundamental,
            StageVector offspring,
            StageVector cohort,
            double cutoff,
            LifetimeReproduction.Births births) {
        return LifeHistory.lifeExpectancy(fundamental).map(expectancy -> {
            double[] deaths = fundamental.solve(cohort.toArray());
            Arrays.setAll(deaths, stage -> deaths[stage] * Math.max(0, 1 - survival.columnSum(stage)));
            Quantity<StageVector> breeding = stageAtBreeding(survival, offspring, cohort);
            return new Traits(
                    cohort,
                    AgeSchedule.of(survival, offspring, expectancy, cohort, cutoff),
                    AgeSchedule.of(survival, offspring, expectancy, cohort, NEGLIGIBLE),
                    StageVector.of(deaths),
                    breeding,
                    breeding.map(stages -> stages.dot(expectancy.toArray())),
                    expectancy.dot(deaths) / expectancy.dot(cohort.toArray()),
                    LifetimeReproduction.of(survival, fundamental, offspring, births));
        });
    }

    private static StageVector newborns(Matrix reproduction) {
        int stage = reproduction.isZero() ? 0 : LifeHistory.newbornStages(reproduction)[0];
        return StageVector.unit(reproduction.size(), stage);
    }

    /** The entropy over all ages. Undefined if survivorship is not negligible at the oldest age of the table. */
    public Quantity<Double> ageEntropy() {
        return whole.lastAge() == AgeSchedule.OLDEST
                        && whole.rows().get(AgeSchedule.OLDEST).survivorship() > 1e-10
                ? Quantity.undefined("some are still alive at age " + AgeSchedule.OLDEST)
                : Quantity.ifFinite(whole.discreteEntropy());
    }

    private static Quantity<StageVector> stageAtBreeding(Matrix survival, StageVector offspring, StageVector cohort) {
        Matrix beforeBreeding = survival.map((to, from, rate) -> offspring.get(from) > 0 ? 0 : rate)
                .orElseThrow();
        return LifeHistory.fundamental(beforeBreeding).flatMap(fundamental -> {
            double[] arrivals = fundamental.solve(cohort.toArray());
            Arrays.setAll(arrivals, stage -> offspring.get(stage) > 0 ? arrivals[stage] : 0);
            return Arrays.stream(arrivals).sum() == 0
                    ? Quantity.undefined("the cohort never reaches a stage that reproduces")
                    : Quantity.of(StageVector.shares(arrivals));
        });
    }
}
