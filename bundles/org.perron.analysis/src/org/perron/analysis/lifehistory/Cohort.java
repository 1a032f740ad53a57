package org.perron.analysis.lifehistory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.StageVector;
import org.perron.analysis.matrix.VitalRates;
import org.perron.analysis.numerics.MMatrix;
import org.perron.analysis.structure.StageGraph;

/**
 * The lives of newborns, who start at age 0 in the first stage that receives offspring (Caswell 2001, section 5.3).
 *
 * @param breedingProbability the chance of living to enter a stage that has a fertility
 * @param firstBreedingAge the mean age on first entering one, among those who do
 */
public record Cohort(
        int newbornStage,
        Quantity<Double> breedingProbability,
        Quantity<Double> firstBreedingAge,
        Matrix survival,
        Matrix reproduction) {
    private static final int OLDEST = 500;
    private static final double MIN_SURVIVORSHIP = 1e-3;

    /**
     * One row of a life table.
     *
     * @param survivorship l(x), the share still alive
     * @param mortality q(x), the share of those that die within the step
     * @param maternity m(x), the offspring of each of those that the next census counts
     */
    public record Age(int age, double survivorship, double mortality, double maternity) {}

    public static Quantity<Cohort> of(VitalRates rates) {
        return rates.fromParts((survival, reproduction) -> reproduction.isZero()
                ? Quantity.undefined("no stage reproduces")
                : Quantity.of(of(survival, reproduction)));
    }

    /**
     * With the fertile stages made absorbing, U′ the transitions before that, and N′ = (I − U′)⁻¹: the probability of
     * breeding is the sum of N′n(0) over those stages, and the mean age is the sum of U′N′²n(0) divided by it.
     */
    private static Cohort of(Matrix survival, Matrix reproduction) {
        int size = survival.size();
        int newborn = LifeHistory.newbornStages(reproduction)[0];
        double[] start = StageVector.unit(size, newborn).toArray();
        Set<Integer> breeding = IntStream.range(0, size)
                .filter(stage -> reproduction.columnSum(stage) > 0)
                .boxed()
                .collect(Collectors.toSet());
        Set<Integer> canBreed = StageGraph.of(survival).leadingTo(breeding);
        // The chain ends when an individual breeds, or can no longer reach a fertile stage.
        Matrix beforeBreeding = survival.map(
                        (to, from, rate) -> breeding.contains(from) || !canBreed.contains(from) ? 0 : rate)
                .orElseThrow();
        ToDoubleFunction<double[]> arrived =
                visits -> breeding.stream().mapToDouble(stage -> visits[stage]).sum();
        Quantity<MMatrix> fundamental = LifeHistory.fundamental(beforeBreeding);
        Quantity<Double> probability =
                fundamental.flatMap(n -> Quantity.ifFinite(arrived.applyAsDouble(n.solve(start))));
        Quantity<Double> age = probability.flatMap(chance -> chance == 0
                ? Quantity.undefined("newborns never reach a stage that reproduces")
                : fundamental.flatMap(n -> Quantity.ifFinite(
                        arrived.applyAsDouble(beforeBreeding.times(n.solve(n.solve(start)))) / chance)));
        return new Cohort(newborn, probability, age, survival, reproduction);
    }

    /**
     * The life table, until fewer than one in a thousand is alive, or for {@value #OLDEST} steps. Seeds and eggs nearly
     * all die, so the cutoff is relative to survivorship at the age of first breeding.
     */
    public List<Age> ages() {
        double[] start = StageVector.unit(survival.size(), newbornStage).toArray();
        double breedingAt = firstBreedingAge.optional().orElse(0.0);
        double[] offspring = reproduction.columnSums();
        List<Age> ages = new ArrayList<>();
        double[] cohort = start;
        double alive = 1;
        double cutoff = 0;
        while (alive > cutoff && VitalRates.isRate(alive) && ages.size() <= OLDEST) {
            if (ages.size() <= breedingAt) {
                cutoff = MIN_SURVIVORSHIP * alive;
            }
            double births = StageVector.of(cohort).dot(offspring);
            cohort = survival.times(cohort);
            double next = Arrays.stream(cohort).sum();
            ages.add(new Age(ages.size(), alive, 1 - next / alive, births / alive));
            alive = next;
        }
        return List.copyOf(ages);
    }

    /** The first offspring are counted a step after their parent enters a fertile stage. */
    public Quantity<Double> ageAtFirstReproduction() {
        return firstBreedingAge.map(steps -> steps + 1);
    }
}
