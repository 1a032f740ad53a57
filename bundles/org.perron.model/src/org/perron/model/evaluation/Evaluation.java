package org.perron.model.evaluation;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.perron.analysis.Quantity;
import org.perron.analysis.demography.MatrixAnalysis;
import org.perron.analysis.matrix.Detail;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.MatrixBuilder;
import org.perron.analysis.matrix.Projection;
import org.perron.analysis.matrix.StageVector;
import org.perron.analysis.matrix.VitalRates;
import org.perron.analysis.matrix.WorkLimitExceeded;
import org.perron.model.formula.Dual;
import org.perron.model.formula.Symbol;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.CountSeries;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.Stage;
import org.perron.model.query.ImpossibleValue;
import org.perron.model.rates.ArcKind;
import org.perron.model.text.Words;

/**
 * The numerical values of a model's formulas. Rates that depend on time or density are taken at one time and the
 * starting population. The model must not change while this is in use.
 */
public final class Evaluation {
    private final LifeCycle model;
    private final Map<Stage, Integer> stageNumbers = new HashMap<>();
    private final int time;
    private final Formulas formulas;
    private final StageVector start;
    private final Values values;
    private final List<Problem> problems = new ArrayList<>();
    private final List<Arc> arcs;

    /** Built on first use, since the analysis of a large model goes by the numbers of its arcs. */
    private volatile Map<Arc, Integer> arcNumbers;

    private Evaluation(LifeCycle model, int time) {
        this.model = model;
        this.time = time;
        model.getStages().forEach(stage -> stageNumbers.put(stage, stageNumbers.size()));
        arcs = List.copyOf(model.getArcs());
        formulas = new Formulas(model);
        // An impossible starting number is a problem below. The 0 in its place only lets the formulas be checked too.
        start = StageVector.of(model.getStages().stream()
                .mapToDouble(Stage::getInitialAbundance)
                .map(count -> Double.isFinite(count) ? count : 0)
                .toArray());
        values = new Values(formulas, time, start, Map.of());
        if (model.getStages().isEmpty()) {
            problems.add(Problem.of(Problem.Kind.EMPTY_MODEL, List.of(), "The model has no stages yet."));
        }
        for (ImpossibleValue value : ImpossibleValue.in(model)) {
            problems.add(Problem.of(
                    Problem.Kind.INVALID_VALUE, value.topElement().stream().toList(), value.describe() + "."));
        }
        problems.addAll(NameClashes.in(model));
        problems.addAll(formulas.problems());
        problems.addAll(values.problems());
    }

    public static Evaluation of(LifeCycle model) {
        return at(model, 0);
    }

    public static Evaluation at(LifeCycle model, int time) {
        return new Evaluation(model, time);
    }

    public int time() {
        return time;
    }

    public LifeCycle model() {
        return model;
    }

    public List<Problem> problems() {
        return List.copyOf(problems);
    }

    /** The row and column of a stage. */
    public int numberOf(Stage stage) {
        return stageNumbers.get(stage);
    }

    public StageVector startingPopulation() {
        return start;
    }

    /** Empty if the rate, or a parameter that it uses, is faulty. */
    public Optional<Double> rate(Arc arc) {
        if (arcNumbers == null) {
            Map<Arc, Integer> numbers = new HashMap<>();
            arcs.forEach(each -> numbers.put(each, numbers.size()));
            arcNumbers = numbers;
        }
        return Optional.ofNullable(arcNumbers.get(arc)).flatMap(this::rateOfArc);
    }

    /** Likewise, and faster, for the arc with this number in the model. */
    public Optional<Double> rateOfArc(int number) {
        return rateOfArc(number, values).map(Dual::value);
    }

    private Optional<Dual> rateOfArc(int number, Values source) {
        OptionalDouble plain = formulas.plainRate(number);
        return plain.isPresent() ? Optional.of(Dual.constant(plain.getAsDouble())) : source.of(arcs.get(number));
    }

    public Optional<Double> value(Parameter parameter) {
        return values.of(parameter).map(Dual::value);
    }

