package org.example.source;

import java.util.List;
import org.perron.model.input.Input;
import org.perron.model.input.InputValues;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.LifeCycleFactory;
import org.perron.model.lifecycle.Stage;
import org.perron.model.recipe.Recipe;

/** Builds an annual plant whose seeds can wait in the soil. */
public final class SeedBankRecipe implements Recipe {
    private static final Input<Double> GERMINATION =
            Input.number("germination", "Germination", "The share of seeds that become plants in a year.", 0.2, 0, 1);
    private static final Input<Double> SEEDS = Input.number("seeds", "Seeds", "Those of one plant.", 10, 0, 1e9);

    @Override
    public List<Input<?>> inputs() {
        return List.of(GERMINATION, SEEDS);
    }

    @Override
    public List<String> apply(LifeCycle model, InputValues values) {
        LifeCycleFactory factory = LifeCycleFactory.eINSTANCE;
        double germination = GERMINATION.in(values);
        model.setName("Annual with a seed bank");
        Stage seed = addStage(model, "seed");
        Stage plant = addStage(model, "plant");
        addArc(model, factory.createTransition(), seed, seed, "0.5 * (1 - " + germination + ")");
        addArc(model, factory.createTransition(), seed, plant, Double.toString(germination));
        addArc(model, factory.createFertility(), plant, seed, SEEDS.in(values).toString());
        return List.of("Half of the seeds that do not germinate survive the year.");
    }

    private static Stage addStage(LifeCycle model, String name) {
        Stage stage = LifeCycleFactory.eINSTANCE.createStage();
        stage.setName(name);
        model.getStages().add(stage);
        return stage;
    }

    private static void addArc(LifeCycle model, Arc arc, Stage from, Stage to, String rate) {
        arc.setSource(from);
        arc.setTarget(to);
        arc.setRate(rate);
        model.getArcs().add(arc);
    }
}
