package org.perron.study.builtin.risk;

import static org.perron.study.Presentation.NO_KEY;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.perron.analysis.Quantity;
import org.perron.analysis.stochastic.CriterionE;
import org.perron.analysis.stochastic.StochasticProjection;
import org.perron.analysis.stochastic.UncertainRisk;
import org.perron.model.lifecycle.ActionKind;
import org.perron.model.lifecycle.BirthDistribution;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.Stage;
import org.perron.model.lifecycle.TimeUnit;
import org.perron.model.query.Elements;
import org.perron.model.scenario.Catastrophes;
import org.perron.model.scenario.EnvironmentSchedule;
import org.perron.model.scenario.Variations;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;
import org.perron.study.JsonBuilder;
import org.perron.study.Presentation;
import org.perron.study.engine.JsonRecord;
import org.perron.study.engine.ModelStudy;

/** What a manager asks of a stochastic projection, in words and as JSON. */
record RiskFacts(Simulation simulation, RiskEstimate estimate) {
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

    /** Such as "of falling below 30 individuals within 50 years, from a start of 200". */
    static String event(Simulation simulation) {
        return "of falling below "
                + Words.amount(Numbers.readable(simulation.options().threshold()), "individual") + " within "
                + simulation.length() + ", from a start of " + Numbers.readable(simulation.start());
    }

    void presentHeadline(Presentation out) {
        out.headline(
                "Risk " + estimate.risk(),
                "Probability of falling from " + Numbers.readable(simulation.start()) + " to below "
                        + Words.amount(Numbers.readable(simulation.options().threshold()), "individual") + " within "
                        + simulation.length() + simulation.underScenario() + " (" + estimate.limits() + ")");
    }

    /** The first says what the headline does. */
    List<String> conclusions() {
        List<String> sentences =
                new ArrayList<>(List.of("The risk " + event(simulation) + ", is " + estimate.riskWithLimits() + "."));
        if (estimate.withUncertainty().isPresent()) {
            sentences.add("If the estimated rates were exact, the risk would be "
                    + estimate.percentAtEstimates(
                            estimate.atEstimates().finalRisk().estimate()) + ".");
        }
        Quantity<String> median = estimate.leading()
                .medianTime()
                .flatMap(steps -> simulation.study().timescale().duration(steps, 3));
        median.optional()
                .ifPresent(span -> sentences.add("Half of the runs fall below the threshold within " + span + "."));
        return sentences;
    }

    /** A generation is the mean age of parents in a stable population, as the Red List's guidelines have it. */
    Quantity<String> category(StochasticProjection projection) {
        ModelStudy study = simulation.study();
        List<String> missing = new ArrayList<>();
        if (!Elements.hasStartingNumbers(study.model())) {
            missing.add("the starting numbers");
        }
        if (!simulation.options().thresholdChosen()) {
            missing.add("the threshold");
        }
        if (!missing.isEmpty()) {
            return Quantity.undefined("you have not set " + String.join(" or ", missing));
        }
        if (!YEARS.containsKey(study.model().getTimeUnit())) {
            return Quantity.undefined("the model does not state the length of its time step");
        }
        double years = study.model().getTimeStep() * YEARS.get(study.model().getTimeUnit());
        return study.matrixAnalysis()
                .flatMap(analysis -> analysis.lifeHistory().generationTimeAgeDifference())
                .fold(
                        generation -> CriterionE.of(projection.riskByStep(), years, generation * years),
                        reason -> Quantity.undefined("there is no generation time: " + reason));
    }

    /** These lead with the uncertainty, whereas the released keys are for the estimated rates, so {@link #addTo} has those. */
    void present(Presentation out) {
        StochasticProjection leading = estimate.leading();
        out.number(
                NO_KEY,
                "Quasi-extinction risk",
                Quantity.of(leading.finalRisk().estimate()),
                estimate::percent,
                estimate.limits());
        if (estimate.withUncertainty().isPresent()) {
            Quantity<Double> exact =
                    Quantity.of(estimate.atEstimates().finalRisk().estimate());
            out.number(
                    NO_KEY,
                    "Risk if the rates were exact",
                    exact,
                    estimate::percentAtEstimates,
                    estimate.simulationError());
        }
        presentStartAndThreshold(simulation, out);
        out.duration(
                NO_KEY,
                "Median time to quasi-extinction",
                leading.medianTime(),
                "the time by which half of the runs have fallen below the threshold");
        out.number(
                NO_KEY,
                "Expected minimum abundance",
                Quantity.of(leading.expectedMinimum()),
                Numbers::rough,
                "the smallest population size in a run, averaged over the runs");
        if (removes(simulation.model())) {
            out.number(
                    NO_KEY,
                    "Mean yield",
                    leading.meanYield(),
                    Numbers::rough,
                    "individuals removed per " + simulation.study().timescale().stepNoun());
        }
        out.text(
                NO_KEY,
                "IUCN criterion E",
                category(leading),
                "the Red List category, if quasi-extinction is treated as extinction");
    }