    /** Empty if there are problems. */
    public Optional<VitalRates> vitalRates() {
        return problems.isEmpty() ? Optional.of(vitalRates(values)) : Optional.empty();
    }

    /** The sum of the arcs of some kinds. The model must have no problems. */
    public Matrix matrix(Set<ArcKind> kinds) {
        return matrix(values, kinds, Dual::value).orElseThrow();
    }

    public boolean dependsOnTime() {
        return formulas.use(Symbol.Time.class);
    }

    public boolean dependsOnDensity() {
        return formulas.use(Symbol.Total.class) || formulas.use(Symbol.Abundance.class);
    }

    /** Projects a model without problems, working out its rates afresh at each step if they vary. Actions are left out. */
    public Projection project(StageVector from, int steps) {
        return Projection.of(dynamics(), from, steps);
    }

    Projection.Dynamics dynamics() {
        if (dependsOnTime() || dependsOnDensity()) {
            return this::matrixAt;
        }
        Quantity<Matrix> constant = Quantity.of(vitalRates().orElseThrow().projection());
        return (step, population) -> constant;
    }

    Formulas formulas() {
        return formulas;
    }

    /** The value of each parameter if some had other values. Empty if its formula then has no value. */
    public Function<Parameter, Optional<Double>> valuesWith(Map<Parameter, Double> settings) {
        Values changed = with(settings);
        return parameter -> changed.of(parameter).map(Dual::value);
    }

    private Values with(Map<Parameter, Double> settings) {
        Map<Parameter, Dual> held = new HashMap<>();
        settings.forEach((parameter, value) -> held.put(parameter, Dual.constant(value)));
        return new Values(formulas, time, start, held);
    }

    /** The rates if some parameters had other values. The model must have no problems. */
    public Quantity<VitalRates> vitalRatesWith(Map<Parameter, Double> settings) {
        return vitalRatesIfValid(with(settings), "");
    }

    /** ∂λ/∂p for any parameter, through every rate and parameter that uses it. The model must have no problems. */
    public Function<Parameter, Quantity<Double>> sensitivities(Matrix.Entries byEntry) {
        Map<Parameter, Double> slopes = ChainRule.backwards(formulas, values, arc -> entryOf(arc, byEntry));
        return parameter -> Double.isFinite(slopes.getOrDefault(parameter, 0.0))
                ? Quantity.of(slopes.getOrDefault(parameter, 0.0) + 0.0)
                : sensitivityTo(parameter, byEntry);
    }

    /** Forward differentiation, which distinguishes a real kink from one that cancels, and can name the arc. */
    private Quantity<Double> sensitivityTo(Parameter parameter, Matrix.Entries byEntry) {
        return ifDifferentiable(varying(parameter), Dual::slope).flatMap(varied -> {
            IntToDoubleFunction term =
                    number -> rateOfArc(number, varied).orElseThrow().slope() * entryOf(arcs.get(number), byEntry);
            return Quantity.ifFinite(
                    IntStream.range(0, arcs.size()).mapToDouble(term).sum());
        });
    }

    private double entryOf(Arc arc, Matrix.Entries entries) {
        return entries.at(numberOf(arc.getTarget()), numberOf(arc.getSource()));
    }

    /** The derivative of A by a parameter: {@link Dual#slope} for the first, {@link Dual#curvature} for the second. */
    public Quantity<Matrix> derivative(Parameter parameter, ToDoubleFunction<Dual> order) {
        return derivative(varying(parameter), order);
    }

    private Quantity<Matrix> derivative(Values varied, ToDoubleFunction<Dual> order) {
        return ifDifferentiable(varied, order).flatMap(valid -> matrix(valid, EnumSet.allOf(ArcKind.class), order));
    }

    private Values varying(Parameter parameter) {
        Dual variable = Dual.variable(value(parameter).orElseThrow());
        return new Values(formulas, time, start, Map.of(parameter, variable));
    }

    private Quantity<Values> ifDifferentiable(Values varied, ToDoubleFunction<Dual> order) {
        for (int number = 0; number < arcs.size(); number++) {
            if (!Double.isFinite(order.applyAsDouble(rateOfArc(number, varied).orElseThrow()))) {
                return Quantity.undefined(
                        "the rate of " + Words.describe(arcs.get(number)) + " has no derivative at this value");
            }
        }
        return Quantity.of(varied);
    }

