package org.perron.editor;

import java.util.List;
import org.eclipse.draw2d.SWTGraphics;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.perron.diagram.Drawing;
import org.perron.diagram.content.Decoration;
import org.perron.diagram.geometry.Box;
import org.perron.diagram.paint.Mark;
import org.perron.editor.figure.GraphicsPainter;
import org.perron.editor.figure.ViewTransform;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.text.Words;

/** A small picture of a model. */
public final class Thumbnail extends Canvas {
    /** In stages and arcs. More would be illegible, and slow to paint. */
    private static final int MOST_SHOWN = 400;

    private final boolean labelled;
    private List<Mark> marks;
    private Box bounds;

    public Thumbnail(Composite parent, LifeCycle model, boolean labelled) {
        super(parent, SWT.DOUBLE_BUFFERED);
        this.labelled = labelled;
        show(model);
        addPaintListener(event -> {
            SWTGraphics graphics = new SWTGraphics(event.gc);
            GraphicsPainter.paint(
                    marks, graphics, ViewTransform.fitting(bounds, getSize().x, getSize().y, labelled ? 1 : 0.5));
            graphics.dispose();
        });
    }

    public void show(LifeCycle model) {
        Drawing whole = model.getStages().size() + model.getArcs().size() > MOST_SHOWN
                ? Drawing.blank(
                        "Too large to preview",
                        Words.count(model.getStages().size(), "stage") + " and "
                                + Words.count(model.getArcs().size(), "rate"))
                : Drawing.of(model, Decoration.PLAIN);
        Drawing shown = labelled ? whole : new Drawing(whole.stages(), whole.arcs(), List.of());
        marks = shown.marks().stream()
                .filter(mark -> labelled || !(mark instanceof Mark.Text))
                .toList();
        bounds = shown.bounds();
        redraw();
    }
}
