package org.perron.study.builtin.risk;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.VitalRates;
import org.perron.analysis.stochastic.StochasticProjection;
import org.perron.model.edit.Rates;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.lifecycle.Catastrophe;
import org.perron.model.lifecycle.CatastropheEffect;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.ParameterEffect;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.ScenarioRole;
import org.perron.model.lifecycle.Stage;
import org.perron.model.lifecycle.UniformDistribution;
import org.perron.model.query.Elements;
import org.perron.model.query.FieldData;
import org.perron.model.query.Overrides;
import org.perron.model.query.ScenarioRoles;
import org.perron.model.scenario.Catastrophes;
import org.perron.model.scenario.CountedGrowth;
import org.perron.model.scenario.Distributions;
import org.perron.model.scenario.EstimateErrors;
import org.perron.model.scenario.ScenarioModel;
import org.perron.model.scenario.UnobservedStages;
import org.perron.model.scenario.Variations;
import org.perron.model.scenario.YearlyDistribution;
import org.perron.model.text.Numbers;
import org.perron.model.text.TypedInput;
import org.perron.model.text.Words;

/** What could change the conclusion of a simulation, and so stands beside its risk. */
final class RiskWarnings {
    /** A smaller shift of a mean by truncation is not worth a warning. */
    private static final double NOTABLE_SHIFT = 0.005;

    private final Simulation simulation;
    private final LifeCycle model;
    private final List<String> warnings = new ArrayList<>();

    private RiskWarnings(Simulation simulation) {
        this.simulation = simulation;
        model = simulation.model();
    }

    /** As sentences. */
    static List<String> of(Simulation simulation, Optional<RiskEstimate> estimate) {
        RiskWarnings checks = new RiskWarnings(simulation);
        checks.warnings.addAll(simulation.years().warnings());
        checks.checkCompleteness();
        checks.checkStart();
        checks.checkCounts();
        checks.checkScenario();
        checks.checkUnobservedStages();
        checks.checkSurvival();
        checks.checkRandomParameters();
        estimate.ifPresent(checks::checkUncertainty);
        estimate.ifPresent(found -> checks.checkCappedSteps(found.atEstimates()));
        return List.copyOf(checks.warnings);
    }

    private void checkCompleteness() {
        if (FieldData.censuses(model).isEmpty()) {
            return;
        }
        List<String> lacks = Evaluation.of(model)
                .vitalRates()
                .map(rates -> FieldData.lacks(model, rates))
                .orElse(List.of());
        if (!lacks.isEmpty()) {
            warnings.add("The model has " + Words.list(lacks)
                    + ", so this risk and growth rate are not those of the population.");
        }
    }

    private void checkStart() {
        double threshold = simulation.options().threshold();
        if (simulation.start() < threshold) {
            warnings.add(
                    "The population starts with " + Words.amount(Numbers.readable(simulation.start()), "individual")
                            + ", which is below the threshold of " + Numbers.readable(threshold)
                            + ", so the risk is 100% from the start.");
        }
        if (!Elements.hasStartingNumbers(model)
                && (simulation.options().thresholdChosen()
                        || simulation.options().demographic())) {
            warnings.add(
                    "The starting numbers are not set, so each stage starts with 1 individual. The risk depends on them.");
        }
        TypedInput.number(model.getCeiling())
                .filter(ceiling -> ceiling <= threshold)
                .ifPresent(ceiling -> warnings.add("The carrying capacity of " + Numbers.readable(ceiling)
                        + " is not above the threshold of " + Numbers.readable(threshold) + "."));
    }

    private void checkCounts() {
        if (simulation.options().demographic()
                && CountedGrowth.in(model).optional().isPresent()) {
            warnings.add(
                    "The variance of the counts already includes their demographic stochasticity, so this simulation counts it twice. The simulation also replaces every individual at each time step, which overstates the risk for a long-lived species.");
        }
    }

    private void checkScenario() {
        Optional<Scenario> chosen = simulation.study().adjustments().scenario();
        if (chosen.isEmpty()) {
            List<Scenario> sites = ScenarioRoles.with(ScenarioRole.SITE, model);
            sites.stream()
                    .filter(site -> !simulation.years().schedule().names().contains(site.getName()))
                    .findAny()
                    .ifPresent(site -> warnings.add(
                            "Sites are not drawn as years, so this result is for the model’s own rates. Choose "
                                    + Words.quoted(site) + " or another site as the scenario to get its risk."));
        } else if (simulation.study().isUnder(ScenarioRole.YEAR)) {
            warnings.add(Words.quoted(chosen.get())
                    + " is a year, so its values apply in every time step and no other year is drawn.");
        } else if (!changesAnyYear(simulation)) {
            warnings.add("The " + (simulation.study().isUnder(ScenarioRole.SITE) ? "site " : "plan ")
                    + Words.quoted(chosen.get()) + " changes nothing that the simulation uses.");
        } else {
            checkReplacedDifferences(chosen.get());
        }
    }

