package org.perron.model.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.Projection;
import org.perron.analysis.matrix.StageVector;
import org.perron.analysis.matrix.VitalRates;
import org.perron.analysis.stochastic.ArcTable;
import org.perron.analysis.stochastic.ColumnRange;
import org.perron.analysis.stochastic.StepRules;
import org.perron.analysis.stochastic.StepVariables;
import org.perron.model.formula.ActionRule;
import org.perron.model.formula.Formula;
import org.perron.model.formula.Symbol;
import org.perron.model.lifecycle.ActionKind;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.Catastrophe;
import org.perron.model.lifecycle.CatastropheEffect;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.ManagementAction;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.ParameterEffect;
import org.perron.model.lifecycle.Stage;
import org.perron.model.lifecycle.Transition;
import org.perron.model.query.Elements;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;

/** The formulas of a model without problems, compiled so that each step evaluates only those that can change. */
public final class CompiledModel implements StepRules {
    private final Evaluation evaluation;
    private final List<Arc> arcs;
    private final List<DoubleUnaryOperator> yearly;
    /** The index of each parameter in the array of variables. */
    private final Map<Parameter, Integer> places = new HashMap<>();

    private final double[] usual;
    private final double[] factors;
    private final double[] usualRates;
    private final ParameterTerm[] parameters;
    private final Term[] rates;
    private final List<StepRules.Action> actions = new ArrayList<>();
    private final Optional<StepVariables.Function> ceiling;
    private final boolean followsPopulation;

    /** A formula, and the index at which its value is stored. */
    private record Term(int place, StepVariables.Function formula) {}

    /** A factor on a parameter, and the index of the variable that says whether its catastrophe occurs. */
    private record Effect(int occurs, double factor) {}

    /** A parameter that can change: its value before catastrophes, and their effects. */
    private record ParameterTerm(int place, StepVariables.Function formula, List<Effect> effects) {}

    /**
     * @param varied the parameters that vary from step to step, each with its value from its normal score
     * @param held parameters that have another value than their formula's
     * @param factors on the rates, in the order of {@link #inOrder}
     */
    public CompiledModel(
            Evaluation evaluation,
            Map<Parameter, DoubleUnaryOperator> varied,
            Map<Parameter, Double> held,
            double[] factors) {
        this.evaluation = evaluation;
        this.factors = factors.clone();
        LifeCycle model = evaluation.model();
        arcs = inOrder(evaluation);
        yearly = List.copyOf(varied.values());
        int firstYearly = FIRST_STAGE + model.getStages().size();
        int firstCatastrophe = firstYearly + varied.size();
        int firstParameter = firstCatastrophe + model.getCatastrophes().size();
        model.getParameters().forEach(parameter -> places.put(parameter, firstParameter + places.size()));
        usual = new double[firstParameter + places.size()];
        usual[TIME] = evaluation.time();
        StageVector start = evaluation.startingPopulation();
        usual[TOTAL] = start.sum();
        System.arraycopy(start.toArray(), 0, usual, FIRST_STAGE, start.size());
        Map<Parameter, Integer> yearlyPlaces = new HashMap<>();
        varied.keySet().forEach(parameter -> yearlyPlaces.put(parameter, firstYearly + yearlyPlaces.size()));
        Set<Integer> changing = IntStream.range(0, firstParameter).boxed().collect(Collectors.toSet());
        parameters = compileParameters(yearlyPlaces, held, firstCatastrophe, changing);
        usualRates = new double[arcs.size()];
        rates = compileRates(changing);
        followsPopulation = evaluation.dependsOnTime() || evaluation.dependsOnDensity();
        model.getActions().stream()
                .sorted(Comparator.comparing(ManagementAction::getKind))
                .forEach(this::compile);
        ceiling = Formula.tryParse(model.getCeiling()).map(formula -> formula.compile(this::placeOf));
    }

