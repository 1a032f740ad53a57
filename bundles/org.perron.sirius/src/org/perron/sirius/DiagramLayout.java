package org.perron.sirius;

import java.util.Optional;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.eclipse.emf.ecore.EObject;
import org.perron.diagram.Layout;
import org.perron.model.file.Integrity;
import org.perron.model.lifecycle.LifeCycle;

/** Makes the layout provider that gives life-cycle diagrams Perron's layout, in place of Sirius's. */
public final class DiagramLayout implements IExecutableExtensionFactory {
    private static final String GMF_UI = "org.eclipse.gmf.runtime.diagram.ui";

    @Override
    public Object create() {
        return Reflection.implement(
                Reflection.type(GMF_UI, GMF_UI + ".services.layout.ILayoutNodeProvider"),
                (method, arguments) -> switch (method) {
                    case "provides" ->
                        modelOf(Reflection.call(arguments.get(0), "getLayoutNodes"))
                                .isPresent();
                    case "canLayoutNodes" -> true;
                    case "layoutLayoutNodes" ->
                        (Runnable) () ->
                                modelOf(arguments.get(0)).ifPresent(model -> arrange(model, Gestures.ofPlatform()));
                    default -> null;
                });
    }

    /** Sirius also asks for a layout of the nodes that it has just made. Their places are in the model already. */
    static void arrange(LifeCycle model, Gestures gestures) {
        if (gestures.mayMoveStages() && Integrity.firstFault(model).isEmpty()) {
            gestures.noteEdit();
            Layout.arrange(model);
        }
    }

    private static Optional<LifeCycle> modelOf(Object layoutNodes) {
        return Reflection.items(layoutNodes, Object.class).stream()
                .findFirst()
                .map(node -> ((EObject) Reflection.call(node, "getNode")).eContainer())
                .flatMap(diagram -> Reflection.reference(diagram, "element"))
                .filter(Sirius::isLifeCycleDiagram)
                .flatMap(Sirius::target)
                .map(LifeCycle.class::cast);
    }
}
