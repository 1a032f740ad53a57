package org.perron.model.reshape;

import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.perron.model.edit.Edits;
import org.perron.model.edit.Rates;
import org.perron.model.formula.Formula;
import org.perron.model.formula.Symbol;
import org.perron.model.input.InvalidInputException;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Stage;
import org.perron.model.query.Elements;

/** Copying and removing stages without breaking the formulas that name them. */
final class Stages {
    private Stages() {}

    /** Appends a copy of a stage to the model, with a new name and no position. */
    static Stage copy(Stage original, String name) {
        Stage copy = EcoreUtil.copy(original);
        copy.setName(name);
        copy.unsetX();
        copy.unsetY();
        Elements.modelOf(original).getStages().add(copy);
        return copy;
    }

    /** The name of a group nested in the stage's own group. */
    static String subgroup(Stage stage, String group) {
        return stage.getGroup().isBlank() ? group : stage.getGroup() + ", " + group;
    }

    static void requireUnnamedInFormulas(Stage stage) {
        Symbol abundance = new Symbol.Abundance(stage.getName());
        if (formulasUse(abundance, Elements.modelOf(stage))) {
            throw new InvalidInputException(
                    "a formula uses " + abundance.text() + ", whose meaning would change. Edit that formula first");
        }
    }

    static boolean formulasUse(Symbol symbol, LifeCycle model) {
        return Rates.allFormulas(model)
                .flatMap(text -> Formula.tryParse(text).stream())
                .flatMap(formula -> formula.references().stream())
                .anyMatch(reference -> reference.symbol().equals(symbol));
    }

    static void remove(List<Stage> stages) {
        stages.forEach(Stages::requireUnnamedInFormulas);
        Edits.delete(stages);
    }
}
