package org.perron.estimation.counts;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.perron.analysis.Quantity;
import org.perron.analysis.stochastic.CountRegression;
import org.perron.estimation.table.ColumnMapping;
import org.perron.estimation.table.TableInputs;
import org.perron.model.FileProblem;
import org.perron.model.build.BuilderDraft;
import org.perron.model.edit.Edits;
import org.perron.model.edit.Rates;
import org.perron.model.input.Input;
import org.perron.model.input.InputValues;
import org.perron.model.input.InvalidInputException;
import org.perron.model.lifecycle.CountSeries;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.LifeCycleFactory;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.Role;
import org.perron.model.lifecycle.Stage;
import org.perron.model.lifecycle.VariationFamily;
import org.perron.model.rates.ArcKind;
import org.perron.model.recipe.Recipe;
import org.perron.model.scenario.CountedGrowth;
import org.perron.model.scenario.Variations;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;

/** Estimates a one-stage model, with log-normal yearly variation, from a series of total counts. */
public final class CountsRecipe implements Recipe {
    public static final String ID = "counts";

    /** A few bad draws make up most of the risk, so it takes many. With one stage they are quick. */
    private static final int UNCERTAINTY_DRAWS = 500;

    @Override
    public List<Input<?>> inputs() {
        return CountInputs.ALL;
    }

    @Override
    public List<String> apply(LifeCycle model, InputValues values) {
        try {
            List<String> notes =
                    build(model, new CountRoles().map(values), input -> CountRoles.howToChoose(input, values));
            model.setName(BuilderDraft.NAME.in(values).isEmpty() ? "Series of counts" : BuilderDraft.NAME.in(values));
            if (CountInputs.TABLE.isDefaultIn(values)) {
                model.setSource(BuilderDraft.ILLUSTRATIVE);
            }
            return notes;
        } catch (FileProblem problem) {
            throw new InvalidInputException(problem);
        }
    }

    /** The model's rate is the median exp(μ), so that λ is above 1 only if the typical trajectory grows. */
    static List<String> build(LifeCycle model, ColumnMapping roles, Function<Input<?>, String> howToChoose)
            throws FileProblem {
        String file = TableInputs.FILE_NAME.in(roles.values());
        CountReader reader = new CountReader(roles, howToChoose);
        CountSeries series = reader.read();
        Quantity<CountRegression> found = CountedGrowth.fit(series);
        CountRegression fit = found.optional()
                .orElseThrow(() -> new FileProblem(
                        file + " has " + Words.count(series.getCounts().size(), "count") + " to use, but "
                                + found.whyUndefined().orElseThrow() + "."));

        Parameter growth = Rates.newParameter(
                model,
                "growth",
                Numbers.exact(Math.exp(fit.mu())),
                Role.OTHER,
                "Median growth rate per time step, exp(μ)");
        growth.setDistribution(series);
        growth.setVariation(Variations.of(VariationFamily.MEDIAN_LOG_NORMAL, Math.sqrt(fit.sigma2())));

        double last = fit.counts()[fit.counts().length - 1];
        Stage population = Edits.addStage(model, "population");
        population.setInitialAbundance(last);
        // A transition could not be above 1.
        Edits.addArc(ArcKind.FERTILITY, population, population, growth.getName())
                .setDescription("Survival and births combined, because total counts do not separate them");
        model.setTimeUnit(reader.unit());
        model.setSimulation(LifeCycleFactory.eINSTANCE.createSimulationSettings());
        model.getSimulation().setUncertaintyDraws(UNCERTAINTY_DRAWS);
        CountedGrowth counted = new CountedGrowth(growth, series, fit);
        model.setDescription("Estimated from " + counted.describe() + ".");
        model.setEstimation(roles.toEstimation("new " + ID, CountInputs.ALL));
        model.getEstimation().getWarnings().addAll(CountWarnings.of(counted, reader.unit()));

        List<String> notes = new ArrayList<>(reader.notes());
        notes.add("Projections start from the last count, which is " + Numbers.readable(last) + " at "
                + CountedGrowth.time(fit.times()[fit.times().length - 1]) + ".");
        return notes;
    }
}
