package org.perron.study.perturbation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.perron.testing.Checks.assertClose;
import static org.perron.testing.Checks.assertContains;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.perron.analysis.demography.MatrixAnalysis;
import org.perron.analysis.eigen.Eigenanalysis;
import org.perron.analysis.matrix.Detail;
import org.perron.analysis.matrix.StageVector;
import org.perron.analysis.perturbation.TargetSearch;
import org.perron.model.edit.Edits;
import org.perron.model.evaluation.Elasticities;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.rates.RateSet;
import org.perron.model.text.Span;
import org.perron.study.Studies;
import org.perron.study.engine.ModelStudy;
import org.perron.study.engine.Origin;
import org.perron.testing.Samples;

class PerturbationTest {
    private static TargetSolution solve(LifeCycle model, PerturbationTarget perturbed, double target) {
        return TargetSolution.of(ModelStudy.of(Studies.of(model)), perturbed, target)
                .orElseThrow();
    }

    private static LifeCycle oneStage(String fertility, String value) {
        LifeCycle model = Samples.model("a", "a=a " + fertility);
        Edits.addParameter(model, "p", value);
        return model;
    }

    @Test
    void theSealsHoldSteadyAtTheStatedPupSurvival() {
        LifeCycle seals = Samples.example("seals");
        assertClose(
                0.1037595545,
                solve(seals, new PerturbationTarget.OfParameter("s0"), 1)
                        .value()
                        .orElseThrow(),
                1e-9);
        assertClose(
                0.1037595545,
                solve(seals, PerturbationTarget.OfArc.of(seals.getArcs().get(0)), 1)
                        .value()
                        .orElseThrow(),
                1e-9);
        assertClose(
                1 / 5.753687,
                solve(seals, new PerturbationTarget.OfRates(RateSet.FERTILITY), 1)
                        .value()
                        .orElseThrow(),
                1e-7);
        assertClose(
                0.5,
                solve(seals, new PerturbationTarget.OfRates(RateSet.SURVIVAL), 0.9147224550)
                        .value()
                        .orElseThrow(),
                1e-9);
        assertEquals("s0", seals.getArcs().get(0).getRate());
    }

    @Test
    void survivalStopsAtOneAndSaysHowNearItCame() {
        LifeCycle model = Samples.model("ab", "a>a 0.25", "a>b 0.1", "b=a 0.5");
        TargetSolution solution =
                solve(model, PerturbationTarget.OfArc.of(model.getArcs().get(1)), 1);
        assertEquals(0.75, solution.nearest().value());
        assertClose(0.75, solution.nearest().lambda(), 1e-15);
        assertContains(solution.describe(), "No feasible value", "λ = 0.7500", "survival out of “a” would exceed 1");
    }

    @Test
    void aHumpIsSearchedOnBothSides() {
        PerturbationTarget perturbed = new PerturbationTarget.OfParameter("p");
        assertClose(
                3, solve(oneStage("p * (4 - p)", "2.5"), perturbed, 3).value().orElseThrow(), 1e-14);
        assertClose(
                1, solve(oneStage("p * (4 - p)", "1.5"), perturbed, 3).value().orElseThrow(), 1e-14);
        assertClose(
                2 - 1e-3,
                solve(oneStage("p * (4 - p)", "0.7"), perturbed, 4 - 1e-6)
                        .value()
                        .orElseThrow(),
                1e-9);
        TargetSearch peak = solve(oneStage("p * (4 - p)", "0.7"), perturbed, 5).nearest();
        assertFalse(peak.reached());
        assertClose(4, peak.lambda(), 1e-13);
        assertClose(
                -Math.log(1e6),
                solve(oneStage("exp(-p)", "1"), perturbed, 1e6).value().orElseThrow(),
                1e-14);
        assertEquals(7, solve(oneStage("2", "7"), perturbed, 1).nearest().value());
    }

    @Test
    void aSweepRunsItsFirstAxisFastestAndLeavesOutTheImpossible() {
        LifeCycle model = Samples.model("ab", "a>b 0.5", "b=a 2");
        List<PerturbationTarget> targets = model.getArcs().stream()
                .<PerturbationTarget>map(PerturbationTarget.OfArc::of)
                .toList();
        Sweep sweep = Sweep.of(
                        ModelStudy.of(Studies.of(model)),
                        targets,
                        Map.of(targets.get(0), new Span(0.25, 1.25), targets.get(1), new Span(0, 8)),
                        3,
                        1)
                .orElseThrow();
        assertEquals(List.of(0.75, 4.0), sweep.valuesAt(4));
        assertClose(Math.sqrt(3), sweep.lambdas().get(4).orElseThrow(), 1e-15);
        assertContains(sweep.lambdas().get(5).whyUndefined().orElseThrow(), "would exceed 1");
    }