    /** Whether the plan of a simulation changes any formula that its runs use. */
    static boolean changesAnyYear(Simulation simulation) {
        List<ScenarioModel> planned = simulation.stochastic().years().states();
        List<ScenarioModel> original = simulation.stochastic().original().states();
        return IntStream.range(0, original.size())
                .anyMatch(state -> !formulasInUse(planned.get(state)).equals(formulasInUse(original.get(state))));
    }

    /** With numbers as numbers, so that 0.5 and 0.50 are equal. */
    private static List<Object> formulasInUse(ScenarioModel year) {
        LifeCycle own = year.evaluation().model();
        Set<Parameter> used = Rates.parametersInUse(own);
        List<EObject> owners = new ArrayList<>(own.getArcs());
        owners.addAll(own.getActions());
        own.getParameters().stream().filter(used::contains).forEach(owners::add);
        return owners.stream()
                .map(Overrides::ownFormula)
                .map(formula -> formula.isBlank() ? "0" : formula)
                .map(formula ->
                        TypedInput.number(formula).map(Object.class::cast).orElse(formula))
                .toList();
    }

    private void checkReplacedDifferences(Scenario plan) {
        LifeCycle base = simulation.study().base();
        Set<EObject> yearly = simulation.years().scenariosIn(base).stream()
                .flatMap(year -> year.getOverrides().stream())
                .map(Overrides::ownerOf)
                .collect(Collectors.toSet());
        List<String> replaced = Elements.find(plan.getName(), base.getScenarios()).orElseThrow().getOverrides().stream()
                .filter(override -> !override.isRelative())
                .map(Overrides::ownerOf)
                .filter(yearly::contains)
                .map(Overrides::describe)
                .toList();
        if (!replaced.isEmpty()) {
            warnings.add(
                    Words.quoted(plan) + " gives " + Words.list(replaced)
                            + " the same value in good and bad years. To keep the differences between years, write a factor such as × 1.05.");
        }
    }

    private void checkUnobservedStages() {
        List<Scenario> used = new ArrayList<>(simulation.years().scenariosIn(model));
        UnobservedStages.emptyIn(used)
                .forEach((stage, years) -> warnings.add(UnobservedStages.describeEmpty(stage, years)));
        simulation
                .study()
                .adjustments()
                .scenario()
                .flatMap(chosen -> Elements.find(chosen.getName(), model.getScenarios()))
                .ifPresent(used::add);
        UnobservedStages.pooledIn(used)
                .forEach((stage, years) -> warnings.add(UnobservedStages.describePooled(stage, years)));
    }

    /** A plan cannot raise survival above 1, but the model or one of its years can have it. */
    private void checkSurvival() {
        for (ScenarioModel year : simulation.stochastic().original().states()) {
            Matrix survival = year.rates().survival().orElseThrow();
            List<Stage> stages = year.evaluation().model().getStages().stream()
                    .filter(stage ->
                            survival.columnSum(year.evaluation().numberOf(stage)) > 1 + VitalRates.SURVIVAL_ROUNDING)
                    .toList();
            if (!stages.isEmpty()) {
                warnings.add("Survival out of " + Words.names(stages) + " is above 1" + inYears(List.of(year))
                        + ". The simulation used it unchanged.");
                return;
            }
        }
    }

    private void checkRandomParameters() {
        Set<Parameter> random = new LinkedHashSet<>(Variations.varied(model));
        random.addAll(Distributions.uncertain(model));
        // Each year uses only its own estimates. The notes of the study name any that nothing uses.
        random.removeIf(parameter -> EstimateErrors.isEstimated(parameter) && parameter.getVariation() == null);
        for (CatastropheEffect effect : Catastrophes.allEffects(model)) {
            if (effect instanceof ParameterEffect onParameter) {
                random.add(onParameter.getParameter());
            } else if (Catastrophes.arcs(effect).isEmpty()) {
                warnings.add(Words.capitalised(Catastrophes.name((Catastrophe) effect.eContainer())) + " multiplies "
                        + Catastrophes.target(effect) + ", but the model has no such rate.");
            }
        }
        if (!random.isEmpty()) {
            checkInUse(random);
        }
        random.forEach(this::checkMean);
    }

