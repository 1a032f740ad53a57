package org.perron.model.edit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perron.analysis.matrix.VitalRates;
import org.perron.analysis.stochastic.NormalScores;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.formula.ActionRule;
import org.perron.model.formula.Formula;
import org.perron.model.formula.Symbol;
import org.perron.model.input.InvalidInputException;
import org.perron.model.lifecycle.ActionKind;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.Catastrophe;
import org.perron.model.lifecycle.Correlation;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.LifeCycleFactory;
import org.perron.model.lifecycle.ManagementAction;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.SimulationSettings;
import org.perron.model.lifecycle.Stage;
import org.perron.model.lifecycle.VariationFamily;
import org.perron.model.lifecycle.YearlyVariation;
import org.perron.model.query.Elements;
import org.perron.model.query.Overrides;
import org.perron.model.scenario.CatastropheText;
import org.perron.model.scenario.VariationText;
import org.perron.model.scenario.Variations;
import org.perron.model.text.Numbers;
import org.perron.model.text.TypedInput;
import org.perron.model.text.Words;

/**
 * Edits of yearly variation, catastrophes and management, from the same text on a command line as in a form. Invalid
 * text throws an {@link InvalidInputException}, and changes nothing.
 */
public final class ViabilityEdits {
    private ViabilityEdits() {}

    /** A blank takes the variation away, with its correlations. */
    public static void setVariation(Parameter parameter, String text) {
        LifeCycle model = Elements.modelOf(parameter);
        if (text.isBlank()) {
            parameter.setVariation(null);
            model.getCorrelations().removeIf(pair -> pair.eCrossReferences().contains(parameter));
            return;
        }
        double mean = Evaluation.of(model).value(parameter).orElse(0.0);
        YearlyVariation variation =
                InvalidInputException.ifUndefined(VariationText.parse(text, mean, Elements.isProbability(parameter)));
        variation.setAutocorrelation(
                parameter.getVariation() == null ? 0 : parameter.getVariation().getAutocorrelation());
        parameter.setVariation(variation);
    }

    /** The parameter, if an arc's rate is a single parameter. */
    public static Optional<Parameter> parameterOf(Arc arc) {
        String rate = arc.getRate().strip();
        return Elements.modelOf(arc).getParameters().stream()
                .filter(each -> rate.equals(new Symbol.ParameterValue(each.getName()).text()))
                .findFirst();
    }

    /** The parameter that is an arc's rate. A plain number is first made into one. */
    public static Parameter ensureParameter(Arc arc) {
        if (parameterOf(arc).isEmpty() && TypedInput.number(arc.getRate()).isEmpty()) {
            throw new InvalidInputException(
                    "the rate of " + Words.describe(arc) + " is a formula. Choose one of its parameters");
        }
        return parameterOf(arc).orElseGet(() -> Rates.asParameter(arc));
    }

    /** A blank means none. */
    public static void setCeiling(LifeCycle model, String typed) {
        String formula = TypedInput.formula(typed);
        TypedInput.whyAmbiguous(typed).ifPresent(reason -> {
            throw new InvalidInputException(reason);
        });
        boolean notPositive = TypedInput.number(formula)
                .filter(number -> !VitalRates.isPositiveRate(number))
                .isPresent();
        if (notPositive || !formula.isEmpty() && Formula.tryParse(formula).isEmpty()) {
            throw new InvalidInputException(Words.quoted(typed) + " is not a number above 0, or a formula");
        }
        model.setCeiling(formula);
    }

    /** Each is such as {@code f, s = 0.7}. One parameter alone, or twice, is correlated with itself a step later. */
    public static void correlate(LifeCycle model, List<String> texts, boolean replacing) {
        Map<List<Parameter>, Double> read = new LinkedHashMap<>();
        for (String text : texts) {
            String[] sides = text.split("=", -1);
            List<Parameter> pair = variedParameters(sides[0], model);
            double value = TypedInput.number(sides[sides.length - 1].strip()).orElse(Double.NaN);
            boolean inRange = pair.size() == 2 && Math.abs(value) <= 1 || pair.size() == 1 && Math.abs(value) < 1;
            if (sides.length != 2 || !inRange) {
                throw new InvalidInputException(
                        "write two parameters and a correlation from −1 to 1, such as f, s = 0.7."
                                + " For an autocorrelation, write one parameter");
            }
            read.put(pair, value);
        }
        if (replacing) {
            model.getCorrelations().clear();
            Variations.varied(model)
                    .forEach(parameter -> parameter.getVariation().setAutocorrelation(0));
        }
        read.forEach((pair, value) -> setCorrelation(pair.get(0), pair.get(pair.size() - 1), value));
    }

    private static List<Parameter> variedParameters(String names, LifeCycle model) {
        List<Parameter> all = model.getParameters();
        List<Parameter> named = Stream.of(names.split(","))
                .map(String::strip)
                .map(name -> Elements.find(name, all)
                        .orElseThrow(() -> new InvalidInputException(Words.lacks("parameter", name, all))))
                .distinct()
                .toList();
        for (Parameter parameter : named) {
            if (parameter.getVariation() == null) {
                throw new InvalidInputException(
                        Words.quoted(parameter) + " has no yearly variation, so it cannot have a correlation");
            }
        }
        return named;
    }

