package org.perron.study.builtin.risk;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.perron.analysis.Quantity;
import org.perron.analysis.stochastic.MonteCarlo;
import org.perron.analysis.stochastic.RandomVariates;
import org.perron.analysis.stochastic.RiskTrial;
import org.perron.analysis.stochastic.StochasticProcess;
import org.perron.analysis.stochastic.StochasticProjection;
import org.perron.analysis.stochastic.UncertainRisk;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.ScenarioRole;
import org.perron.model.lifecycle.Stage;
import org.perron.model.scenario.DrawnYears;
import org.perron.model.scenario.EnvironmentSequence;
import org.perron.model.scenario.ModelDraw;
import org.perron.model.scenario.RateDraws;
import org.perron.model.scenario.StochasticModel;
import org.perron.model.scenario.Variations;
import org.perron.model.text.Words;
import org.perron.report.content.Literature;
import org.perron.study.Presentation;
import org.perron.study.Settings;
import org.perron.study.builtin.Values;
import org.perron.study.builtin.YearOptions;
import org.perron.study.engine.ModelStudy;

/**
 * The stochastic projection of one study. The simulation, the comparison of plans and the search for a risk all make
 * theirs here, so they agree.
 *
 * @param model the study's, with what holds for every year written into each scenario that is drawn
 */