    /** Fills in the usual values, and returns the parameters that can change, adding them to {@code changing}. */
    private ParameterTerm[] compileParameters(
            Map<Parameter, Integer> yearlyPlaces,
            Map<Parameter, Double> held,
            int firstCatastrophe,
            Set<Integer> changing) {
        List<ParameterTerm> terms = new ArrayList<>();
        StepVariables atStart = StepVariables.ofOneRun(usual);
        evaluation.formulas().inOrder().forEach((owner, formula) -> {
            if (!(owner instanceof Parameter parameter)) {
                return;
            }
            int place = places.get(parameter);
            StepVariables.Function own = formula.compile(this::placeOf);
            double usualValue = held.containsKey(parameter) ? held.get(parameter) : own.of(atStart)[0];
            usual[place] = usualValue;
            atStart.row(place)[0] = usualValue;
            boolean follows = !held.containsKey(parameter) && uses(formula, changing);
            StepVariables.Function value = follows ? own : StepVariables.constant(usualValue, 0);
            if (yearlyPlaces.containsKey(parameter)) {
                int yearlyPlace = yearlyPlaces.get(parameter);
                usual[yearlyPlace] = usualValue;
                value = variables -> variables.row(yearlyPlace);
            }
            List<Effect> effects = effectsOn(parameter, firstCatastrophe);
            if (follows || yearlyPlaces.containsKey(parameter) || !effects.isEmpty()) {
                changing.add(place);
                terms.add(new ParameterTerm(place, value, effects));
            }
        });
        return terms.toArray(ParameterTerm[]::new);
    }

    private List<Effect> effectsOn(Parameter parameter, int firstCatastrophe) {
        List<Catastrophe> catastrophes = evaluation.model().getCatastrophes();
        List<Effect> effects = new ArrayList<>();
        for (int number = 0; number < catastrophes.size(); number++) {
            for (CatastropheEffect effect : catastrophes.get(number).getEffects()) {
                if (effect instanceof ParameterEffect onParameter && onParameter.getParameter() == parameter) {
                    effects.add(new Effect(firstCatastrophe + number, effect.getFactor()));
                }
            }
        }
        return effects;
    }

    /** Fills in the usual rates, and returns those that can change. */
    private Term[] compileRates(Set<Integer> changing) {
        List<Term> terms = new ArrayList<>();
        StepVariables atStart = StepVariables.ofOneRun(usual);
        for (int number = 0; number < arcs.size(); number++) {
            Formula formula = evaluation.formulas().inOrder().get(arcs.get(number));
            // A plain rate has no formula.
            if (formula == null) {
                usualRates[number] =
                        factors[number] * evaluation.rate(arcs.get(number)).orElseThrow();
                continue;
            }
            Term term = new Term(number, formula.compile(this::placeOf));
            usualRates[number] = factors[number] * term.formula().of(atStart)[0];
            if (uses(formula, changing)) {
                terms.add(term);
            }
        }
        return terms.toArray(Term[]::new);
    }

    private void compile(ManagementAction action) {
        for (ActionRule rule : ActionRule.parse(action.getValue()).orElseThrow()) {
            actions.add(new StepRules.Action(
                    evaluation.numberOf(action.getStage()),
                    action.getKind() == ActionKind.RELEASE,
                    rule.share(),
                    rule.compile(this::placeOf)));
        }
    }

    /** The arcs in the order of an {@link ArcTable}. */
    public static List<Arc> inOrder(Evaluation evaluation) {
        return evaluation.model().getArcs().stream()
                .sorted(Comparator.comparing((Arc arc) -> !(arc instanceof Transition))
                        .thenComparingInt(arc -> evaluation.numberOf(arc.getSource())))
                .toList();
    }

    /** A projection that follows the model's removals, releases and ceiling. The model must have no problems. */
    public static Projection project(Evaluation evaluation, StageVector start, int steps) {
        if (evaluation.model().getActions().isEmpty() && !Elements.hasCeiling(evaluation.model())) {
            return evaluation.project(start, steps);
        }
        double[] unusedFactors = new double[evaluation.model().getArcs().size()];
        CompiledModel compiled = new CompiledModel(evaluation, Map.of(), Map.of(), unusedFactors);
        return Projection.of(evaluation.dynamics(), compiled::afterProjection, start, steps);
    }

