package org.perron.wizards;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.perron.diagram.paint.Ink;
import org.perron.model.input.Input;
import org.perron.model.input.InputValues;
import org.perron.ui.Controls;
import org.perron.ui.ScrolledPage;
import org.perron.ui.Theme;

/** A wizard page that asks for some inputs of a recipe, and may lead on to another. */
abstract class StepPage extends WizardPage {
    /** With the dialog's own parts, it fits a screen of 1366 × 768. */
    static final Point SIZE = new Point(1028, 520);

    private static final int FORM_WIDTH = 400;
    private static final int HELP_WIDTH = FORM_WIDTH - 24;

    private Optional<StepPage> next = Optional.empty();

    StepPage(String name, String title, String description) {
        super(name, title, null);
        setDescription(description);
        setPageComplete(false);
    }

    /** What it asks for. */
    abstract List<Input<?>> inputs();

    /** What the user has given here and on the pages before. */
    abstract InputValues values();

    /** Shows what the values lead to. The pages before may have changed them. */
    abstract void refresh();

    final void setNext(StepPage page) {
        next = Optional.of(page);
    }

    @Override
    public final IWizardPage getNextPage() {
        return next.orElse(null);
    }

    @Override
    public final void setVisible(boolean visible) {
        super.setVisible(visible);
        if (visible) {
            refresh();
        }
    }

    /** A form on the left with its help under it, and a page for results on the right. */
    record Panes(InputForm form, ScrolledPage results) {}

    final Panes createPanes(Composite area, int height) {
        initializeDialogUnits(area);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 0).applyTo(Theme.paper(area));
        ScrolledPage questions = new ScrolledPage(area, 2);
        GridDataFactory.fillDefaults().grab(false, true).hint(FORM_WIDTH, 100).applyTo(questions);
        ScrolledPage results = new ScrolledPage(area, 1);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .span(1, 2)
                .hint(SIZE.x - FORM_WIDTH - 8, height)
                .applyTo(results);

        Label help = Controls.paragraph(
                area, "Click a field to see its explanation here. Scroll down if the form is long.", Ink.MUTED);
        int helpHeight = convertHeightInCharsToPixels(height < SIZE.y ? 3 : 4);
        GridDataFactory.fillDefaults()
                .indent(12, 6)
                .hint(HELP_WIDTH, helpHeight)
                .applyTo(help);
        return new Panes(new InputForm(questions.body(), text -> showHelp(help, text, helpHeight)), results);
    }

    /** A long explanation takes more lines, so that its end is not cut off. */
    private static void showHelp(Label help, String text, int usualHeight) {
        help.setText(Controls.literal(text));
        int needed = help.computeSize(HELP_WIDTH, SWT.DEFAULT).y;
        ((GridData) help.getLayoutData()).heightHint = Math.max(usualHeight, needed);
        help.requestLayout();
    }
}