    private void checkInUse(Set<Parameter> random) {
        Map<String, List<ScenarioModel>> unusedIn = new LinkedHashMap<>();
        for (ScenarioModel year : years()) {
            Set<String> used = Rates.parametersInUse(year.evaluation().model()).stream()
                    .map(Parameter::getName)
                    .collect(Collectors.toSet());
            random.stream()
                    .map(Parameter::getName)
                    .filter(name -> !used.contains(name))
                    .forEach(name -> unusedIn.computeIfAbsent(name, any -> new ArrayList<>())
                            .add(year));
        }
        String under = simulation.underScenario();
        unusedIn.forEach((name, some) -> warnings.add("No rate uses the parameter " + Words.quoted(name) + under
                + inYears(some) + ", so its variation, uncertainty or catastrophe has no effect"
                + (some.size() < years().size() ? " in those years." : ".")));
    }

    /** Two distributions have a mean of their own. */
    private void checkMean(Parameter parameter) {
        Evaluation own = simulation.study().evaluation();
        double value = own.value(
                        own.model().getParameters().get(model.getParameters().indexOf(parameter)))
                .orElseThrow();
        if (parameter.getVariation() != null) {
            YearlyDistribution yearly = YearlyDistribution.of(parameter, value);
            if (yearly.whyImpossible(parameter).isEmpty()
                    && Math.abs(yearly.realisedMean() - value) > NOTABLE_SHIFT * value) {
                warnings.add("Truncation moves the mean of " + Words.quoted(parameter) + " from "
                        + Numbers.readable(value) + " to " + Numbers.rough(yearly.realisedMean()) + ".");
            }
        }
        if (parameter.getDistribution() instanceof UniformDistribution uniform
                && !simulation.study().isScenario()
                && (value < uniform.getMinimum() || value > uniform.getMaximum())) {
            warnings.add("The uncertainty of " + Words.quoted(parameter) + " is " + Distributions.text(parameter)
                    + ", which does not include its value of " + Numbers.readable(value)
                    + ". The simulation draws values only from within those limits.");
        }
    }

    private void checkUncertainty(RiskEstimate estimate) {
        if (!simulation.isUncertain()) {
            return;
        }
        if (estimate.uncertain().isEmpty()) {
            warnings.add(
                    "This risk leaves out the model’s parameter uncertainty and sampling error, so it is less certain than its limits suggest."
                            + (simulation.options().uncertaintyDraws().isPresent()
                                    ? ""
                                    : " Including them would take long; to do so, set the uncertainty draws (--uncertainty) to 200."));
        }
        estimate.uncertain()
                .flatMap(Quantity::whyUndefined)
                .ifPresent(reason -> warnings.add(
                        "This risk leaves out the model’s parameter uncertainty, because " + reason + "."));
        estimate.withUncertainty()
                .filter(uncertain -> uncertain.impossibleDraws() > 0)
                .ifPresent(uncertain -> {
                    String reason =
                            Quantity.all(uncertain.riskByDraw()).whyUndefined().orElseThrow();
                    warnings.add(Numbers.whole(uncertain.impossibleDraws()) + " of " + Numbers.whole(uncertain.draws())
                            + " draws from the parameter uncertainty gave an impossible model, and were left out. In the first of them, "
                            + reason + ".");
                });
    }

    private void checkCappedSteps(StochasticProjection projection) {
        double steps = (double) projection.runs() * simulation.options().steps();
        String under = simulation.underScenario();
        if (projection.cappedSteps() > 0) {
            warnings.add(
                    "In " + Numbers.percent(projection.cappedSteps() / steps, 2) + " of the simulated time steps"
                            + under
                            + ", the survival of a stage would have been above 1. Its transitions were scaled down to sum to 1, which lowers their means.");
        }
        if (projection.cappedBirthSteps() > 0) {
            warnings.add(
                    "In " + Numbers.percent(projection.cappedBirthSteps() / steps, 2) + " of the simulated time steps"
                            + under
                            + ", a fertility would have been above 1. Bernoulli births allow at most one offspring, which lowers the mean fertility.");
        }
    }

    private List<ScenarioModel> years() {
        return simulation.stochastic().years().states();
    }

    /** Nothing in a constant environment. */
    private String inYears(List<ScenarioModel> some) {
        return simulation.years().schedule().isConstant()
                ? ""
                : " in "
                        + Words.list(some.stream()
                                .map(year -> Words.quoted(year.name()))
                                .distinct()
                                .toList());
    }
}