    /** The rates for a population at a step. */
    public Quantity<VitalRates> vitalRatesAt(int step, StageVector population) {
        return vitalRatesIfValid(new Values(formulas, step, population, Map.of()), "at t = " + step + " ");
    }

    /** The rates for a population at the time of this evaluation. */
    public Quantity<VitalRates> vitalRatesAt(StageVector population) {
        return vitalRatesIfValid(new Values(formulas, time, population, Map.of()), "");
    }

    /** The derivatives of A(n) n by n, exactly. */
    public Quantity<Matrix> jacobianAt(StageVector population) {
        return vitalRatesAt(population).flatMap(rates -> jacobian(rates.projection(), population));
    }

    /** Column j is that of A, plus (∂A/∂nⱼ) n. */
    private Quantity<Matrix> jacobian(Matrix projection, StageVector population) {
        List<Quantity<double[]>> densityEffects = new ArrayList<>();
        for (int stage = 0; stage < population.size(); stage++) {
            Values varied = new Values(formulas, time, population, Map.of(), stage);
            densityEffects.add(derivative(varied, Dual::slope).map(slopes -> slopes.times(population.toArray())));
        }
        return Quantity.all(densityEffects)
                .flatMap(columns -> Matrix.ifFinite(
                        population.size(), (row, column) -> projection.get(row, column) + columns.get(column)[row]));
    }

    /** An empty population gets the zero matrix, since a rate such as K / N is undefined for it. */
    private Quantity<Matrix> matrixAt(int step, StageVector population) {
        return population.sum() == 0
                ? Quantity.of(Matrix.zero(population.size()))
                : vitalRatesAt(step, population).map(VitalRates::projection);
    }

    /** @param when goes before the reason, if a formula has no valid value */
    private Quantity<VitalRates> vitalRatesIfValid(Values source, String when) {
        return source.problems().isEmpty()
                ? Quantity.of(vitalRates(source))
                : Quantity.undefined(when + source.problems().get(0).asClause());
    }

    private VitalRates vitalRates(Values source) {
        return VitalRates.ofParts(
                matrix(source, EnumSet.of(ArcKind.TRANSITION), Dual::value).orElseThrow(),
                matrix(source, EnumSet.of(ArcKind.FERTILITY, ArcKind.CLONAL_FERTILITY), Dual::value)
                        .orElseThrow());
    }

    private Quantity<Matrix> matrix(Values source, Set<ArcKind> kinds, ToDoubleFunction<Dual> part) {
        MatrixBuilder entries = new MatrixBuilder(stageNumbers.size());
        for (int number = 0; number < arcs.size(); number++) {
            Arc arc = arcs.get(number);
            if (kinds.contains(ArcKind.of(arc))) {
                double entry = part.applyAsDouble(rateOfArc(number, source).orElseThrow());
                entries.add(numberOf(arc.getTarget()), numberOf(arc.getSource()), entry);
            }
        }
        return entries.build();
    }

    /** Undefined if there are problems, or the matrix is beyond the limits of work. */
    public Quantity<MatrixAnalysis> analyse(Detail detail) {
        if (!problems.isEmpty()) {
            return Quantity.undefined("the model has errors");
        }
        try {
            return Quantity.of(MatrixAnalysis.of(withKnownParts(vitalRates(values)), detail));
        } catch (WorkLimitExceeded tooLarge) {
            return Quantity.undefined(tooLarge.getMessage());
        }
    }

    /** The arc of a growth rate that comes from total counts is births and survival together, so it gives no life history. */
    private VitalRates withKnownParts(VitalRates rates) {
        if (model.getParameters().stream().noneMatch(parameter -> parameter.getDistribution() instanceof CountSeries)) {
            return rates;
        }
        Quantity<Matrix> unknown = Quantity.undefined("total counts do not separate survival from births");
        return new VitalRates(rates.projection(), unknown, unknown);
    }
}
