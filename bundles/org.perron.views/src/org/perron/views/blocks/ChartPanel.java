package org.perron.views.blocks;

import java.util.Optional;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.perron.diagram.paint.Ink;
import org.perron.report.chart.Chart;
import org.perron.ui.Clipboards;
import org.perron.ui.Controls;
import org.perron.ui.LatestTask;
import org.perron.ui.Theme;
import org.perron.ui.session.Exports;

/** A titled chart, painted off the UI thread at the density of the screen. Its menu copies or saves it. */
public final class ChartPanel {
    private static final int EXPORT_WIDTH = 560;
    private static final int NARROWEST = 160;

    private final Label title;
    private final Label reason;
    private final Canvas canvas;
    private final LatestTask painting;
    private Optional<Chart> chart = Optional.empty();
    private Optional<Image> image = Optional.empty();
    private boolean busy;
    private boolean outdated;

    public ChartPanel(Composite parent) {
        title = Controls.paragraph(parent, "", Ink.TEXT);
        Theme.embolden(title, 0);
        ((GridData) title.getLayoutData()).verticalIndent = 6;
        reason = Controls.paragraph(parent, "", Ink.MUTED);
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(canvas);
        painting = new LatestTask(canvas.getDisplay());
        canvas.addPaintListener(event -> image.ifPresent(painted -> event.gc.drawImage(painted, 0, 0)));
        canvas.addListener(SWT.Resize, event -> paint());
        canvas.addListener(SWT.ZoomChanged, event -> paint());
        canvas.addDisposeListener(event -> {
            painting.cancel();
            image.ifPresent(Image::dispose);
        });
        Controls.contextMenu(canvas, menu -> chart.ifPresent(shown -> fillMenu(menu, shown)));
    }

    public void show(Chart next) {
        chart = Optional.of(next);
        title.setText(next.title());
        reason.setText(Controls.literal(next.whyUndefined()
                .map(why -> "Undefined, because " + why + ".")
                .orElse("")));
        canvas.setToolTipText(next.caption() + " Right-click to copy or save.");
        Controls.setShown(reason, next.whyUndefined().isPresent());
        Controls.setShown(canvas, next.whyUndefined().isEmpty());
        GridDataFactory.createFrom((GridData) canvas.getLayoutData())
                .hint(NARROWEST, next.height())
                .applyTo(canvas);
        paint();
    }

    private void fillMenu(IMenuManager menu, Chart shown) {
        shown.picture(EXPORT_WIDTH, false).optional().ifPresent(picture -> {
            Runnable save = () -> Exports.savePicture(canvas.getShell(), "Save Chart", shown.title(), picture);
            menu.add(Controls.action("&Copy Chart", () -> Clipboards.put(picture)));
            menu.add(Controls.action("&Save Chart As…", save));
        });
    }

    /** A picture in progress is finished first. Cancelling it would freeze the chart while a slider is dragged. */
    private void paint() {
        int width = canvas.getSize().x;
        outdated = busy;
        if (busy || width < NARROWEST) {
            return;
        }
        int zoom = canvas.getMonitor().getZoom();
        chart.flatMap(shown -> shown.picture(width, Theme.isDark()).optional()).ifPresent(picture -> {
            busy = true;
            painting.start(
                    () -> Clipboards.imageData(picture.raster(zoom / 100.0)),
                    data -> replace(Optional.of(image(data, zoom))),
                    this::showFailure);
        });
    }

    private void showFailure(String why) {
        replace(Optional.empty());
        reason.setText(Controls.literal(why));
        Controls.setShown(reason, true);
        reason.requestLayout();
    }

    private Image image(ImageData data, int paintedZoom) {
        ImageDataProvider densities = zoom -> zoom == paintedZoom
                ? data
                : data.scaledTo(data.width * zoom / paintedZoom, data.height * zoom / paintedZoom);
        return new Image(canvas.getDisplay(), densities);
    }

    private void replace(Optional<Image> next) {
        image.ifPresent(Image::dispose);
        image = next;
        busy = false;
        canvas.redraw();
        if (outdated) {
            paint();
        }
    }
}