    @Override
    public double[] usualVariables() {
        return usual.clone();
    }

    @Override
    public double[] usualRates() {
        return usualRates.clone();
    }

    @Override
    public boolean followsPopulation() {
        return followsPopulation;
    }

    @Override
    public List<DoubleUnaryOperator> yearlyValues() {
        return yearly;
    }

    @Override
    public void rates(StepVariables variables, double[][] filled) {
        update(variables);
        ColumnRange range = variables.range();
        for (int arc = 0; arc < filled.length; arc++) {
            range.fill(filled[arc], usualRates[arc]);
        }
        for (Term term : rates) {
            range.setMultiple(
                    filled[term.place()], factors[term.place()], term.formula().of(variables));
        }
    }

    @Override
    public void update(StepVariables variables) {
        ColumnRange range = variables.range();
        for (ParameterTerm term : parameters) {
            double[] values = variables.row(term.place());
            range.copy(term.formula().of(variables), values);
            for (Effect effect : term.effects()) {
                double[] occurs = variables.row(effect.occurs());
                for (int column = range.from(); column < range.to(); column++) {
                    values[column] *= occurs[column] > 0 ? effect.factor() : 1;
                }
            }
        }
    }

    @Override
    public String fault(int arc, double rate) {
        String fault = Double.isFinite(rate) ? Values.whyNotRate(rate) : " has no value";
        return "the rate of " + Words.describe(arcs.get(arc)) + fault;
    }

    @Override
    public List<StepRules.Action> actions() {
        return actions;
    }

    @Override
    public Optional<StepVariables.Function> ceiling() {
        return ceiling;
    }

    private Quantity<StageVector> afterProjection(int step, StageVector projected) {
        double[] counts = projected.toArray();
        StepVariables variables = variablesAt(step, counts);
        for (StepRules.Action action : actions) {
            double amount =
                    Math.max(0, action.amount().of(variables)[0]) * (action.share() ? counts[action.stage()] : 1);
            counts[action.stage()] = Math.max(0, counts[action.stage()] + (action.release() ? amount : -amount));
        }
        if (StageVector.ifFinite(counts).whyUndefined().isPresent()) {
            return Quantity.undefined("at time step " + Numbers.whole(step) + " a removal or release has no value");
        }
        return ceiling.isPresent() ? withinCeiling(step, counts) : Quantity.of(StageVector.of(counts));
    }

    private Quantity<StageVector> withinCeiling(int step, double[] counts) {
        double limit = ceiling.orElseThrow().of(variablesAt(step, counts))[0];
        if (!VitalRates.isRate(limit)) {
            return Quantity.undefined(
                    "at time step " + Numbers.whole(step) + " the carrying capacity is negative or has no value");
        }
        double size = evaluation.model().getStages().stream()
                .filter(Stage::isCounted)
                .mapToDouble(stage -> counts[evaluation.numberOf(stage)])
                .sum();
        double factor = size > limit ? limit / size : 1;
        return Quantity.of(StageVector.of(
                Arrays.stream(counts).map(count -> count * factor).toArray()));
    }

    private StepVariables variablesAt(int step, double[] counts) {
        double[] values = usualVariables();
        values[TIME] = step;
        values[TOTAL] = Arrays.stream(counts).sum();
        System.arraycopy(counts, 0, values, FIRST_STAGE, counts.length);
        StepVariables variables = StepVariables.ofOneRun(values);
        update(variables);
        return variables;
    }

    private boolean uses(Formula formula, Set<Integer> variables) {
        return formula.references().stream().anyMatch(reference -> variables.contains(placeOf(reference.symbol())));
    }

    private int placeOf(Symbol symbol) {
        if (symbol instanceof Symbol.ParameterValue use) {
            return places.get(evaluation.formulas().parameter(use.name()));
        }
        if (symbol instanceof Symbol.Abundance use) {
            return FIRST_STAGE + evaluation.formulas().stageNumber(use.stage());
        }
        return symbol instanceof Symbol.Time ? TIME : TOTAL;
    }
}