    @Test
    void elasticitiesAddUpByKind() {
        LifeCycle sponge =
                Samples.model("abc", "a>a .3", "b>a .2", "c~a .4", "a>b .2", "c>b .2", "a>c .4", "b>c .2", "c>c .3");
        Map<RateSet, Double> sums = Elasticities.bySet(Evaluation.of(sponge), Samples.analysis(sponge))
                .orElseThrow();
        // The matrix is symmetric, so v is w = (2, 1, 2), and the elasticity of an entry is a v w / (0.8 × 9).
        assertClose(
                Samples.numbers("2.4/7.2 2.4/7.2 0.8/7.2 0 0 1.6/7.2"),
                RateSet.PARTITION.stream().mapToDouble(sums::get).toArray(),
                1e-13);
    }

    @Test
    void derivativesByParametersMatchCentralDifferences() {
        Random random = new Random(43);
        List<String> formulas = List.of(
                "p * q",
                "p / (1 + q)",
                "q / p",
                "p ^ q",
                "q ^ 2 * exp(-p)",
                "sqrt(p + q)",
                "log(2 + p) - q / 9",
                "min(p, 9) * max(q, 0)",
                "-(-p) ^ 3 * r");
        double step = 1e-4;
        for (int trial = 0; trial < 100; trial++) {
            LifeCycle model = Samples.model(
                    "abc",
                    Stream.of("a>b ", "b>c ", "c>c ", "b=a ", "c=a ")
                            .map(arc -> arc + formulas.get(random.nextInt(formulas.size())))
                            .toArray(String[]::new));
            double value = 0.3 + random.nextDouble();
            Parameter varied = Edits.addParameter(model, "p", Double.toString(value));
            Edits.addParameter(model, "q", "0.2 + p * p / 3");
            Edits.addParameter(model, "r", Double.toString(0.5 + random.nextDouble()));
            MatrixAnalysis middle = Samples.analysis(model);
            Perturbation exact = Perturbation.of(Evaluation.of(model), middle, new PerturbationTarget.OfParameter("p"))
                    .orElseThrow();
            double sensitivity = Evaluation.of(model)
                    .sensitivities(middle.eigen().sensitivityByEntry().orElseThrow())
                    .apply(varied)
                    .orElseThrow();
            varied.setValue(Double.toString(value + step));
            Eigenanalysis above = Samples.analysis(model).eigen();
            varied.setValue(Double.toString(value - step));
            Eigenanalysis below = Samples.analysis(model).eigen();
            double slope = (above.lambda() - below.lambda()) / (2 * step);
            assertEquals(slope, sensitivity, 1e-6);
            assertEquals(slope, exact.derivatives().lambda(), 1e-6);
            assertEquals(slope * value / middle.eigen().lambda(), exact.elasticity(), 1e-6);
            assertEquals(
                    (above.lambda() - 2 * middle.eigen().lambda() + below.lambda()) / step / step,
                    exact.curvature().orElseThrow(),
                    1e-5);
            assertEquals(
                    (above.stableStage().orElseThrow().get(1)
                                    - below.stableStage().orElseThrow().get(1))
                            / (2 * step),
                    exact.derivatives().stableStage().get(1),
                    1e-6);
        }
    }

    @Test
    void ratesAreTakenAtTheTimeAskedForAndProjectionsStartAtZero() {
        Evaluation later = Evaluation.at(oneStage("p + t", "1"), 3);
        assertEquals(4, later.vitalRates().orElseThrow().projection().get(0, 0));
        assertEquals(24, later.project(StageVector.of(1), 4).abundance().get(4).sum());
        assertClose(
                2,
                TargetSolution.of(
                                ModelStudy.at(later.model(), new Origin("", List.of()), later.time(), Detail.DEFAULT),
                                new PerturbationTarget.OfParameter("p"),
                                5)
                        .orElseThrow()
                        .value()
                        .orElseThrow(),
                1e-14);
    }
}
