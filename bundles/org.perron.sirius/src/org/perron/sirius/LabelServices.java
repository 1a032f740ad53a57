package org.perron.sirius;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.perron.diagram.Drawing;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.Stage;
import org.perron.model.text.Words;

/** The labels of the viewpoint. */
public final class LabelServices {
    /** The same text as in Perron's own diagram, because the layout leaves room for exactly that. */
    public String rateLabel(Arc arc) {
        return Drawing.label(arc);
    }

    public String nameLabel(Stage stage) {
        return String.join("\n", Drawing.nameLines(stage));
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
        return line instanceof Parameter parameter ? Words.name(parameter) : "λ";
    }

    public String columnHeading(EObject column) {
        return column instanceof Scenario scenario ? Words.name(scenario) : "Model";
    }
}
