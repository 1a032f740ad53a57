package org.perron.wizards;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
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
    private static final int HEIGHT = 190;
    private static final int REACH = 6;
    private final Consumer<String> changed;
    private final List<Double> limits = new ArrayList<>();
    private double[] sizes = {0, 1};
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

    /** It is hidden while there are no sizes. */
    void show(double[] measured, String written) {
        Controls.setShown(this, measured.length > 0);
        if (measured.length > 0 && dragged < 0) {
            sizes = Arrays.stream(measured).sorted().toArray();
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
        int bottom = getClientArea().height - line - 4;
        int[] counts = new int[BINS];
        Arrays.stream(sizes).forEach(size -> counts[(int) Math.min(BINS - 1, BINS * (size - sizes[0]) / range())]++);
        int tallest = Arrays.stream(counts).max().orElseThrow();
        graphics.setBackground(Theme.colour(Ink.SHARE));
        for (int bin = 0; bin < BINS; bin++) {
            int left = xOf(sizes[0] + bin * range() / BINS);
            int height = (int) Math.ceil((double) (bottom - top) * counts[bin] / tallest);
            graphics.fillRectangle(
                    left, bottom - height, xOf(sizes[0] + (bin + 1) * range() / BINS) - left - 1, height);
        }
        graphics.setForeground(Theme.colour(Ink.MUTED));
        graphics.drawText(
                "Records in each class. Click to add a limit; drag one to move it, or off the chart.", 0, 0, true);
        graphics.drawLine(MARGIN, bottom, getClientArea().width - MARGIN, bottom);
        double[] edges = DoubleStream.concat(
                        DoubleStream.of(sizes[0], Math.nextUp(sizes[sizes.length - 1])),
                        limits.stream().mapToDouble(limit -> limit))
                .sorted()
                .toArray();
        for (int i = 0; i < edges.length; i++) {
            double low = edges[i];
            centred(graphics, Numbers.significant(low, 3), xOf(low), bottom + 3);
            if (i + 1 < edges.length) {
                double high = edges[i + 1];
                centred(
                        graphics,
                        Long.toString(Arrays.stream(sizes)
                                .filter(size -> size >= low && size < high)
                                .count()),
                        (xOf(low) + xOf(high)) / 2,
                        line + 3);
            }
        }
        graphics.setForeground(Theme.colour(Ink.FERTILITY));
        pointer.ifPresent(x -> paintOffer(graphics, sizeAt(x), top, bottom));
        graphics.setLineWidth(2);
        limits.forEach(limit -> graphics.drawLine(xOf(limit), line + 3, xOf(limit), bottom));
    }

    /** The limit that a click would add. */
    private void paintOffer(GC graphics, double size, int top, int bottom) {
        String text = " " + Numbers.exact(size) + " ";
        graphics.drawLine(xOf(size), top, xOf(size), bottom);
        graphics.setBackground(Theme.colour(Ink.PAPER));
        graphics.drawText(text, xOf(size) - graphics.textExtent(text).x / 2, bottom + 3);
    }

    private static void centred(GC graphics, String text, int x, int y) {
        graphics.drawText(text, x - graphics.textExtent(text).x / 2, y, true);
    }

    private Optional<Integer> limitNear(int x) {
        return IntStream.range(0, limits.size())
                .filter(i -> Math.abs(xOf(limits.get(i)) - x) <= REACH)
                .boxed()
                .findFirst();
    }

    private double range() {
        return Math.max(Double.MIN_NORMAL, sizes[sizes.length - 1] - sizes[0]);
    }

    private int xOf(double size) {
        return MARGIN + (int) Math.round((getClientArea().width - 2 * MARGIN) * (size - sizes[0]) / range());
    }

    /** Rounded to about a hundredth of the range. */
    private double sizeAt(int x) {
        double size =
                sizes[0] + range() * Math.max(0, Math.min(1, (x - MARGIN) / (getClientArea().width - 2.0 * MARGIN)));
        return BigDecimal.valueOf(size)
                .setScale(1 - (int) Math.floor(Math.log10(range())), RoundingMode.HALF_EVEN)
                .doubleValue();
    }
}
