package org.perron.model;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.LifeCycleFactory;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.Stage;
import org.perron.model.rates.ArcKind;
import org.perron.model.text.Numbers;

/**
 * Builds a life cycle by the names of its stages. A stage is added when it is first mentioned, and that is its order in
 * the matrix. A rate is a number or a formula, such as {@code "s * (1 - g)"}; validation reports one that is faulty.
 *
 * <pre>
 * LifeCycle model = new LifeCycleBuilder("Voles")
 *         .parameter("s", 0.5)
 *         .transition("young", "adult", "s")
 *         .fertility("adult", "young", 8)
 *         .build();
 * </pre>
 */
public final class LifeCycleBuilder {
    private final LifeCycle model = LifeCycleFactory.eINSTANCE.createLifeCycle();
    private final Map<String, Stage> stages = new HashMap<>();

    /**
     * Starts a life cycle without stages.
     *
     * @param name of the species or population; may be empty
     */
    public LifeCycleBuilder(String name) {
        model.setName(name);
    }

    /** Adds stages in this order, unless they are there already. */
    public LifeCycleBuilder stages(String... names) {
        Stream.of(names).forEach(this::stage);
        return this;
    }

    /** Adds a named value that rates can use. */
    public LifeCycleBuilder parameter(String name, double value) {
        Parameter parameter = LifeCycleFactory.eINSTANCE.createParameter();
        parameter.setName(name);
        parameter.setValue(Numbers.formula(value));
        model.getParameters().add(parameter);
        return this;
    }

    /** Adds the probability that an individual survives one step and is then in the second stage. */
    public LifeCycleBuilder transition(String from, String to, double rate) {
        return transition(from, to, Numbers.formula(rate));
    }

    /** Adds a transition whose rate is a formula. */
    public LifeCycleBuilder transition(String from, String to, String formula) {
        return arc(ArcKind.TRANSITION, from, to, formula);
    }

    /** Adds the offspring that one individual gives to the second stage by the next census. */
    public LifeCycleBuilder fertility(String from, String to, double rate) {
        return fertility(from, to, Numbers.formula(rate));
    }

    /** Adds a fertility whose rate is a formula. */
    public LifeCycleBuilder fertility(String from, String to, String formula) {
        return arc(ArcKind.FERTILITY, from, to, formula);
    }

    /** Adds the clonal offspring that one individual gives to the second stage by the next census. */
    public LifeCycleBuilder clonalFertility(String from, String to, double rate) {
        return clonalFertility(from, to, Numbers.formula(rate));
    }

    /** Adds a clonal fertility whose rate is a formula. */
    public LifeCycleBuilder clonalFertility(String from, String to, String formula) {
        return arc(ArcKind.CLONAL_FERTILITY, from, to, formula);
    }

    /** Returns a new model, whose setters give it a time step, a census, starting numbers and the rest. */
    public LifeCycle build() {
        return EcoreUtil.copy(model);
    }

    private LifeCycleBuilder arc(ArcKind kind, String from, String to, String formula) {
        Arc arc = kind.create();
        arc.setSource(stage(from));
        arc.setTarget(stage(to));
        arc.setRate(formula);
        model.getArcs().add(arc);
        return this;
    }

    private Stage stage(String name) {
        return stages.computeIfAbsent(name, key -> {
            Stage stage = LifeCycleFactory.eINSTANCE.createStage();
            stage.setName(name);
            model.getStages().add(stage);
            return stage;
        });
    }
}
