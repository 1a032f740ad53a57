package org.perron.editor.figure;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.draw2d.FreeformLayer;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.SWTGraphics;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;

/**
 * The layer that holds the drawing. Painting thousands of arcs at once would block the UI thread, so a large drawing is
 * painted into an image in short time slices, and only where it has changed.
 */
public final class DrawingLayer extends FreeformLayer {
    private static final int MOST_PAINTED_AT_ONCE = 600;
    private static final long SLICE_NANOSECONDS = 50_000_000;
    private static final int PAUSE_MILLISECONDS = 10;

    private final FigureCanvas canvas;
    private final MarksFigure backdrop = new MarksFigure();
    private final FreeformLayer elements = new FreeformLayer();
    private final Deque<MarksFigure.Appearance> waiting = new ArrayDeque<>();
    private final Runnable continuePainting = this::repaint;
    private List<MarksFigure.Appearance> shown = List.of();
    private Rectangle window = new Rectangle();
    private Rectangle unfinished = new Rectangle();
    private Image image;

    public DrawingLayer(FigureCanvas canvas) {
        this.canvas = canvas;
        add(backdrop);
        add(elements);
        canvas.addDisposeListener(event -> dropImage());
    }

    public MarksFigure backdrop() {
        return backdrop;
    }

    /** It takes only {@link MarksFigure}s. */
    public IFigure elements() {
        return elements;
    }

    @Override
    protected void paintChildren(Graphics graphics) {
        Rectangle visibleArea = new Rectangle(canvas.getClientArea())
                .setLocation(canvas.getViewport().getViewLocation());
        if (elements.getChildren().size() <= MOST_PAINTED_AT_ONCE || visibleArea.isEmpty()) {
            dropImage();
            super.paintChildren(graphics);
            return;
        }
        List<MarksFigure.Appearance> now = Stream.concat(
                        Stream.of(backdrop), Stream.of(elements.getChildren().toArray()))
                .map(figure -> ((MarksFigure) figure).appearance())
                .toList();
        Optional<Rectangle> changed = changedArea(now);
        shown = now;
        if (image == null || !visibleArea.equals(window)) {
            dropImage();
            window = visibleArea;
            image = new Image(canvas.getDisplay(), window.width, window.height);
            restartPainting(window);
        } else {
            changed.ifPresent(area -> restartPainting(waiting.isEmpty() ? area : area.getUnion(unfinished)));
        }
        paintSlice();
        graphics.drawImage(image, window.x, window.y);
    }

    private Optional<Rectangle> changedArea(List<MarksFigure.Appearance> now) {
        return Stream.concat(missing(now, shown), missing(shown, now))
                .map(MarksFigure.Appearance::bounds)
                .filter(window::intersects)
                .reduce(Rectangle::getUnion);
    }

    private static Stream<MarksFigure.Appearance> missing(
            List<MarksFigure.Appearance> some, List<MarksFigure.Appearance> from) {
        Set<MarksFigure.Appearance> present = Collections.newSetFromMap(new IdentityHashMap<>());
        present.addAll(from);
        return some.stream().filter(appearance -> !present.contains(appearance));
    }

    private void restartPainting(Rectangle area) {
        unfinished = area.getIntersection(window);
        waiting.clear();
        shown.stream()
                .filter(appearance -> appearance.bounds().intersects(unfinished))
                .forEach(waiting::add);
        onImage(graphics -> {
            graphics.setBackgroundColor(canvas.getBackground());
            graphics.fillRectangle(unfinished);
        });
    }

    private void paintSlice() {
        if (waiting.isEmpty()) {
            return;
        }
        long end = System.nanoTime() + SLICE_NANOSECONDS;
        onImage(graphics -> {
            while (!waiting.isEmpty() && System.nanoTime() < end) {
                waiting.remove().paint(graphics);
            }
        });
        // Also after the last slice, since the system may have asked for only a corner of the window just now.
        canvas.getDisplay().timerExec(PAUSE_MILLISECONDS, continuePainting);
    }

    private void onImage(Consumer<Graphics> painting) {
        GC context = new GC(image);
        Graphics graphics = new SWTGraphics(context);
        try {
            graphics.translate(-window.x, -window.y);
            graphics.clipRect(unfinished);
            painting.accept(graphics);
        } finally {
            graphics.dispose();
            context.dispose();
        }
    }

    private void dropImage() {
        if (image != null) {
            canvas.getDisplay().timerExec(-1, continuePainting);
            image.dispose();
            image = null;
        }
    }
}
