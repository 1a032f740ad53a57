package org.perron.study.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.perron.analysis.Quantity;
import org.perron.analysis.demography.Lifetimes;
import org.perron.analysis.demography.MatrixAnalysis;
import org.perron.analysis.lifehistory.Cohort;
import org.perron.analysis.matrix.Detail;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.Projection;
import org.perron.analysis.matrix.StageVector;
import org.perron.analysis.stochastic.Interval;
import org.perron.analysis.stochastic.MonteCarlo;
import org.perron.analysis.stochastic.ParameterUncertainty;
import org.perron.model.edit.Edits;
import org.perron.model.evaluation.CompiledModel;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Named;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.ScenarioRole;
import org.perron.model.query.Elements;
import org.perron.model.query.Overrides;
import org.perron.model.query.ScenarioRoles;
import org.perron.model.scenario.CountedGrowth;
import org.perron.model.scenario.RateDraws;
import org.perron.model.text.Numbers;
import org.perron.model.text.Timescale;
import org.perron.model.text.Words;
import org.perron.study.Result;
import org.perron.study.Settings;
import org.perron.study.Study;
import org.perron.validation.Finding;
import org.perron.validation.engine.AnalysedSubject;
import org.perron.validation.engine.Validation;

/**
 * A model with its findings and results. The model must not change while this is in use.
 *
 * @param matrixAnalysis undefined if the model has errors
 *
 */
