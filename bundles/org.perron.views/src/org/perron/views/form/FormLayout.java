package org.perron.views.form;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.perron.diagram.paint.Ink;
import org.perron.ui.Controls;
import org.perron.ui.ScrolledPage;
import org.perron.ui.Theme;

/** Places the controls of a form on a page of two columns: one under another, or side by side in rows that wrap. */
final class FormLayout {
    private static final int FIELD_WIDTH = 64;
    private static final int WIDE_FIELD_WIDTH = 150;
    private static final int MAX_LIST_WIDTH = 240;

    private final ScrolledPage page;
    private Optional<Composite> row = Optional.empty();

    FormLayout(ScrolledPage page) {
        this.page = page;
    }

    void reflow() {
        page.reflow();
    }

    void scrollTo(Control control) {
        page.showControl(control);
    }

    void row(Runnable addFields) {
        Composite strip = new Composite(page.body(), SWT.NONE);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(2, 1)
                .hint(FIELD_WIDTH, SWT.DEFAULT)
                .applyTo(strip);
        RowLayoutFactory.fillDefaults().fill(true).spacing(8).applyTo(strip);
        row = Optional.of(strip);
        addFields.run();
        row = Optional.empty();
    }

    /** Makes a control, with its label at its left or, in a row, above it. */
    <C extends Control> C field(String title, Function<Composite, C> create) {
        Composite parent = nextParent();
        Label label = new Label(parent, SWT.NONE);
        label.setText(Controls.literal(title));
        label.setForeground(Theme.colour(Ink.TEXT));
        C control = create.apply(parent);
        GridDataFactory.fillDefaults()
                .grab(true, row.isPresent())
                .hint(FIELD_WIDTH, SWT.DEFAULT)
                .applyTo(control);
        return control;
    }

    /** In a row, it is level with the fields and not with their labels. */
    <C extends Control> C unlabelled(Function<Composite, C> create) {
        C control = create.apply(nextParent());
        if (row.isPresent()) {
            GridDataFactory.swtDefaults()
                    .grab(false, true)
                    .align(SWT.BEGINNING, SWT.END)
                    .applyTo(control);
        } else {
            GridDataFactory.swtDefaults().span(2, 1).applyTo(control);
        }
        return control;
    }

    /** Text across the page, below any row that is being filled. */
    Label paragraph(String text, Ink ink) {
        Label label = Controls.paragraph(page.body(), text, ink);
        ((GridData) label.getLayoutData()).horizontalSpan = 2;
        return label;
    }

    void separator() {
        GridDataFactory.fillDefaults().span(2, 1).applyTo(new Label(page.body(), SWT.SEPARATOR | SWT.HORIZONTAL));
    }

    static void widen(Text text) {
        ((GridData) text.getLayoutData()).widthHint = WIDE_FIELD_WIDTH;
    }

    /** In a row, a list is as wide as its longest item, up to a limit. */
    void fitItems(Combo list) {
        if (list.getParent() != page.body()) {
            boolean tooWide = list.computeSize(SWT.DEFAULT, SWT.DEFAULT).x > MAX_LIST_WIDTH;
            ((GridData) list.getLayoutData()).widthHint = tooWide ? MAX_LIST_WIDTH : SWT.DEFAULT;
        }
    }

    private Composite nextParent() {
        if (row.isEmpty()) {
            return page.body();
        }
        Composite cell = new Composite(row.get(), SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(cell);
        return cell;
    }
}
