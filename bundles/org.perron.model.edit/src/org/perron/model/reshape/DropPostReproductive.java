package org.perron.model.reshape;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.perron.analysis.matrix.MatrixBuilder;
import org.perron.analysis.structure.StageGraph;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.input.Input;
import org.perron.model.input.InputValues;
import org.perron.model.input.InvalidInputException;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Stage;
import org.perron.model.rates.RateSet;
import org.perron.model.recipe.Recipe;
import org.perron.model.text.Words;

/** Removes the stages that follow reproduction and cannot lead back to it. */
public final class DropPostReproductive implements Recipe {

    @Override
    public List<Input<?>> inputs() {
        return List.of();
    }

    @Override
    public List<String> apply(LifeCycle model, InputValues values) {
        // By the arcs and not their rates: a fertility that is 0 now need not be at another time, or in a scenario.
        Evaluation evaluation = Evaluation.of(model);
        MatrixBuilder links = new MatrixBuilder(model.getStages().size());
        RateSet.SURVIVAL
                .arcs(model)
                .forEach(arc ->
                        links.add(evaluation.numberOf(arc.getTarget()), evaluation.numberOf(arc.getSource()), 1));
        StageGraph lives = StageGraph.of(links.build().orElseThrow());
        Set<Integer> canBreed = lives.leadingTo(RateSet.FERTILITY.arcs(model).stream()
                .map(arc -> evaluation.numberOf(arc.getSource()))
                .toList());
        List<Stage> past = lives.reachedFrom(canBreed).stream()
                .filter(stage -> !canBreed.contains(stage))
                .map(model.getStages()::get)
                .toList();
        if (past.isEmpty()) {
            throw new InvalidInputException("the model has no post-reproductive stage");
        }
        String note = Words.names(past) + (past.size() == 1 ? " was" : " were")
                + " removed. Individuals that would have become post-reproductive now count as dead,"
                + " so life expectancy is shorter.";
        List<String> notes = new ArrayList<>(List.of(note));
        notes.addAll(StageElements.lostWith(past));
        Stages.remove(past);
        return notes;
    }
}
