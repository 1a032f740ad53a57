package org.perron.sirius;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.eclipse.emf.ecore.EObject;

/** Ends arcs on the rim of a stage. Sirius would end them on the square around it. */
public final class RoundAnchors implements IExecutableExtensionFactory {
    private static final String DIAGRAM_UI = "org.eclipse.sirius.diagram.ui";
    private static final String STYLES = DIAGRAM_UI + ".tools.api.graphical.edit.styles.";

    @Override
    public Object create() {
        return Reflection.implement(
                Reflection.type(DIAGRAM_UI, STYLES + "IStyleConfigurationProvider"),
                (method, arguments) -> method.equals("provides")
                        ? "lifecycle::Stage".equals(Reflection.get((EObject) arguments.get(0), "domainClass"))
                        : configuration());
    }

    private static Object configuration() {
        Object anchors = Reflection.implement(
                Reflection.type(DIAGRAM_UI, "org.eclipse.sirius.ext.gmf.runtime.gef.ui.figures.util.AnchorProvider"),
                (method, arguments) -> ovalAnchor(arguments));
        return Reflection.extend(
                Reflection.create(Reflection.type(DIAGRAM_UI, STYLES + "SimpleStyleConfiguration")),
                Reflection.type(DIAGRAM_UI, STYLES + "StyleConfiguration"),
                "getAnchorProvider",
                () -> anchors);
    }

    /** @param arguments a figure, and perhaps a point on it */
    private static Object ovalAnchor(List<Object> arguments) {
        Stream<Object> point = arguments.stream().skip(1).filter(Objects::nonNull);
        return Reflection.create(
                Reflection.type(DIAGRAM_UI, "org.eclipse.gmf.runtime.gef.ui.figures.SlidableOvalAnchor"),
                Stream.concat(Stream.of(oval(arguments.get(0))), point).toArray());
    }

    private static Object oval(Object figure) {
        return Reflection.extend(
                figure,
                Reflection.type(DIAGRAM_UI, "org.eclipse.gmf.runtime.draw2d.ui.figures.IOvalAnchorableFigure"),
                "getOvalBounds",
                () -> Reflection.call(figure, "getBounds"));
    }
}
