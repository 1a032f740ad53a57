package org.perron.diagram.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.perron.diagram.content.Arcs;
import org.perron.diagram.content.Decoration;
import org.perron.diagram.content.Overlay;
import org.perron.diagram.content.StageShape;
import org.perron.diagram.geometry.Circle;
import org.perron.diagram.geometry.DrawingPoint;
import org.perron.diagram.paint.Ink;
import org.perron.diagram.paint.Mark;
import org.perron.diagram.paint.TextMetrics;
import org.perron.model.lifecycle.Stage;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;

/** Sizes stages to fit their names. All are equally large, except that a very long name enlarges only its own. */
public final class StageMarks {
    private static final double NAME_SIZE = 13;
    private static final double CAPTION_SIZE = 11;
    private static final double SMALLEST_RADIUS = 32;
    private static final double LARGEST_SHARED_RADIUS = 56;
    private static final double PADDING = 4;
    private static final double WIDEST_LINE = 130;
    private static final int LONGEST_NAME = 80;

    /** A name broken into lines, and the circle that they need. */
    private record Fit(List<String> lines, double radius) {}

    private final Map<Stage, Fit> fits = new HashMap<>();
    private final double shared;

    public StageMarks(Collection<Stage> stages) {
        stages.forEach(stage -> fits.put(stage, fit(stage)));
        shared = fits.values().stream()
                .mapToDouble(fit -> Math.min(fit.radius(), LARGEST_SHARED_RADIUS))
                .reduce(SMALLEST_RADIUS, Math::max);
    }

    /** The radius that stages with ordinary names have. */
    public double sharedRadius() {
        return shared;
    }

    public double radius(Stage stage) {
        return Math.max(shared, fits.get(stage).radius());
    }

    public Map<Stage, Circle> circles(Map<Stage, DrawingPoint> centres) {
        Map<Stage, Circle> circles = new LinkedHashMap<>();
        centres.forEach((stage, centre) -> circles.put(stage, new Circle(centre, radius(stage))));
        return circles;
    }

    public Map<Stage, StageShape> shapes(Map<Stage, Circle> circles, Decoration decoration) {
        double largest = decoration.largestAmount();
        double fullRadius =
                circles.values().stream().mapToDouble(Circle::radius).min().orElse(0);
        Map<Stage, StageShape> shapes = new LinkedHashMap<>();
        circles.forEach((stage, circle) -> {
            List<Mark> marks = new ArrayList<>();
            Optional<Double> amount = decoration.amountOf(stage);
            if (amount.isEmpty() && stage.isCounted()) {
                marks.add(new Mark.Disc(circle, Ink.STAGE, Ink.TRANSITION, Arcs.DEFAULT_WIDTH));
            } else if (amount.isEmpty()) {
                marks.add(new Mark.Disc(circle, Ink.PAPER, Ink.MUTED, 1));
            } else if (decoration.overlay() == Overlay.GROUPS) {
                marks.add(new Mark.Disc(circle, Ink.tint(amount.get().intValue()), Ink.TRANSITION, Arcs.DEFAULT_WIDTH));
            } else {
                marks.add(new Mark.Disc(circle, Ink.PAPER, Ink.MUTED, 1));
                Circle share = new Circle(circle.centre(), (fullRadius - 1) * Math.sqrt(amount.get() / largest));
                marks.add(new Mark.Disc(share, Ink.SHARE, Ink.SHARE, 0));
            }
            Optional<String> caption = amount.map(value -> caption(decoration.overlay(), value))
                    .or(() -> ViabilityMarks.caption(stage, decoration));
            marks.addAll(labels(stage, circle, caption));
            shapes.put(stage, new StageShape(circle, List.copyOf(marks)));
        });
        return shapes;
    }

    static String caption(Overlay overlay, double amount) {
        return switch (overlay) {
            case GROUPS -> "group " + ((int) amount + 1);
            case STABLE_STAGE -> Numbers.percent(amount, 2);
            default -> Numbers.significant(amount, 3);
        };
    }

    private List<Mark> labels(Stage stage, Circle circle, Optional<String> caption) {
        List<String> lines = fits.get(stage).lines();
        double pitch = TextMetrics.lineHeight(NAME_SIZE);
        DrawingPoint first = circle.centre()
                .minus(new DrawingPoint(0, pitch * (lines.size() - (caption.isPresent() ? 0.4 : 1)) / 2));
        List<Mark> marks = new ArrayList<>();
        lines.forEach(line -> marks.add(
                new Mark.Text(line, first.plus(new DrawingPoint(0, pitch * marks.size())), true, NAME_SIZE, Ink.TEXT)));
        caption.ifPresent(text -> marks.add(new Mark.Text(
                text, first.plus(new DrawingPoint(0, pitch * lines.size())), true, CAPTION_SIZE, Ink.TEXT)));
        return marks;
    }

    /** Of all ways to break the name between words, the one that needs the smallest circle. */
    private static Fit fit(Stage stage) {
        String name = TextMetrics.shortened(Words.name(stage), LONGEST_NAME);
        double narrowest = Math.min(WIDEST_LINE, TextMetrics.widestWord(name, NAME_SIZE));
        Fit best = fit(TextMetrics.wrap(name, NAME_SIZE, WIDEST_LINE));
        for (double width = WIDEST_LINE; width > narrowest && best.radius() > SMALLEST_RADIUS; width -= 8) {
            Fit other = fit(TextMetrics.wrap(name, NAME_SIZE, Math.max(narrowest, width - 8)));
            best = other.radius() < best.radius() ? other : best;
        }
        return best;
    }

    private static Fit fit(List<String> lines) {
        double radius = 0;
        for (int i = 0; i < lines.size(); i++) {
            double outerEdge = TextMetrics.lineHeight(NAME_SIZE) * (Math.abs(i - (lines.size() - 1) / 2.0) + 0.5);
            radius = Math.max(radius, Math.hypot(TextMetrics.width(lines.get(i), NAME_SIZE) / 2, outerEdge));
        }
        return new Fit(lines, Math.ceil(radius + PADDING));
    }

    public static List<String> nameLines(Stage stage) {
        return fit(stage).lines();
    }
}
