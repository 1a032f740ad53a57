package org.perron.views.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.perron.diagram.paint.Ink;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.ui.Controls;
import org.perron.ui.Theme;

/** The sections of the Simulation view, each as a link above its summary. */
final class SectionList {
    private static final int WIDTH = 200;

    private final Composite list;
    private final List<Entry> entries = new ArrayList<>();

    /** The controls of one section. */
    private record Entry(Section section, Composite box, Label summary) {}

    SectionList(Composite parent, List<Section> sections, Consumer<Section> chosen) {
        list = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults()
                .grab(false, true)
                .hint(WIDTH, SWT.DEFAULT)
                .applyTo(list);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(list);
        for (Section section : sections) {
            Composite box = Controls.grid(list, layout -> layout.margins(12, 7).spacing(0, 1));
            box.setBackgroundMode(SWT.INHERIT_FORCE);
            Link title = Controls.link(box, section.title(), () -> chosen.accept(section));
            Theme.embolden(title, 0);
            Label summary = Controls.paragraph(box, "", Ink.MUTED);
            for (Control part : List.of(box, summary)) {
                part.setCursor(parent.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
                part.addListener(SWT.MouseUp, event -> chosen.accept(section));
            }
            entries.add(new Entry(section, box, summary));
        }
    }

    void show(LifeCycle model, Section current) {
        for (Entry entry : entries) {
            entry.summary().setText(Controls.literal(entry.section().summary(model)));
            entry.box()
                    .setBackground(
                            entry.section() == current ? Theme.diluted(Ink.ACCENT, 0.12) : Theme.colour(Ink.PAPER));
        }
        list.layout(true, true);
    }
}
