package org.perron.sirius;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.perron.diagram.Drawing;
import org.perron.model.edit.Rates;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.ManagementAction;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.Stage;
import org.perron.model.text.Words;

/** The labels of the viewpoint. */
public final class LabelServices {
    /** Its name over its removals and releases. */
    public String stageLabel(Stage stage) {
        return (String.join("\n", Drawing.nameLines(stage)) + "\n" + DiagramKey.caption(stage, ShownScenario.of(stage)))
                .strip();
    }

    /** What an edit of the label starts with. */
    public String rateAsTyped(Arc arc) {
        return Rates.asTyped(ShownScenario.of(arc), arc);
    }

    public String title(LifeCycle model) {
        return model.eResource() == null
                ? Words.name(model)
                : URI.decode(model.eResource().getURI().trimFileExtension().lastSegment());
    }

    public String lineHeading(EObject line) {
        if (line instanceof Arc arc) {
            return ElementLabels.ends(arc);
        }
        if (line instanceof ManagementAction action) {
            return Words.capitalised(Words.describe(action));
        }
        return line instanceof Parameter parameter ? Words.name(parameter) : "λ";
    }

    public String columnHeading(EObject column) {
        return column instanceof Scenario scenario ? Words.name(scenario) : "Model";
    }
}
