package org.perron.model.scenario;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.perron.analysis.Quantity;
import org.perron.analysis.stochastic.NormalScores;
import org.perron.model.formula.Formula;
import org.perron.model.formula.Reference;
import org.perron.model.formula.Symbol;
import org.perron.model.lifecycle.Correlation;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.LifeCycleFactory;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.VariationFamily;
import org.perron.model.lifecycle.YearlyVariation;
import org.perron.model.query.Elements;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;

/** The variation of parameters from step to step, and its correlations. */
public final class Variations {

    /** The work of each step is quadratic in the number of parameters that vary. */
    private static final int MAX_VARIED = 300;

    private Variations() {}

    public static YearlyVariation of(VariationFamily family, double deviation) {
        YearlyVariation variation = LifeCycleFactory.eINSTANCE.createYearlyVariation();
        variation.setFamily(family);
        variation.setStandardDeviation(deviation);
        return variation;
    }

    public static List<Parameter> varied(LifeCycle model) {
        return model.getParameters().stream()
                .filter(parameter -> parameter.getVariation() != null)
                .toList();
    }

    public static Quantity<NormalScores> scores(LifeCycle model) {
        List<Parameter> varied = varied(model);
        Optional<Parameter> constant = model.getCorrelations().stream()
                .flatMap(pair -> Stream.of(pair.getFirst(), pair.getSecond()))
                .filter(parameter -> parameter.getVariation() == null)
                .findFirst();
        if (constant.isPresent()) {
            return Quantity.undefined(Words.quoted(constant.get()) + " has a correlation, but has no yearly variation");
        }
        if (varied.size() > MAX_VARIED) {
            return Quantity.undefined("more than " + Numbers.whole(MAX_VARIED) + " parameters have yearly variation");
        }
        return Arrays.stream(autocorrelations(model)).allMatch(rho -> Math.abs(rho) < 1)
                ? NormalScores.of(correlations(model), autocorrelations(model))
                : Quantity.undefined("an autocorrelation must be between −1 and 1");
    }

    /** Among the parameters that vary, in their order. */
    public static double[][] correlations(LifeCycle model) {
        List<Parameter> varied = varied(model);
        double[][] matrix = new double[varied.size()][varied.size()];
        for (Correlation pair : model.getCorrelations()) {
            int first = varied.indexOf(pair.getFirst());
            int second = varied.indexOf(pair.getSecond());
            if (first >= 0 && second >= 0) {
                matrix[first][second] = Math.max(-2, Math.min(2, pair.getCoefficient()));
                matrix[second][first] = matrix[first][second];
            }
        }
        for (int i = 0; i < matrix.length; i++) {
            matrix[i][i] = 1;
        }
        return matrix;
    }

    public static double[] autocorrelations(LifeCycle model) {
        return varied(model).stream()
                .mapToDouble(parameter -> parameter.getVariation().getAutocorrelation())
                .toArray();
    }

    /** Why a parameter has no fixed mean. A draw replaces its formula, so that formula must be constant. */
    public static Optional<String> whyNoMean(Parameter parameter) {
        List<Parameter> all = Elements.modelOf(parameter).getParameters();
        Set<Parameter> seen = new HashSet<>();
        Deque<Parameter> waiting = new ArrayDeque<>(List.of(parameter));
        while (!waiting.isEmpty()) {
            for (Reference reference : Formula.tryParse(waiting.remove().getValue())
                    .map(Formula::references)
                    .orElse(List.of())) {
                Optional<Parameter> used = reference.symbol() instanceof Symbol.ParameterValue use
                        ? Elements.find(use.name(), all).filter(other -> other.getVariation() == null)
                        : Optional.empty();
                if (used.isEmpty()) {
                    return Optional.of(
                            Words.quoted(parameter) + " has yearly variation, but its mean also changes with "
                                    + reference.symbol().text()
                                    + ". Put the variation on a parameter that is a plain number, and use that parameter in the formula");
                }
                if (seen.add(used.get())) {
                    waiting.add(used.get());
                }
            }
        }
        return Optional.empty();
    }

    /** Whether its value is the median of its yearly values, and not their mean. */
    public static boolean isAboutMedian(Parameter parameter) {
        return parameter.getVariation() != null
                && parameter.getVariation().getFamily() == VariationFamily.MEDIAN_LOG_NORMAL;
    }
}
