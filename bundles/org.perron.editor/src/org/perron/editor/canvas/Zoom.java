package org.perron.editor.canvas;

import java.util.function.Supplier;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.SWT;
import org.perron.diagram.Drawing;
import org.perron.diagram.geometry.Box;
import org.perron.diagram.geometry.DrawingPoint;
import org.perron.editor.figure.ViewTransform;

/** What part of the drawing the canvas shows. It keeps the drawing fitted until the user zooms or edits. */
final class Zoom {
    private static final double STEP = 1.25;
    private static final double LARGEST_FIT = 1.25;

    /** In pixels. A scroll bar that appears during an edit must not move the drawing. */
    private static final int SCROLL_BAR = 30;

    /** A model that would be smaller than this opens at this zoom, showing its first stage. */
    static final double SMALLEST_READABLE = 0.55;

    private final FigureCanvas canvas;
    private final Supplier<Drawing> drawing;
    private final Runnable refresh;
    private Runnable beforeMoving = () -> {};
    private ViewTransform transform = new ViewTransform(1, new DrawingPoint(0, 0));
    private boolean fitted = true;
    private boolean whole;
    private Rectangle lastWindow = new Rectangle();

    Zoom(FigureCanvas canvas, Supplier<Drawing> drawing, Runnable refresh) {
        this.canvas = canvas;
        this.drawing = drawing;
        this.refresh = refresh;
        canvas.addListener(SWT.Resize, event -> {
            fitted |= isCutByResize();
            lastWindow = window();
            if (refit()) {
                refresh.run();
            }
        });
        canvas.addListener(SWT.MouseVerticalWheel, event -> {
            beforeMoving.run();
            if ((event.stateMask & SWT.MOD1) != 0) {
                event.doit = false;
                zoomTo(transform.zoom() * Math.pow(STEP, Math.signum(event.count) / 2), new Point(event.x, event.y));
            }
        });
    }

    ViewTransform transform() {
        return transform;
    }

    /** The listener runs before the user scrolls or zooms. */
    void beforeMoving(Runnable listener) {
        beforeMoving = listener;
    }

    void in() {
        zoomTo(transform.zoom() * STEP, window().getCenter());
    }

    void out() {
        zoomTo(transform.zoom() / STEP, window().getCenter());
    }

    void actualSize() {
        zoomTo(1, window().getCenter());
    }

    void fit() {
        fitted = true;
        whole = true;
        refit();
        refresh.run();
    }

    /** So that the drawing does not move while the user edits it. */
    void stopFitting() {
        fitted = false;
    }

    /** @return whether the transform may have changed */
    boolean refit() {
        Rectangle window = window();
        if (!fitted || window.isEmpty()) {
            return false;
        }
        Box bounds = drawing.get().bounds();
        transform = ViewTransform.fitting(
                bounds, window.width, window.height, drawing.get().stages().isEmpty() ? 1 : LARGEST_FIT);
        if (!whole
                && transform.zoom() < SMALLEST_READABLE
                && !drawing.get().stages().isEmpty()) {
            DrawingPoint first =
                    drawing.get().stages().values().iterator().next().circle().centre();
            transform = new ViewTransform(
                    SMALLEST_READABLE, new DrawingPoint(80, window.height * 0.6).minus(first.times(SMALLEST_READABLE)));
        }
        canvas.getViewport().setViewLocation(0, 0);
        return true;
    }

    /** From a place in the window, which may be scrolled. */
    DrawingPoint toDrawing(Point inWindow) {
        return transform.toDrawing(inWindow.getTranslated(scroll()));
    }

    Rectangle toWindow(Box box) {
        return transform.toCanvas(box).translate(scroll().negate());
    }

    Box visible() {
        return Box.of(toDrawing(window().getTopLeft())).union(Box.of(toDrawing(window().getBottomRight())));
    }

    /** Brings a box to the middle if it is out of sight. */
    void reveal(Box box) {
        if (!window().isEmpty() && !window().contains(toWindow(box))) {
            show(transform.zoom(), box.centre(), window().getCenter());
        }
    }

    /** Scrolls towards a pointer that has been dragged out of the window. */
    void scrollTowards(Point inWindow) {
        Rectangle window = window();
        Dimension beyond =
                inWindow.getDifference(Point.max(window.getTopLeft(), Point.min(window.getBottomRight(), inWindow)));
        canvas.getViewport().setViewLocation(scroll().translate(beyond.scale(0.5)));
    }

    /** Whether all of the drawing was in sight, and the window has now become too small for it, as when the tables open. */
    private boolean isCutByResize() {
        if (fitted
                || window().width > lastWindow.width - SCROLL_BAR && window().height > lastWindow.height - SCROLL_BAR) {
            return false;
        }
        Rectangle all = toWindow(drawing.get().bounds());
        return lastWindow.contains(all) && !window().contains(all);
    }

    private void zoomTo(double zoom, Point fixed) {
        beforeMoving.run();
        show(
                Math.max(ViewTransform.SMALLEST_ZOOM, Math.min(ViewTransform.LARGEST_ZOOM, zoom)),
                toDrawing(fixed),
                fixed);
    }

    private void show(double zoom, DrawingPoint point, Point inWindow) {
        fitted = false;
        transform = new ViewTransform(zoom, new DrawingPoint(inWindow.x, inWindow.y).minus(point.times(zoom)));
        canvas.getViewport().setViewLocation(0, 0);
        refresh.run();
    }

    private Point scroll() {
        return canvas.getViewport().getViewLocation();
    }

    private Rectangle window() {
        return new Rectangle(0, 0, canvas.getClientArea().width, canvas.getClientArea().height);
    }
}
