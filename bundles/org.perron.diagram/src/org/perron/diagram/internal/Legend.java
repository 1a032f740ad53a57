package org.perron.diagram.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.perron.diagram.content.Arcs;
import org.perron.diagram.content.Decoration;
import org.perron.diagram.content.Overlay;
import org.perron.diagram.geometry.Circle;
import org.perron.diagram.geometry.Curve;
import org.perron.diagram.geometry.DrawingPoint;
import org.perron.diagram.paint.Ink;
import org.perron.diagram.paint.Mark;
import org.perron.diagram.paint.TextMetrics;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.query.SampleSizes;
import org.perron.model.rates.ArcKind;
import org.perron.model.text.Numbers;

/** The key under a drawing: a row for the kinds of arc in it, and a row for the overlay. */
public final class Legend {
    private static final double ROW = 28;
    private static final double SAMPLE = 38;
    private static final int MAX_GROUPS = 7;

    private final List<Mark> marks = new ArrayList<>();
    private final double left;
    private double x;
    private double y;

    private Legend(DrawingPoint corner) {
        left = corner.x();
        y = corner.y();
    }

    public static List<Mark> of(LifeCycle model, Decoration decoration, DrawingPoint corner) {
        Legend legend = new Legend(corner);
        List<ArcKind> kinds =
                model.getArcs().stream().map(ArcKind::of).distinct().sorted().toList();
        if (!kinds.isEmpty()) {
            legend.newRow();
            kinds.forEach(kind -> legend.arrow(kind, Arcs.DEFAULT_WIDTH, kind.noun()));
        }
        if (decoration.overlay() != Overlay.NONE && !model.getStages().isEmpty()) {
            legend.newRow();
            legend.overlay(decoration);
        }
        for (String line : ViabilityMarks.key(model, decoration)) {
            legend.newRow();
            legend.y -= ROW / 3;
            legend.words(line);
        }
        return legend.marks;
    }

    private void overlay(Decoration decoration) {
        Overlay overlay = decoration.overlay();
        double largest = decoration.largestAmount();
        if (decoration.missingBecause().isPresent()) {
            words(overlay.title() + " cannot be shown: "
                    + decoration.missingBecause().get() + ".");
        } else if (overlay == Overlay.GROUPS) {
            words("Groups of stages that can all reach each other:");
            for (int number = 0; number <= largest && number < MAX_GROUPS; number++) {
                disc(8, Ink.tint(number), Ink.TRANSITION, StageMarks.caption(overlay, number));
            }
        } else if (overlay == Overlay.CONTRIBUTION) {
            words("Width and label show each rate’s contribution to the difference in λ from the model’s own rates.");
        } else if (overlay == Overlay.SAMPLE_SIZE) {
            words("Width shows the number of individuals observed. Red labels mark samples of fewer than "
                    + SampleSizes.FEW + ".");
        } else if (overlay == Overlay.ELASTICITY) {
            words("Width and label show the elasticity of λ:");
            for (double amount : List.of(largest / 4, largest)) {
                arrow(ArcKind.TRANSITION, ArcMarks.width(amount, largest), Numbers.percent(amount, 2));
            }
        } else {
            String shown = "Shaded area shows the " + overlay.title().toLowerCase(Locale.ROOT);
            disc(8, Ink.SHARE, Ink.SHARE, shown + "; a full circle is " + StageMarks.caption(overlay, largest));
        }
    }

    private void newRow() {
        x = left;
        y += ROW;
    }

    private void arrow(ArcKind kind, double width, String meaning) {
        marks.addAll(Arcs.arrow(Curve.straight(new DrawingPoint(x, y), new DrawingPoint(x + SAMPLE, y)), kind, width));
        x += SAMPLE + 7;
        words(meaning);
    }

    private void disc(double radius, Ink fill, Ink outline, String meaning) {
        marks.add(new Mark.Disc(new Circle(new DrawingPoint(x + radius, y), radius), fill, outline, 1));
        x += 2 * radius + 7;
        words(meaning);
    }

    private void words(String text) {
        marks.add(new Mark.Text(text, new DrawingPoint(x, y), false, ArcMarks.LABEL_SIZE, Ink.MUTED));
        x += TextMetrics.width(text, ArcMarks.LABEL_SIZE) + 18;
    }
}
