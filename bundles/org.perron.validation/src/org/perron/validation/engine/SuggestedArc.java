package org.perron.validation.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.emf.ecore.EObject;
import org.perron.model.edit.Edits;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Stage;
import org.perron.model.rates.ArcKind;
import org.perron.model.text.Words;
import org.perron.validation.Finding;
import org.perron.validation.Fix;

/**
 * The change of a fix that adds an arc, which a diagram can show beforehand. The rate is left empty for the user, because
 * any number would be a guess.
 *
 * @param source the number of a stage; likewise {@code target}
 */
public record SuggestedArc(ArcKind kind, int source, int target) implements BiConsumer<LifeCycle, List<EObject>> {
    public static Optional<SuggestedArc> of(Finding finding) {
        return finding.remark()
                .fix()
                .map(Fix::change)
                .filter(SuggestedArc.class::isInstance)
                .map(SuggestedArc.class::cast);
    }

    public Fix asFix(LifeCycle model) {
        String to = source == target ? "itself" : Words.quoted(targetIn(model));
        return new Fix("Add a " + kind.noun() + " from " + Words.quoted(sourceIn(model)) + " to " + to, this);
    }

    public Stage sourceIn(LifeCycle model) {
        return model.getStages().get(source);
    }

    public Stage targetIn(LifeCycle model) {
        return model.getStages().get(target);
    }

    @Override
    public void accept(LifeCycle model, List<EObject> elements) {
        Edits.addArc(kind, sourceIn(model), targetIn(model), "");
    }
}
