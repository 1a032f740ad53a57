package org.perron.sirius;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.perron.diagram.Drawing;
import org.perron.diagram.content.Decoration;
import org.perron.diagram.content.Overlay;
import org.perron.model.edit.Rates;
import org.perron.model.file.Integrity;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.Stage;
import org.perron.model.query.Elements;
import org.perron.model.text.Words;

/** The note under a diagram: the scenario on show, and the parts of a model that stages and arcs do not show. */
final class DiagramKey {
    private DiagramKey() {}

    static List<String> lines(LifeCycle model, Optional<Scenario> scenario) {
        if (Integrity.firstFault(model).isPresent()) {
            return List.of();
        }
        List<String> lines = new ArrayList<>();
        scenario.ifPresent(shown ->
                lines.add("Scenario " + Words.quoted(shown) + ". Rates that you type here change only this scenario."));
        lines.addAll(Drawing.keyLines(model, withActionsOf(model, scenario)));
        return lines.stream().map(Words::printable).toList();
    }

    /** For under a stage's name. */
    static String caption(Stage stage, Optional<Scenario> scenario) {
        return Drawing.actionCaption(stage, withActionsOf(Elements.modelOf(stage), scenario))
                .orElse("");
    }

    private static Decoration withActionsOf(LifeCycle model, Optional<Scenario> scenario) {
        Map<EObject, String> actions = new HashMap<>();
        model.getActions().forEach(action -> actions.put(action, Rates.formula(scenario, action)));
        return new Decoration(Map.of(), Overlay.NONE, Map.of(), Optional.empty(), actions);
    }
}
