package org.perron.views.blocks;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.perron.diagram.paint.Ink;
import org.perron.report.summary.Fact;
import org.perron.ui.Controls;
import org.perron.ui.Theme;

/** Results in words: each label with its value, and its meaning beneath. */
public final class FactList {
    /** In a wider list, it is hard to match a label with its value. */
    private static final int WIDEST = 640;

    private final Composite area;
    private final List<List<Label>> rows = new ArrayList<>();

    public FactList(Composite parent) {
        area = Controls.grid(parent, layout -> layout.numColumns(2).spacing(10, 0));
        area.addListener(
                SWT.Resize,
                event -> ((GridLayout) area.getLayout()).marginRight = Math.max(0, area.getSize().x - WIDEST));
    }

    /** Keeps its labels from one result to the next, so that nothing flickers while a slider is dragged. */
    public void show(List<Fact> facts) {
        while (rows.size() > facts.size()) {
            rows.remove(rows.size() - 1).forEach(Label::dispose);
        }
        while (rows.size() < facts.size()) {
            rows.add(newRow());
        }
        for (int i = 0; i < facts.size(); i++) {
            rows.get(i).get(0).setText(Controls.literal(facts.get(i).label()));
            rows.get(i).get(1).setText(facts.get(i).value());
            rows.get(i).get(2).setText(Controls.literal(facts.get(i).meaning()));
        }
    }

    private List<Label> newRow() {
        Label label = Controls.paragraph(area, "", Ink.TEXT);
        ((GridData) label.getLayoutData()).verticalIndent = 7;
        Label value = new Label(area, SWT.RIGHT);
        value.setForeground(Theme.colour(Ink.TEXT));
        Theme.embolden(value, 0);
        GridDataFactory.fillDefaults().indent(0, 7).applyTo(value);
        Label meaning = Controls.paragraph(area, "", Ink.MUTED);
        ((GridData) meaning.getLayoutData()).horizontalSpan = 2;
        return List.of(label, value, meaning);
    }
}
