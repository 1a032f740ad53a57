package org.perron.workbench;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;
import org.perron.diagram.paint.Ink;
import org.perron.editor.Thumbnail;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.text.Words;
import org.perron.ui.Controls;
import org.perron.ui.Icon;
import org.perron.ui.ScrolledPage;
import org.perron.ui.Theme;
import org.perron.wizards.ModelOpener;
import org.perron.wizards.NewLifeCycleWizard;
import org.perron.workbench.manual.ManualWindow;

/** What the window shows when no model is open: ways to start, the examples, and recent files. */
public final class WelcomeView extends ViewPart {
    static final String ID = "org.perron.workbench.welcome";

    private static final int CARDS_ACROSS = 4;
    private static final int WIDTH = 940;

    private ScrolledPage page;
    private Composite recent;
    private ModelOpener models;

    @Override
    public void createPartControl(Composite parent) {
        models = new ModelOpener(getSite().getWorkbenchWindow());
        page = new ScrolledPage(parent, 1);
        Composite column = new Composite(page.body(), SWT.NONE);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .align(SWT.CENTER, SWT.TOP)
                .hint(WIDTH, SWT.DEFAULT)
                .indent(0, 24)
                .applyTo(column);
        GridLayoutFactory.fillDefaults().spacing(0, 8).applyTo(column);
        Theme.embolden(Controls.paragraph(column, "Perron", Ink.TEXT), 16);
        Controls.paragraph(
                column,
                "Build a matrix population model by drawing its life cycle, then analyse and project it.",
                Ink.MUTED);
        Composite start = new Composite(column, SWT.NONE);
        RowLayoutFactory.fillDefaults().spacing(10).extendedMargins(0, 0, 10, 0).applyTo(start);
        Controls.button(
                        start,
                        " New Life Cycle ",
                        () -> NewLifeCycleWizard.createEmpty(getSite().getPage()))
                .setImage(Icon.NEW.image());
        Controls.button(start, " Build… ", models::build).setImage(Icon.ARRANGE.image());
        Controls.button(start, " Open… ", models::browse).setImage(Icon.OPEN.image());
        Controls.button(start, " Import… ", models::importFiles).setImage(Icon.IMPORT.image());
        Controls.link(
                column,
                "New here? Take the ten-minute tutorial",
                () -> ManualWindow.show(getSite().getShell(), "tutorials/first-model.md"));
        heading(column, "Examples");
        Composite cards = Controls.grid(
                column,
                layout -> layout.numColumns(CARDS_ACROSS).equalWidth(true).spacing(14, 14));
        Example.all().forEach(example -> card(cards, example));
        recent = Controls.grid(column, layout -> layout);
        listRecent();
    }

    @Override
    public void setFocus() {
        listRecent();
        page.setFocus();
    }

    private void card(Composite parent, Example example) {
        LifeCycle model = example.load();
        Composite card = Controls.grid(parent, layout -> layout.margins(10, 8).spacing(0, 2));
        card.addPaintListener(event -> {
            event.gc.setForeground(Theme.colour(Ink.FAINT));
            event.gc.drawRoundRectangle(0, 0, card.getSize().x - 1, card.getSize().y - 1, 10, 10);
        });
        Thumbnail picture = new Thumbnail(card, model, false);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, 90).applyTo(picture);
        Controls.link(card, Words.name(model), () -> example.open(getSite().getPage()));
        Label summary =
                Controls.paragraph(card, model.getDescription().replaceFirst("(?s)(?<=\\.)\\s.*", ""), Ink.MUTED);
        for (Control part : List.of(card, picture, summary)) {
            part.setCursor(parent.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
            part.addListener(SWT.MouseUp, event -> example.open(getSite().getPage()));
        }
    }

    private void listRecent() {
        List<Path> files = SavedState.recentFiles();
        if (!files.equals(recent.getData())) {
            recent.setData(files);
            Controls.clear(recent);
            if (!files.isEmpty()) {
                heading(recent, "Recent");
            }
            files.forEach(file -> Controls.link(recent, file.toString(), () -> models.open(List.of(file))));
            page.reflow();
        }
    }

    private static void heading(Composite parent, String text) {
        Label heading = Controls.paragraph(parent, text, Ink.TEXT);
        Theme.embolden(heading, 2);
        ((GridData) heading.getLayoutData()).verticalIndent = 16;
    }
}
