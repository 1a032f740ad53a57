package org.perron.ui;

import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A page that is as wide as its window and scrolls vertically. */
public final class ScrolledPage extends ScrolledComposite {
    private final Composite body;

    public ScrolledPage(Composite parent, int columns) {
        super(parent, SWT.V_SCROLL);
        body = Theme.paper(new Composite(Theme.paper(this), SWT.NONE));
        GridLayoutFactory.fillDefaults()
                .numColumns(columns)
                .margins(12, 10)
                .spacing(10, 6)
                .applyTo(body);
        setContent(body);
        setExpandHorizontal(true);
        setExpandVertical(true);
        setShowFocusedControl(true);
        getVerticalBar().setIncrement(24);
        addListener(SWT.Resize, event -> reflow());
    }

    public Composite body() {
        return body;
    }

    /** Lays out the page that holds a control, after the control's size has changed. */
    public static void reflowAround(Control control) {
        Stream.iterate(control.getParent(), Objects::nonNull, Composite::getParent)
                .filter(ScrolledPage.class::isInstance)
                .map(ScrolledPage.class::cast)
                .findFirst()
                .ifPresent(ScrolledPage::reflow);
    }

    /** Call it after changing what is on the page. */
    public void reflow() {
        setMinHeight(body.computeSize(Math.max(1, getClientArea().width), SWT.DEFAULT, true).y);
        // Measuring has just refreshed the sizes that the layouts keep.
        body.layout(false, true);
    }
}