    /** As {@link #correlate} reads them. */
    public static List<String> correlations(LifeCycle model) {
        List<String> texts = new ArrayList<>();
        for (Correlation pair : model.getCorrelations()) {
            String names = pair.getFirst().getName() + ", " + pair.getSecond().getName();
            texts.add(names + " = " + Numbers.exact(pair.getCoefficient()));
        }
        for (Parameter parameter : Variations.varied(model)) {
            double autocorrelation = parameter.getVariation().getAutocorrelation();
            if (autocorrelation != 0) {
                texts.add(parameter.getName() + " = " + Numbers.exact(autocorrelation));
            }
        }
        return texts;
    }

    public static void setCorrelation(Parameter first, Parameter second, double coefficient) {
        if (first == second) {
            first.getVariation().setAutocorrelation(coefficient);
            return;
        }
        List<Correlation> all = Elements.modelOf(first).getCorrelations();
        all.removeIf(pair -> pair.getFirst() == first && pair.getSecond() == second
                || pair.getFirst() == second && pair.getSecond() == first);
        if (coefficient != 0) {
            Correlation pair = LifeCycleFactory.eINSTANCE.createCorrelation();
            pair.setFirst(first);
            pair.setSecond(second);
            pair.setCoefficient(coefficient);
            all.add(pair);
        }
    }

    /** Sets the valid correlations nearest to those wanted, to three decimals. They are shrunk towards 0 if rounding makes them invalid. */
    public static void setNearestCorrelations(LifeCycle model, double[][] wanted) {
        List<Parameter> varied = Variations.varied(model);
        double[] autocorrelations = Variations.autocorrelations(model);
        double[][] nearest = NormalScores.nearest(wanted, autocorrelations);
        double[][] rounded = IntStream.iterate(1000, thousandths -> thousandths - 1)
                .mapToObj(thousandths -> shrunkAndRounded(nearest, thousandths))
                .filter(matrix ->
                        NormalScores.of(matrix, autocorrelations).optional().isPresent())
                .findFirst()
                .orElseThrow();
        model.getCorrelations().clear();
        for (int i = 0; i < varied.size(); i++) {
            for (int j = i + 1; j < varied.size(); j++) {
                setCorrelation(varied.get(i), varied.get(j), rounded[i][j]);
            }
        }
    }

    private static double[][] shrunkAndRounded(double[][] correlations, int thousandths) {
        double[][] rounded = new double[correlations.length][correlations.length];
        for (int i = 0; i < rounded.length; i++) {
            rounded[i][i] = 1;
            for (int j = i + 1; j < rounded.length; j++) {
                rounded[i][j] = Math.round(thousandths * correlations[i][j]) / 1000.0;
                rounded[j][i] = rounded[i][j];
            }
        }
        return rounded;
    }

    public static void addCatastrophes(LifeCycle model, List<String> texts) {
        List<Catastrophe> read = texts.stream()
                .map(text -> InvalidInputException.ifUndefined(CatastropheText.parse(text, model)))
                .toList();

        model.getCatastrophes().addAll(read);
    }

    public static Optional<ManagementAction> action(ActionKind kind, Stage stage) {
        return Elements.modelOf(stage).getActions().stream()
                .filter(action -> action.getKind() == kind && action.getStage() == stage)
                .findFirst();
    }

    /** A blank means no action. A scenario stores this as 0, because a blank there would mean the model's own value. */
    public static void setAction(ActionKind kind, Stage stage, Optional<Scenario> scenario, String text) {
        if (ActionRule.parse(text.replaceFirst("^\\s*[×*]", "")).isEmpty()) {
            throw new InvalidInputException(
                    "write an amount such as " + ActionRule.FORMS + ". Separate several amounts with semicolons");
        }
        ManagementAction action = ensureAction(kind, stage);
        boolean cancels =
                text.isBlank() && scenario.isPresent() && !action.getValue().isEmpty();
        Rates.setFormula(scenario, action, cancels ? "0" : text.strip());
        deleteIfUnused(action);
    }

    /** The stage's action of a kind. One that does nothing is added if there is none. */
    static ManagementAction ensureAction(ActionKind kind, Stage stage) {
        return action(kind, stage).orElseGet(() -> {
            ManagementAction added = LifeCycleFactory.eINSTANCE.createManagementAction();
            added.setKind(kind);
            added.setStage(stage);
            Elements.modelOf(stage).getActions().add(added);
            return added;
        });
    }

    static void deleteIfUnused(ManagementAction action) {
        if (action.getValue().isEmpty()
                && Elements.modelOf(action).getScenarios().stream()
                        .allMatch(each -> Overrides.find(each, action).isEmpty())) {
            Edits.delete(List.of(action));
        }
    }

    /** The model's simulation settings, which are created if it has none. */
    public static SimulationSettings simulation(LifeCycle model) {
        if (model.getSimulation() == null) {
            model.setSimulation(LifeCycleFactory.eINSTANCE.createSimulationSettings());
        }
        return model.getSimulation();
    }

    /** Makes an arc's rate a parameter that varies from step to step. */
    public static void vary(Arc arc, VariationFamily family, double deviation) {
        Rates.asParameter(arc)
                .setVariation(Variations.of(family, Double.parseDouble(Numbers.significant(deviation, 6))));
    }
}
