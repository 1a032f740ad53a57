package org.perron.model.build;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.perron.analysis.Quantity;
import org.perron.analysis.lifehistory.ContinuousAge;
import org.perron.analysis.matrix.VitalRates;
import org.perron.analysis.structure.Structure;
import org.perron.model.edit.Edits;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.input.Input;
import org.perron.model.input.InputValues;
import org.perron.model.input.InvalidInputException;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.query.Elements;
import org.perron.model.recipe.Recipe;
import org.perron.model.recipe.internal.Limit;
import org.perron.model.recipe.internal.RecipeInputs;
import org.perron.model.recipe.internal.StageLimit;
import org.perron.model.text.Numbers;

/** The birth-flow model of continuous rates, with exact survivorship and the maternity at the middle of each class. */
public final class ContinuousBuilder implements Recipe {
    private static final String FORM =
            " Give a formula in the age a, or a table of ages and values such as 0: 0.3; 2: 0.1; 10: 0.2.";
    private static final Input<List<List<Double>>> MORTALITY = RecipeInputs.rows(
                    "mortality",
                    "Mortality μ(a)",
                    "The mortality rate (hazard) per unit of time." + FORM,
                    "0.1",
                    Limit.RATE)
            .as(Input.Style.TABLE);
    private static final Input<List<List<Double>>> MATERNITY = RecipeInputs.rows(
                    "maternity",
                    "Maternity m(a)",
                    "Female offspring per female per unit of time, as a formula or a table like the mortality.",
                    "0.5",
                    Limit.RATE)
            .as(Input.Style.TABLE);
    private static final Input<Double> FROM =
            RecipeInputs.number("from", "Breeding from age", "Maternity is 0 before this age.", "2", Limit.RATE);
    private static final Input<Double> TO = RecipeInputs.number(
            "to",
            "Breeding until age",
            "Maternity is 0 after this age, which is also the oldest age in the model.",
            "10",
            Limit.POSITIVE);

    /** Allows for rounding error when an age is divided by the step. */
    private static final double ROUNDING = 1e-9;

    @Override
    public List<Input<?>> inputs() {
        return List.of(BuilderDraft.NAME, MORTALITY, MATERNITY, FROM, TO, BuilderDraft.STEP, BuilderDraft.UNIT);
    }

    @Override
    public List<String> apply(LifeCycle model, InputValues values) {
        BuilderDraft draft = new BuilderDraft(model, values, "Continuous rates");
        draft.markIfDefault(MORTALITY, MATERNITY);
        double step = model.getTimeStep();
        double from = FROM.in(values);
        double to = TO.in(values);
        if (to <= from) {
            throw TO.invalid("breeding must end after it starts");
        }
        StageLimit.requireRoomFor((long) Math.ceil(to / step));
        int classes = Math.max(1, (int) Math.ceil(to / step - ROUNDING));
        AgeFunction mortality = AgeFunction.of(values, MORTALITY);
        AgeFunction maternity = AgeFunction.of(values, MATERNITY);
        DoubleStream knots = Stream.of(List.of(from), mortality.knots(), maternity.knots())
                .flatMap(List::stream)
                .mapToDouble(age -> age);
        DoubleUnaryOperator breeding = age -> age < from ? 0 : maternity.rate().applyAsDouble(age);
        ContinuousAge population = new ContinuousAge(mortality.rate(), breeding, to, knots);
        List<Double> survival = new ArrayList<>();
        List<Double> births = new ArrayList<>();
        for (int i = 0; i < classes; i++) {
            survival.add(population.survival(i * step, (i + 1) * step));
        }
        for (int i = 0; i < classes; i++) {
            births.add(births(maternity, Math.max(from, i * step), Math.min(to, (i + 1) * step)));
        }
        Timing flow = new Timing.Flow(Timing.Average.SURVIVORSHIP, Timing.Interpolation.LINEAR);
        AgeClasses.build(model, new LifeTable(step, survival, births), flow, false);
        finish(model, classes, population.survival(0, step / 2));
        String comparison = compare(population, model);
        model.setDescription("Age classes from continuous rates. μ(a) is "
                + MORTALITY.textIn(values).replaceAll("\\R", "; ") + ", and m(a) is "
                + MATERNITY.textIn(values).replaceAll("\\R", "; ") + " from age " + Numbers.readable(from) + " to "
                + Numbers.readable(to) + ". " + comparison);
        return List.of(comparison);
    }

    /** Over the part of a class in which breeding goes on. */
    private static double births(AgeFunction maternity, double from, double to) {
        return to - from > ROUNDING * to ? (to - from) * maternity.rate().applyAsDouble((from + to) / 2) : 0;
    }

    /** Nobody past the last age breeds, and survival to the middle of the first class is known exactly. */
    private static void finish(LifeCycle model, int classes, double newbornSurvival) {
        Edits.delete(model.getStages().stream().skip(classes).toList());
        Elements.find("l_newborn", model.getParameters())
                .ifPresent(newborn -> newborn.setValue(Numbers.exact(newbornSurvival)));
        AgeClasses.removeUnusedParameters(model);
    }

    private static String compare(ContinuousAge population, LifeCycle model) {
        VitalRates rates = Evaluation.of(model)
                .vitalRates()
                .orElseThrow(() -> new InvalidInputException("the rates are too large"));
        double lambda = Structure.of(rates.projection()).growthRate();
        Quantity<Double> discrete =
                lambda == 0 ? Quantity.undefined("λ is 0") : Quantity.ifFinite(Math.log(lambda) / model.getTimeStep());
        return "Lotka’s r is " + text(population.intrinsicRate()) + " per "
                + model.getTimeUnit().getLiteral() + ". The matrix model gives " + text(discrete) + ".";
    }

    private static String text(Quantity<Double> rate) {
        return rate.fold(value -> Numbers.rounded(value, 6), reason -> "undefined, because " + reason);
    }
}
