package org.perron.wizards;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.perron.diagram.paint.Ink;
import org.perron.estimation.census.SizeLimits;
import org.perron.model.text.Numbers;
import org.perron.ui.Controls;
import org.perron.ui.Theme;

/** The measured sizes of census records, with the limits between classes, which the mouse adds, moves and takes away. */
final class SizeHistogram extends Canvas {
    private static final int BINS = 40;
    private static final int MARGIN = 24;
    private static final int HEIGHT = 230;
    private static final int LABEL_GAP = 3;
    /** If the median size lies this near the left end, most bars would be too. */
    private static final double CROWDED = 0.15;

    private static final int REACH = 6;
    private final Consumer<String> changed;
    private final List<Double> limits = new ArrayList<>();
    private double[] sizes = {};
    private SizeAxis axis = new SizeAxis(0, 1, false);
    private int dragged = -1;
    private OptionalInt pointer = OptionalInt.empty();

    /** @param changed hears the limits as text */
    SizeHistogram(Composite parent, Consumer<String> changed) {
        super(parent, SWT.DOUBLE_BUFFERED);
        this.changed = changed;
        GridDataFactory.fillDefaults().grab(true, false).hint(100, HEIGHT).applyTo(this);
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.MouseDown, event -> {
            dragged = limitNear(event.x).orElse(limits.size());
            if (dragged == limits.size()) {
                limits.add(sizeAt(event.x));
            }
            redraw();
        });
        addListener(SWT.MouseMove, event -> {
            setCursor(getDisplay()
                    .getSystemCursor(
                            dragged >= 0 || limitNear(event.x).isPresent() ? SWT.CURSOR_SIZEWE : SWT.CURSOR_ARROW));
            if (dragged >= 0) {
                limits.set(dragged, sizeAt(event.x));
            }
            pointer = dragged >= 0 || limitNear(event.x).isPresent() ? OptionalInt.empty() : OptionalInt.of(event.x);
            redraw();
        });
        addListener(SWT.MouseExit, event -> {
            pointer = OptionalInt.empty();
            redraw();
        });
        addListener(SWT.MouseUp, event -> release(event.x, event.y));
    }

    /** It is hidden while there are no sizes. Sizes that crowd at the low end get a log scale. */
    void setSizes(double[] measured) {
        Controls.setShown(this, measured.length > 0);
        sizes = Arrays.stream(measured).sorted().toArray();
        setLogarithmic(false);
        setLogarithmic(canBeLogarithmic() && axis.shareOf(sizes[sizes.length / 2]) < CROWDED);
    }

    boolean canBeLogarithmic() {
        return sizes.length > 0 && sizes[0] >= 0 && sizes[sizes.length - 1] > 0;
    }

    boolean isLogarithmic() {
        return axis.logarithmic();
    }

    /** Sizes of 0 then stand with the smallest of the others. */
    void setLogarithmic(boolean logarithmic) {
        double smallest = Arrays.stream(sizes)
                .filter(size -> !logarithmic || size > 0)
                .findFirst()
                .orElse(0);
        axis = new SizeAxis(smallest, sizes.length == 0 ? 0 : sizes[sizes.length - 1], logarithmic);
        redraw();
    }

    void setLimits(String written) {
        if (dragged < 0) {
            limits.clear();
            SizeLimits.parse(written).ifPresent(read -> Arrays.stream(read).forEach(limits::add));
            redraw();
        }
    }

    private void release(int x, int y) {
        if (dragged >= 0) {
            if (!getClientArea().contains(x, y)) {
                limits.remove(dragged);
            }
            dragged = -1;
            changed.accept(
                    SizeLimits.text(limits.stream().mapToDouble(limit -> limit).toArray()));
        }
    }

    private void paint(GC graphics) {
        int line = graphics.getFontMetrics().getHeight();
        int top = 2 * line + 6;
        int bottom = getClientArea().height - 2 * line - 4;
        paintBars(graphics, top, bottom);
        graphics.setForeground(Theme.colour(Ink.MUTED));
        graphics.drawText(
                "Records per class. Click to add a limit. Drag a limit to move it, or off the chart to delete it.",
                0,
                0,
                true);
        graphics.drawLine(MARGIN, bottom, getClientArea().width - MARGIN, bottom);
        paintLabels(graphics, line + 3, bottom + 3, line);
        graphics.setForeground(Theme.colour(Ink.FERTILITY));
        pointer.ifPresent(x -> paintOffer(graphics, sizeAt(x), top, bottom));
        graphics.setLineWidth(2);
        limits.forEach(limit -> graphics.drawLine(xOf(limit), top, xOf(limit), bottom));
    }

    private void paintBars(GC graphics, int top, int bottom) {
        int[] counts = new int[BINS];
        Arrays.stream(sizes).forEach(size -> counts[(int) Math.min(BINS - 1, BINS * axis.shareOf(size))]++);
        int tallest = Math.max(1, Arrays.stream(counts).max().orElseThrow());
        graphics.setBackground(Theme.colour(Ink.SHARE));
        for (int bin = 0; bin < BINS; bin++) {
            int left = xAt((double) bin / BINS);
            int height = (int) Math.ceil((double) (bottom - top) * counts[bin] / tallest);
            graphics.fillRectangle(left, bottom - height, xAt((bin + 1.0) / BINS) - left - 1, height);
        }
    }

    /** A label that would overprint another goes on a second line, or is left out. The limits come before the two ends. */
    private void paintLabels(GC graphics, int countsY, int sizesY, int line) {
        List<Rectangle> taken = new ArrayList<>();
        List<Double> sorted = limits.stream().sorted().toList();
        for (double size : Stream.concat(sorted.stream(), Stream.of(axis.smallest(), axis.largest()))
                .toList()) {
            String text = Numbers.significant(size, 3);
            if (!paintIfFree(graphics, text, new Point(xOf(size), sizesY), taken)) {
                paintIfFree(graphics, text, new Point(xOf(size), sizesY + line), taken);
            }
        }
        for (int i = 0; i <= sorted.size(); i++) {
            double low = i == 0 ? Double.NEGATIVE_INFINITY : sorted.get(i - 1);
            double high = i == sorted.size() ? Double.POSITIVE_INFINITY : sorted.get(i);
            long count = Arrays.stream(sizes)
                    .filter(size -> size >= low && size < high)
                    .count();
            paintIfFree(graphics, Numbers.whole(count), new Point((xOf(low) + xOf(high)) / 2, countsY), taken);
        }
    }

    /** The limit that a click would add. */
    private void paintOffer(GC graphics, double size, int top, int bottom) {
        String text = " " + Numbers.exact(size) + " ";
        graphics.drawLine(xOf(size), top, xOf(size), bottom);
        graphics.setBackground(Theme.colour(Ink.PAPER));
        graphics.drawText(text, xOf(size) - graphics.textExtent(text).x / 2, bottom + 3);
    }

    private static boolean paintIfFree(GC graphics, String text, Point middleOfTop, List<Rectangle> taken) {
        Point extent = graphics.textExtent(text);
        Rectangle box = new Rectangle(
                middleOfTop.x - extent.x / 2 - LABEL_GAP, middleOfTop.y + 1, extent.x + 2 * LABEL_GAP, extent.y - 2);
        if (taken.stream().anyMatch(box::intersects)) {
            return false;
        }
        taken.add(box);
        graphics.drawText(text, box.x + LABEL_GAP, middleOfTop.y, true);
        return true;
    }

    private Optional<Integer> limitNear(int x) {
        return IntStream.range(0, limits.size())
                .filter(i -> Math.abs(xOf(limits.get(i)) - x) <= REACH)
                .boxed()
                .findFirst();
    }

    private int xOf(double size) {
        return xAt(axis.shareOf(size));
    }

    private int xAt(double share) {
        return MARGIN + (int) Math.round((getClientArea().width - 2 * MARGIN) * share);
    }

    private double sizeAt(int x) {
        return axis.sizeAt((x - MARGIN) / (getClientArea().width - 2.0 * MARGIN));
    }
}
