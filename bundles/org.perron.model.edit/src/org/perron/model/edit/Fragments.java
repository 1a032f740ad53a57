package org.perron.model.edit;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.LifeCycleFactory;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.Stage;
import org.perron.model.query.Elements;

/** Copying part of a model into another, or into itself. A fragment is a small model of its own. */
public final class Fragments {
    private Fragments() {}

    /** The stages, the arcs among them, and the parameters that those arcs need. */
    public static LifeCycle of(LifeCycle model, Collection<Stage> stages) {
        List<Arc> arcs = model.getArcs().stream()
                .filter(arc -> stages.contains(arc.getSource()) && stages.contains(arc.getTarget()))
                .toList();
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        LifeCycle fragment = LifeCycleFactory.eINSTANCE.createLifeCycle();
        fragment.setFertilityGuessed(model.isFertilityGuessed());
        List<Stage> inOrder =
                model.getStages().stream().filter(stages::contains).toList();
        List<Parameter> parameters = Rates.parametersBehind(model, arcs.stream().map(Arc::getRate));
        fragment.getStages().addAll(copier.copyAll(inOrder));
        fragment.getArcs().addAll(copier.copyAll(arcs));
        fragment.getParameters().addAll(copier.copyAll(parameters));
        copier.copyReferences();
        return fragment;
    }

    /** Moves a fragment into a model, numbering stages whose names are taken. A parameter that is there already is shared. */
    public static List<Stage> merge(LifeCycle fragment, LifeCycle model) {
        List<Stage> stages = List.copyOf(fragment.getStages());
        List<Stage> all =
                Stream.concat(model.getStages().stream(), stages.stream()).toList();
        for (Stage stage : stages) {
            if (Elements.find(stage.getName(), model.getStages()).isPresent()) {
                Edits.rename(stage, Edits.freeName(stage.getName().replaceFirst(" [0-9]+$", "") + " ", 2, all));
            }
        }
        model.getParameters()
                .addAll(fragment.getParameters().stream()
                        .filter(parameter -> Elements.find(parameter.getName(), model.getParameters())
                                .isEmpty())
                        .toList());
        model.setFertilityGuessed(model.isFertilityGuessed() || fragment.isFertilityGuessed());
        model.getStages().addAll(stages);
        model.getArcs().addAll(List.copyOf(fragment.getArcs()));
        return stages;
    }
}