public record ModelStudy(
        Origin origin,
        Evaluation evaluation,
        Validation validation,
        Quantity<MatrixAnalysis> matrixAnalysis,
        List<ParameterResult> parameters,
        Adjustments adjustments,
        ResultCache cache)
        implements Study, AnalysedSubject {
    /** Long enough for most models to settle, and short enough to show how they do. */
    public static final int DEFAULT_STEPS = 30;

    /** As the uncertainty analysis has by default, so that the two agree. */
    private static final int INTERVAL_DRAWS = 2000;

    private static final int MAX_ARCS_FOR_INTERVAL = 500;

    public static ModelStudy of(Study study) {
        return (ModelStudy) study;
    }

    public static ModelStudy of(LifeCycle model, Origin origin) {
        return at(model, origin, 0, Detail.DEFAULT);
    }

    /** With the rates as they are at a time. */
    public static ModelStudy at(LifeCycle model, Origin origin, int time, Detail detail) {
        return at(model, origin, time, detail, new ResultCache());
    }

    /** @param cache that of a study whose model differs from this one at most in its layout */
    public static ModelStudy at(LifeCycle model, Origin origin, int time, Detail detail, ResultCache cache) {
        Evaluation evaluation = Evaluation.at(model, time);
        Quantity<MatrixAnalysis> found =
                cache.once(MatrixAnalysis.class, MatrixAnalysis.class, () -> evaluation.analyse(detail));
        Validation validation = Validation.of(evaluation, found);
        Quantity<MatrixAnalysis> analysis = validation.hasErrors()
                        || !evaluation.problems().isEmpty()
                ? Quantity.undefined(model.getStages().isEmpty() ? "the model has no stages" : "the model has errors")
                : found;
        return new ModelStudy(
                origin,
                evaluation,
                validation,
                analysis,
                ParameterResult.all(evaluation, analysis),
                Adjustments.none(model),
                cache);
    }

    /** For a study of a model that a scenario or some values were written into. */
    public ModelStudy with(Adjustments made) {
        return new ModelStudy(origin, evaluation, validation, matrixAnalysis, parameters, made, cache);
    }

    /** The model without any scenario written into it. */
    public LifeCycle base() {
        return adjustments.base();
    }

    /** With one more sentence among its notes. */
    public ModelStudy withNote(String note) {
        return new ModelStudy(
                origin.withOverride(note), evaluation, validation, matrixAnalysis, parameters, adjustments, cache);
    }

    public ModelStudy withoutScenario() {
        if (!isScenario()) {
            return this;
        }
        return at(base(), origin.withoutScenario(), evaluation.time(), Detail.DEFAULT)
                .with(adjustments.withoutScenario());
    }

    /** For a study at a site: that site as a model of its own, to which a plan can be applied. */
    public ModelStudy siteAsBase() {
        LifeCycle copy = EcoreUtil.copy(model());
        Edits.delete(ScenarioRoles.with(ScenarioRole.SITE, copy));
        return at(copy, origin, evaluation.time(), Detail.DEFAULT)
                .with(new Adjustments(copy, adjustments.changes(), Optional.empty(), adjustments.changes()));
    }

    @Override
    public ModelStudy withScenario(String name) {
        LifeCycle copy = EcoreUtil.copy(base());
        Scenario scenario = named("scenario", name, copy.getScenarios());
        Adjustments applied = adjustments.applying(scenario);
        Origin told = origin.withoutScenario().withOverride(Origin.scenarioNote(scenario));
        return at(copy, told, evaluation.time(), Detail.DEFAULT).with(applied);
    }

    @Override
    public ModelStudy withParameter(String name, double value) {
        String formula = Numbers.formula(value);
        String note =
                Origin.changeNote(Overrides.create(named("parameter", name, model().getParameters()), formula, false));
        LifeCycle copy = EcoreUtil.copy(model());
        Adjustments changed = adjustments
                .forCopy(copy)
                .setting(
                        copy,
                        each -> List.of(
                                Overrides.create(named("parameter", name, each.getParameters()), formula, false)));
        return at(copy, origin.withOverride(note), evaluation.time(), Detail.DEFAULT)
                .with(changed);
    }

    /** For a large model: why the results that need a full matrix or every eigenvalue are skipped. */
    public Optional<String> whyNotDense() {
        return matrixAnalysis
                .optional()
                .flatMap(results -> results.ifDense(() -> matrixAnalysis).whyUndefined());
    }

    public boolean isScenario() {
        return adjustments.scenario().isPresent();
    }

    /** Whether its scenario has this role. */
    public boolean isUnder(ScenarioRole role) {
        return adjustments
                .scenario()
                .filter(scenario -> ScenarioRoles.of(scenario) == role)
                .isPresent();
    }

    public Timescale timescale() {
        return Timescale.of(model());
    }

    /** From the model's own starting numbers. */
    public Quantity<Projection> project(int steps) {
        if (hasErrors()) {
            return Quantity.undefined(matrixAnalysis.whyUndefined().orElseThrow());
        }
        return Quantity.of(CompiledModel.project(evaluation, evaluation.startingPopulation(), steps));
    }

    @Override
    public List<Finding> findings() {
        return validation.findings();
    }

    @Override
    public boolean hasErrors() {
        return matrixAnalysis.whyUndefined().isPresent();
    }

    @Override
    public List<String> stageNames() {
        return model().getStages().stream().map(Words::name).toList();
    }

    @Override
    public List<String> notes() {
        return StudyNotes.of(origin, evaluation, whyNotDense());
    }

    /** The first of the notes: those that could change the conclusion. */
    public List<String> warnings() {
        return StudyNotes.warnings(evaluation);
    }

    public List<String> notesAfterWarnings() {
        List<String> notes = notes();
        return notes.subList(warnings().size(), notes.size());
    }

    public Quantity<Cohort> cohort() {
        return matrixAnalysis.flatMap(
                analysis -> cache.once(Cohort.class, Cohort.class, () -> Cohort.of(analysis.rates())));
    }

    public Quantity<Lifetimes> lifetimes() {
        return matrixAnalysis.flatMap(
                analysis -> cache.once(Lifetimes.class, Lifetimes.class, () -> Lifetimes.of(analysis)));
    }

    @Override
    public Quantity<double[][]> projectionMatrix() {
        return table(analysis -> Quantity.of(analysis.rates().projection()));
    }

    @Override
    public Quantity<double[][]> sensitivities() {
        return table(analysis -> analysis.eigen().sensitivity());
    }

    @Override
    public Quantity<double[][]> elasticities() {
        return table(analysis -> analysis.eigen().elasticity());
    }

    @Override
    public Quantity<Double> dampingRatio() {
        return matrixAnalysis.flatMap(analysis -> analysis.eigen().dampingRatio());
    }

    @Override
    public Quantity<Double> netReproductiveRate() {
        return matrixAnalysis.flatMap(analysis -> analysis.lifeHistory().netReproductiveRate());
    }

    @Override
    public Quantity<Double> generationTime() {
        return matrixAnalysis.flatMap(analysis -> analysis.lifeHistory().generationTime());
    }

    @Override
    public Quantity<double[]> lifeExpectancy() {
        return matrixAnalysis
                .flatMap(analysis -> analysis.lifeHistory().lifeExpectancy())
                .map(StageVector::toArray);
    }

    @Override
    public Quantity<double[][]> abundances(int steps) {
        if (steps < 0) {
            throw new IllegalArgumentException("The number of steps is negative: " + steps);
        }
        return project(steps).flatMap(ModelStudy::abundances);
    }

    private static Quantity<double[][]> abundances(Projection projection) {
        if (projection.stoppedBecause().isPresent()) {
            return Quantity.undefined(projection.stoppedBecause().get());
        }
        return Quantity.of(
                projection.abundance().stream().map(StageVector::toArray).toArray(double[][]::new));
    }

    @Override
    public Quantity<Result> run(String id, Settings settings) {
        RegisteredAnalysis analysis = RegisteredAnalysis.find(id)
                .orElseThrow(() -> new IllegalArgumentException("There is no analysis " + Words.quoted(id)));
        RegisteredAnalysis.requireKnown(settings, analysis.settings());
        return run(analysis, settings, share -> {}).map(this::result);
    }

    public Result result(Computed computed) {
        return new KeyedResult(computed.value(), json(computed));
    }

    public Quantity<Computed> run(RegisteredAnalysis analysis, Settings settings, DoubleConsumer progress) {
        return analysis.run(this, cache, settings, progress);
    }

    public JsonRecord json(Computed result) {
        return JsonPresentation.of(result, this, evaluation.time());
    }

    private Quantity<double[][]> table(Function<MatrixAnalysis, Quantity<Matrix>> part) {
        return matrixAnalysis
                .flatMap(analysis -> Detail.FULL.ifWanted(analysis.stageCount(), () -> part.apply(analysis)))
                .map(Matrix::toArray);
    }

    private static <E extends Named> E named(String noun, String name, List<E> candidates) {
        return Elements.find(name, candidates)
                .orElseThrow(() ->
                        new IllegalArgumentException(Words.capitalised(Words.lacks(noun, name, candidates)) + "."));
    }

    /** λ with the middle 95% of its draws, for a model with sample sizes or fitted estimates; or with its exact limits, for a series of counts. */
    public Quantity<Interval> lambdaInterval() {
        Optional<CountedGrowth> counted = CountedGrowth.asEstimated(evaluation);
        if (counted.isPresent()) {
            return Quantity.of(counted.get().fit().medianGrowthRate());
        }
        RateDraws uncertain = RateDraws.of(evaluation);
        if (!uncertain.isFromData()) {
            return Quantity.undefined("no stage has a sample size");
        }
        if (model().getArcs().size() > MAX_ARCS_FOR_INTERVAL) {
            return Quantity.undefined("the model has more than " + MAX_ARCS_FOR_INTERVAL
                    + " rates. Use the uncertainty analysis instead");
        }
        return matrixAnalysis.flatMap(
                analysis -> cache.once(Interval.class, Interval.class, () -> drawLambda(uncertain, analysis)));
    }

    private static Quantity<Interval> drawLambda(RateDraws uncertain, MatrixAnalysis analysis) {
        MonteCarlo monteCarlo = new MonteCarlo(INTERVAL_DRAWS, 1, 2, share -> {});
        return uncertain
                .draws(Matrix.zero(analysis.stageCount()))
                .flatMap(draws -> ParameterUncertainty.ofLambda(draws, monteCarlo))
                .flatMap(found ->
                        found.high() > found.low() || !uncertain.samples().isEmpty()
                                ? Quantity.of(found)
                                : Quantity.<Interval>undefined("λ depends on no estimate that has a standard error"))
                .map(found -> new Interval(found.low(), analysis.eigen().lambda(), found.high()));
    }

    /** Such a model, as one from total counts, has no structure to analyse. */
    public boolean hasSingleRate() {
        return stageNames().size() == 1 && model().getArcs().size() == 1;
    }
}