    static void presentStartAndThreshold(Simulation simulation, Presentation out) {
        String start = Elements.hasStartingNumbers(simulation.model())
                ? countedStages(simulation)
                : "not set, so each stage starts with 1 individual";
        out.number("start", "Starting size", Quantity.of(simulation.start()), Numbers::readable, start);
        out.number(
                "threshold",
                "Threshold",
                Quantity.of(simulation.options().threshold()),
                Numbers::readable,
                thresholdMeaning(simulation));
    }

    private static String countedStages(Simulation simulation) {
        List<Stage> stages = simulation.model().getStages();
        List<Stage> counted = stages.stream().filter(Stage::isCounted).toList();
        return counted.size() == stages.size() ? "counting all stages" : "counting only " + Words.names(counted);
    }

    private static String thresholdMeaning(Simulation simulation) {
        if (simulation.options().thresholdChosen()) {
            return countedStages(simulation);
        }
        return simulation.options().demographic()
                ? "not set, so the threshold is extinction"
                : "not set, so the threshold is a tenth of the starting size";
    }

    /** The keys at the top are for the rates as they were estimated. {@code riskInterval} has them with the uncertainty. */
    void addTo(JsonBuilder json) {
        StochasticProjection projection = estimate.atEstimates();
        json.number("extinctionRisk", projection.finalRisk().estimate());
        addOutcomes(projection, json);
        json.number("stepsWithSurvivalAboveOne", projection.cappedSteps());
        addRiskInterval(json);
    }

    void addRiskInterval(JsonBuilder json) {
        estimate.uncertain().ifPresent(asked -> json.object("riskInterval", asked, this::addUncertain));
    }

    private void addUncertain(UncertainRisk uncertain, JsonBuilder json) {
        JsonRecord.addInterval(uncertain.projection().finalRisk(), json);
        json.number("draws", uncertain.draws()).number("runs", uncertain.runsEach());
        json.number("impossibleDraws", uncertain.impossibleDraws());
        addOutcomes(uncertain.projection(), json);
    }

    private void addOutcomes(StochasticProjection projection, JsonBuilder json) {
        json.number("medianTimeToExtinction", projection.medianTime());
        json.number("expectedMinimumAbundance", projection.expectedMinimum());
        json.number("meanYield", projection.meanYield()).text("iucnCategory", category(projection));
    }

    /** For a report's table of assumptions. The report adds those that the model itself holds. */
    void presentAssumptions(Presentation out) {
        SimulationOptions options = simulation.options();
        EnvironmentSchedule schedule = simulation.years().schedule();
        if (!schedule.isConstant()) {
            out.assumption("Years", Words.capitalised(schedule.description()));
        }
        out.assumption("Time horizon", simulation.length());
        String threshold = Words.amount(Numbers.readable(options.threshold()), "individual");
        out.assumption("Risk threshold", threshold + " (" + thresholdMeaning(simulation) + ")");
        out.assumption(
                "Demographic stochasticity",
                options.births()
                        .map(births -> "Included, with " + describe(births))
                        .orElse("Not included"));
        out.assumption("Simulation", runs() + "; random seed " + options.seed() + "." + exactRates());
    }

    private String runs() {
        return estimate.withUncertainty()
                .map(uncertain ->
                        Words.count(uncertain.draws(), "model") + " drawn from the parameter uncertainty, with "
                                + Words.count(uncertain.runsEach(), "run") + " each")
                .orElse(Words.count(simulation.options().runs(), "run"));
    }

    private String exactRates() {
        return simulation.isUncertain()
                ? ""
                : " The rates are treated as exact, because the model gives no uncertainty for them.";
    }

    private static String describe(BirthDistribution births) {
        return (births == BirthDistribution.FIXED ? "fixed" : Words.capitalised(births.getLiteral())) + " births";
    }

    /** Sentences on how the runs were made. */
    String setting() {
        List<String> parts = parts();
        String included = parts.isEmpty()
                ? "Nothing in the model is random, so all runs are the same."
                : "The runs include " + String.join("; ", parts) + ".";
        return "The simulation used " + runs() + ", over " + simulation.length() + ", with random seed "
                + simulation.options().seed() + ". " + included + exactRates();
    }

    private List<String> parts() {
        LifeCycle model = simulation.model();
        List<String> parts = new ArrayList<>();
        EnvironmentSchedule schedule = simulation.years().schedule();
        if (!schedule.isConstant()) {
            parts.add("the years " + schedule.description());
        }
        List<Parameter> varied = Variations.varied(model);
        if (!varied.isEmpty()) {
            parts.add("yearly variation in " + Words.names(varied)
                    + (model.getCorrelations().isEmpty() ? "" : ", with correlations"));
        }
        model.getCatastrophes()
                .forEach(catastrophe ->
                        parts.add(Catastrophes.name(catastrophe) + " (" + Catastrophes.effects(catastrophe) + ")"));
        simulation
                .options()
                .births()
                .ifPresent(births -> parts.add("demographic stochasticity, with " + describe(births)));
        if (Elements.hasCeiling(model)) {
            parts.add("a carrying capacity of " + model.getCeiling());
        }
        return parts;
    }

    static boolean removes(LifeCycle model) {
        return model.getActions().stream()
                .anyMatch(action -> action.getKind() == ActionKind.REMOVAL
                        && !action.getValue().isBlank());
    }
}
