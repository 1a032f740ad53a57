package org.perron.analyses;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.perron.analysis.Quantity;
import org.perron.analysis.stochastic.CriterionE;
import org.perron.analysis.stochastic.StochasticProjection;
import org.perron.model.lifecycle.ActionKind;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.Stage;
import org.perron.model.lifecycle.TimeUnit;
import org.perron.model.scenario.Variations;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;
import org.perron.report.content.Block;
import org.perron.report.summary.Fact;
import org.perron.study.engine.JsonRecord;
import org.perron.study.engine.ModelStudy;
import org.perron.study.engine.Timescale;

/** What a manager asks of a stochastic projection, in words and as JSON. */
record RiskFacts(ModelStudy study, Quantity<StochasticProjection> projection) {
    private static final Map<TimeUnit, Double> YEARS = Map.of(
            TimeUnit.YEAR,
            1.0,
            TimeUnit.MONTH,
            1 / 12.0,
            TimeUnit.WEEK,
            7 / 365.25,
            TimeUnit.DAY,
            1 / 365.25,
            TimeUnit.HOUR,
            1 / (24 * 365.25));

    Quantity<Double> medianTime() {
        return projection.flatMap(StochasticProjection::medianTime);
    }

    Quantity<Double> expectedMinimum() {
        return projection.map(StochasticProjection::expectedMinimum);
    }

    Quantity<Double> meanYield() {
        return projection.flatMap(StochasticProjection::meanYield);
    }

    /** A generation is the mean age of parents in a stable population, as the Red List's guidelines have it. */
    Quantity<String> category() {
        if (!YEARS.containsKey(study.model().getTimeUnit())) {
            return Quantity.undefined("the length of a step is not stated");
        }
        double years = study.model().getTimeStep() * YEARS.get(study.model().getTimeUnit());
        return projection.flatMap(found -> study.matrixAnalysis()
                .flatMap(analysis -> analysis.lifeHistory().generationTimeAgeDifference())
                .fold(
                        generation -> CriterionE.of(found.riskByStep(), years, generation * years),
                        reason -> Quantity.undefined("there is no generation time: " + reason)));
    }

    List<Fact> facts() {
        List<Fact> facts = new ArrayList<>(List.of(
                Intervals.fact(
                        projection.fold(
                                found -> "Quasi-extinction risk, below " + Numbers.readable(found.threshold()),
                                reason -> "Quasi-extinction risk"),
                        projection.map(StochasticProjection::finalRisk),
                        share -> Numbers.percent(share, 3)),
                Fact.ofTime(
                        "Median time to quasi-extinction",
                        medianTime(),
                        study.timescale(),
                        "by which half of the runs have been below the threshold"),
                Fact.of("Expected minimum abundance", expectedMinimum(), "the mean of each run’s least size")));
        if (removes(study.model())) {
            facts.add(Fact.of("Mean yield", meanYield(), "individuals removed in a step"));
        }
        facts.add(category()
                .fold(
                        title -> new Fact(
                                "IUCN criterion E",
                                title,
                                "the category that these risks would meet, if quasi-extinction counts as extinction"),
                        reason -> new Fact("IUCN criterion E", "undefined", "because " + reason)));
        return facts;
    }

    String conclusion(Simulation simulation) {
        Timescale time = study.timescale();
        return projection.fold(
                found -> "The risk of falling below " + Numbers.readable(found.threshold()) + " individuals within "
                        + simulation.length(time) + " is "
                        + Intervals.words(found.finalRisk(), share -> Numbers.percent(share, 3))
                        + medianTime()
                                .flatMap(steps -> time.duration(steps, 3))
                                .fold(span -> "; half of the runs get there within " + span, reason -> "")
                        + ".",
                reason -> "The risk of decline is undefined, because " + reason + ".");
    }

    JsonRecord addTo(JsonRecord json) {
        return json.quantity(
                        "extinctionRisk",
                        projection.map(found -> found.finalRisk().estimate()))
                .quantity("medianTimeToExtinction", medianTime())
                .quantity("expectedMinimumAbundance", expectedMinimum())
                .quantity("meanYield", meanYield())
                .quantity("iucnCategory", category())
                .quantity("stepsWithSurvivalAboveOne", projection.map(StochasticProjection::cappedSteps));
    }

    /** What a reader must know of how the runs were made. */
    List<Block> notes(Simulation simulation) {
        List<Block> notes = new ArrayList<>();
        List<Stage> counted =
                study.model().getStages().stream().filter(Stage::isCounted).toList();
        if (counted.size() < study.stageNames().size()) {
            notes.add(new Block.Note("Sizes and the threshold count only " + Words.names(counted) + "."));
        }
        projection
                .optional()
                .filter(found -> found.cappedSteps() > 0)
                .ifPresent(
                        found -> notes.add(
                                new Block.Note(
                                        "In " + Words.count(found.cappedSteps(), "step") + ", "
                                                + Numbers.percent(
                                                        (double) found.cappedSteps()
                                                                / simulation.runs()
                                                                / simulation.steps(),
                                                        2)
                                                + " of all, a draw took the survival of a stage above 1. Its transitions were scaled down until it was 1, which lowers their means.")));
        return notes;
    }

    /** The chance in a model beyond its scenarios, as a phrase that goes on from another. */
    static String chanceIn(LifeCycle model) {
        List<Parameter> varied = Variations.varied(model);
        return (varied.isEmpty()
                        ? ""
                        : "; yearly variation in " + Words.names(varied)
                                + (model.getCorrelations().isEmpty() ? "" : ", with correlations"))
                + (model.getCatastrophes().isEmpty()
                        ? ""
                        : "; " + Words.count(model.getCatastrophes().size(), "kind") + " of catastrophe");
    }

    static boolean removes(LifeCycle model) {
        return model.getActions().stream()
                .anyMatch(action -> action.getKind() == ActionKind.REMOVAL
                        && !action.getValue().isBlank());
    }
}