record Simulation(
        ModelStudy study, SimulationOptions options, DrawnYears years, LifeCycle model, StochasticModel stochastic) {

    /** In multiplications. Beyond this, uncertainty is included only if the user asks for it. */
    private static final double MAX_UNASKED_WORK = 2e9;

    /** Scenarios without a role may be drawn as years, with a warning. */
    static Quantity<Simulation> of(ModelStudy study, Settings settings) {
        if (study.isUnder(ScenarioRole.YEAR)) {
            return YearOptions.areGiven(settings)
                    ? of(study.withoutScenario(), settings)
                    : of(study, settings, Quantity.of(DrawnYears.none()));
        }
        boolean demographic = SimulationOptions.isDemographic(study.model(), settings);
        Quantity<DrawnYears> years = YearOptions.given(study.base(), settings)
                .orElseGet(() -> study.isUnder(ScenarioRole.UNSPECIFIED)
                        ? DrawnYears.of(study.base())
                        : DrawnYears.includingUnspecified(study.base(), demographic));
        return of(study, settings, years);
    }

    static Quantity<Simulation> of(ModelStudy study, Settings settings, Quantity<DrawnYears> years) {
        return SimulationOptions.of(study.model(), settings)
                .flatMap(options -> years.flatMap(drawn -> of(study, options, drawn)));
    }

    private static Quantity<Simulation> of(ModelStudy study, SimulationOptions options, DrawnYears years) {
        int time = study.evaluation().time();
        LifeCycle model = years.withChanges(study.model(), study.adjustments().changes());
        Quantity<EnvironmentSequence> sequence = EnvironmentSequence.of(years.schedule(), model, time);
        Quantity<EnvironmentSequence> original = sequence;
        if (study.isScenario() && !study.isUnder(ScenarioRole.YEAR)) {
            original = EnvironmentSequence.of(
                    years.schedule(),
                    years.withChanges(study.base(), study.adjustments().baseChanges()),
                    time);
        }
        return Quantity.all(List.of(sequence, original))
                .map(both -> new Simulation(
                        study, options, years, model, new StochasticModel(both.get(0), both.get(1), options.births())));
    }

    /** Whether the model has any randomness or simulation settings of its own. */
    static boolean hasStochasticParts(LifeCycle model) {
        return model.getSimulation() != null
                || !Variations.varied(model).isEmpty()
                || !model.getCatastrophes().isEmpty()
                || DrawnYears.areRandom(model);
    }

    static void presentRiskMethod(Presentation out) {
        out.method(
                "The risk of quasi-extinction is the proportion of runs that fall below the threshold at least once (Morris and Doak 2002). Simulation error is given as a 95% Wilson (1927) interval. If the parameters are uncertain, many sets of parameter values are drawn, and the report gives the mean and the central 95% of their risks.",
                Literature.MORRIS_DOAK_2002, Literature.WILSON_1927);
    }

    /** The same, with a changed copy of its model. */
    Quantity<Simulation> with(LifeCycle changed) {
        return EnvironmentSequence.of(
                        years.schedule(), changed, study.evaluation().time())
                .map(sequence -> new Simulation(
                        study,
                        options,
                        years,
                        changed,
                        new StochasticModel(sequence, stochastic.original(), options.births())));
    }

    /** With the rates taken as known. */
    Quantity<StochasticProjection> project(MonteCarlo monteCarlo) {
        return stochastic
                .process()
                .flatMap(process -> StochasticProjection.of(
                        process, stochastic.start(), options.steps(), options.threshold(), monteCarlo));
    }

    /** Likewise, but only the risk, and only as well as is needed to compare it with a level. */
    Quantity<RiskTrial> trial(double level) {
        MonteCarlo monteCarlo = options.monteCarlo(share -> {});
        return stochastic
                .process()
                .flatMap(process -> RiskTrial.of(
                        process, stochastic.start(), options.steps(), options.threshold(), level, monteCarlo));
    }

    /** With the parameter uncertainty too, if there is any. */
    Quantity<RiskEstimate> estimate(MonteCarlo monteCarlo) {
        int draws = uncertaintyDraws();
        double firstPart = draws == 0
                ? 1
                : options.runs() / (options.runs() + (double) draws * UncertainRisk.runsEach(draws, options.runs()));
        return project(monteCarlo.during(0, firstPart))
                .map(projection -> new RiskEstimate(
                        projection,
                        draws == 0
                                ? Optional.empty()
                                : Optional.of(projectDraws(draws, monteCarlo.during(firstPart, 1)))));
    }

    boolean isUncertain() {
        return !uncertainty().isCertain();
    }

    /** 0 if the uncertainty is left out. */
    int uncertaintyDraws() {
        if (options.uncertaintyDraws().isPresent() || !isUncertain()) {
            return options.uncertaintyDraws().orElse(0);
        }
        int draws = SimulationOptions.USUAL_DRAWS;
        double runs = (double) draws * UncertainRisk.runsEach(draws, options.runs());
        double work = runs
                * options.steps()
                * (model.getArcs().size() + model.getStages().size());
        return runs <= options.runs() || work <= MAX_UNASKED_WORK ? draws : 0;
    }

    /** The counted total that each run starts with. */
    double start() {
        DoubleStream counts =
                model.getStages().stream().filter(Stage::isCounted).mapToDouble(Stage::getInitialAbundance);
        return (options.demographic() ? counts.map(Math::rint) : counts).sum();
    }

    /** Such as "50 years". */
    String length() {
        return study.timescale().duration(options.steps(), 4).optional().orElse(Words.count(options.steps(), "step"));
    }

    /** Such as " under “plan”", to follow other words. Empty without a scenario. */
    String underScenario() {
        return study.adjustments()
                .scenario()
                .map(chosen -> " under " + Words.quoted(chosen))
                .orElse("");
    }

    /** The time of each point of a projection, in the model's unit. */
    double[] timesOf(StochasticProjection projection) {
        return Values.array(projection.times(), step -> step * study.timescale().unitsPerStep());
    }

    /** Plans are compared on the same draws, which are therefore those of the base. A year or a site has samples of its own. */
    private RateDraws uncertainty() {
        boolean planned = study.adjustments()
                        .scenario()
                        .filter(scenario -> scenario.getSamples().isEmpty())
                        .isPresent()
                && !study.isUnder(ScenarioRole.SITE);
        Evaluation base =
                planned ? Evaluation.at(study.base(), study.evaluation().time()) : study.evaluation();
        return RateDraws.of(base.problems().isEmpty() ? base : study.evaluation());
    }

    private Quantity<UncertainRisk> projectDraws(int count, MonteCarlo monteCarlo) {
        return ModelDraw.from(uncertainty()).flatMap(draws -> {
            Function<RandomVariates, Quantity<StochasticProcess>> processes =
                    variates -> draws.apply(variates).flatMap(stochastic::process);
            return UncertainRisk.of(
                    count, processes, stochastic.start(), options.steps(), options.threshold(), monteCarlo);
        });
    }
}
