package org.perron.workbench;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.perron.diagram.geometry.Curve;
import org.perron.diagram.geometry.DrawingPoint;
import org.perron.diagram.paint.Mark;
import org.perron.editor.canvas.Diagram;
import org.perron.model.lifecycle.Arc;

/** The mouse and keyboard on the canvas of the active editor. Places are in drawing units. */
final class DiagramUi {
    private static final int DRAG_STEPS = 4;

    private DiagramUi() {}

    static Diagram diagram() {
        return Ui.page().getActiveEditor().getAdapter(Diagram.class);
    }

    static FigureCanvas canvas() {
        return diagram().canvas();
    }

    static DrawingPoint centre(String stage) {
        return diagram().drawing().stages().get(Ui.stage(stage)).circle().centre();
    }

    static DrawingPoint rim(String stage, int degrees) {
        return diagram().drawing().stages().get(Ui.stage(stage)).circle().rimAt(Math.toRadians(degrees));
    }

    static Curve curve(Arc arc) {
        return diagram().drawing().arcs().get(arc).curve();
    }

    /** The text that is painted for an element, or for the model its legend. */
    static String words(EObject element) {
        List<Mark> pinned = element == Ui.model() ? diagram().pinnedLegend().marks() : List.of();
        return Stream.concat(diagram().figureOf(element).marks().stream(), pinned.stream())
                .filter(Mark.Text.class::isInstance)
                .map(mark -> ((Mark.Text) mark).text())
                .collect(Collectors.joining(" "));
    }

    static void tool(String title) {
        Ui.send(
                Ui.all(canvas().getParent(), ToolBar.class)
                        .flatMap(bar -> Stream.of(bar.getItems()))
                        .filter(item -> item.getText().equals(title))
                        .findFirst()
                        .orElseThrow(),
                SWT.Selection);
    }

    static void click(DrawingPoint point) {
        click(point, 0);
    }

    static void click(DrawingPoint point, int modifiers) {
        mouse(SWT.MouseMove, point, modifiers);
        mouse(SWT.MouseDown, point, modifiers);
        mouse(SWT.MouseUp, point, modifiers | SWT.BUTTON1);
        Ui.settle();
    }

    static void doubleClick(DrawingPoint point) {
        click(point);
        mouse(SWT.MouseDown, point, 0);
        mouse(SWT.MouseDoubleClick, point, 0);
        mouse(SWT.MouseUp, point, SWT.BUTTON1);
    }

    static void drag(DrawingPoint from, DrawingPoint to) {
        hold(from, to);
        mouse(SWT.MouseUp, to, SWT.BUTTON1);
        Ui.settle();
    }

    /** A drag whose button is still down. */
    static void hold(DrawingPoint from, DrawingPoint to) {
        mouse(SWT.MouseMove, from, 0);
        mouse(SWT.MouseDown, from, 0);
        IntStream.rangeClosed(1, DRAG_STEPS)
                .forEach(step -> mouse(SWT.MouseMove, from.partWayTo(to, (double) step / DRAG_STEPS), SWT.BUTTON1));
    }

    /** Into the field that is open on the canvas. */
    static void type(String text) {
        Ui.enter(Ui.first(canvas(), Text.class), text);
    }

    static void key(int code) {
        Ui.key(canvas(), code, 0);
    }

    static void contextMenu(String... path) {
        Ui.pick(canvas().getMenu(), path);
    }

    static void mouse(int type, DrawingPoint point, int state) {
        DrawingPoint onCanvas = diagram().transform().toCanvas(point);
        Point scroll = canvas().getViewport().getViewLocation();
        Event event = new Event();
        event.x = (int) Math.round(onCanvas.x()) - scroll.x;
        event.y = (int) Math.round(onCanvas.y()) - scroll.y;
        event.button = type == SWT.MouseMove ? 0 : 1;
        event.stateMask = state;
        canvas().notifyListeners(type, event);
    }
}
