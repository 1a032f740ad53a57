package org.perron.model.scenario;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.VitalRates;
import org.perron.analysis.stochastic.RandomVariates;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.lifecycle.CountSeries;
import org.perron.model.lifecycle.Distribution;
import org.perron.model.lifecycle.DistributionFamily;
import org.perron.model.lifecycle.EstimateError;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.LifeCycleFactory;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.SpreadDistribution;
import org.perron.model.lifecycle.UniformDistribution;
import org.perron.model.text.Numbers;
import org.perron.model.text.Span;
import org.perron.model.text.TypedInput;
import org.perron.model.text.Words;

/** The uncertainty of parameters, as text and as draws. */
public final class Distributions {
    public static final String FORMS = "beta 0.05, gamma 2, log-normal 2 or uniform 0.4 to 0.6";

    private static final Pattern WRITTEN = Pattern.compile("(?i)(beta|gamma|log-?normal|uniform)[\\s:(]*(.*?)\\)?");

    private Distributions() {}

    /** A family with its standard deviation, or "uniform" with its limits; empty if the text is neither. */
    public static Optional<Distribution> parse(String text) {
        Matcher written = WRITTEN.matcher(text.strip());
        if (!written.matches()) {
            return Optional.empty();
        }
        String family = written.group(1).toLowerCase(Locale.ROOT).replace("logn", "log-n");
        if (family.equals("uniform")) {
            return Span.parse(written.group(2)).map(span -> {
                UniformDistribution uniform = LifeCycleFactory.eINSTANCE.createUniformDistribution();
                uniform.setMinimum(span.from());
                uniform.setMaximum(span.to());
                return uniform;
            });
        }
        return TypedInput.number(written.group(2))
                .filter(VitalRates::isPositiveRate)
                .map(deviation -> {
                    SpreadDistribution spread = LifeCycleFactory.eINSTANCE.createSpreadDistribution();
                    spread.setFamily(DistributionFamily.get(family));
                    spread.setStandardDeviation(deviation);
                    return spread;
                });
    }

    /** As {@link #parse} reads it, unless it comes from data; empty for a parameter that is certain. */
    public static String text(Parameter parameter) {
        if (parameter.getDistribution() instanceof EstimateError error) {
            return "fitted, standard error " + Numbers.rough(EstimateErrors.standardError(error));
        }
        if (parameter.getDistribution() instanceof CountSeries series) {
            return "from a series of " + Words.count(series.getCounts().size(), "count");
        }
        if (parameter.getDistribution() instanceof UniformDistribution uniform) {
            return "uniform " + Numbers.exact(uniform.getMinimum()) + " to " + Numbers.exact(uniform.getMaximum());
        }
        return parameter.getDistribution() instanceof SpreadDistribution spread
                ? spread.getFamily().getLiteral() + " " + Numbers.exact(spread.getStandardDeviation())
                : "";
    }

    public static List<Parameter> uncertain(LifeCycle model) {
        return model.getParameters().stream()
                .filter(parameter -> parameter.getDistribution() != null)
                .toList();
    }

    /** The entries of A that have an arc, in the order of the arcs. */
    public static List<Matrix.Place> entries(Evaluation evaluation) {
        return evaluation.model().getArcs().stream()
                .map(arc ->
                        new Matrix.Place(evaluation.numberOf(arc.getTarget()), evaluation.numberOf(arc.getSource())))
                .distinct()
                .toList();
    }

    static Quantity<ToDoubleFunction<RandomVariates>> sampler(Parameter parameter, double mean) {
        if (parameter.getDistribution() instanceof CountSeries series) {
            return CountedGrowth.fit(series).map(fit -> variates -> mean * Math.exp(fit.drawMuError(variates)));
        }
        if (parameter.getDistribution() instanceof UniformDistribution uniform) {
            return Quantity.of(variates -> variates.uniform(uniform.getMinimum(), uniform.getMaximum()));
        }
        SpreadDistribution spread = (SpreadDistribution) parameter.getDistribution();
        double deviation = spread.getStandardDeviation();
        if (deviation <= Math.ulp(mean)) {
            return Quantity.of(variates -> mean);
        }
        if (mean <= 0 || spread.getFamily() == DistributionFamily.BETA && deviation * deviation >= mean * (1 - mean)) {
            return Quantity.undefined("the distribution of " + Words.quoted(parameter) + " is impossible: no "
                    + spread.getFamily().getLiteral() + " distribution has a mean of " + Numbers.readable(mean)
                    + " and a standard deviation of " + Numbers.readable(deviation));
        }
        return Quantity.of(
                switch (spread.getFamily()) {
                    case BETA -> variates -> variates.beta(mean, deviation);
                    case GAMMA -> variates -> variates.gamma(mean, deviation);
                    case LOG_NORMAL -> variates -> variates.logNormal(mean, deviation);
                });
    }
}
