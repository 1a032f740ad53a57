package org.perron.views;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.perron.analysis.Quantity;
import org.perron.analysis.structure.Structure;
import org.perron.diagram.paint.Ink;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;
import org.perron.study.engine.ModelStudy;
import org.perron.ui.Controls;
import org.perron.ui.ScrolledPage;
import org.perron.ui.Theme;

/** Whether the life cycle is irreducible and primitive, each as a yes or no with its evidence behind a link. */
final class StructurePanel {
    private static final int MOST_ROWS = 12;

    private final ScrolledPage page;
    private final Runnable redraw;
    private final Set<String> opened = new HashSet<>();

    /** @param redraw builds the view again, once the current event has ended */
    StructurePanel(ScrolledPage page, Runnable redraw) {
        this.page = page;
        this.redraw = redraw;
    }

    /** Adds its controls to the page. Evidence that was open stays open. */
    void show(ModelStudy study, Structure structure) {
        if (addProperty("Irreducible", structure.isIrreducible())) {
            explainGroups(study, structure);
        }
        if (addProperty("Primitive", structure.isPrimitive())) {
            explainLoops(study, structure);
        }
    }

    /** @return whether its evidence is wanted */
    private boolean addProperty(String name, boolean holds) {
        Composite row =
                Controls.grid(page.body(), layout -> layout.numColumns(2).spacing(12, 0));
        Label verdict = new Label(row, SWT.NONE);
        verdict.setText(name + ": " + (holds ? "yes" : "no"));
        verdict.setForeground(Theme.colour(holds ? Ink.GOOD : Ink.WARNING));
        Theme.embolden(verdict, 0);
        boolean open = opened.contains(name);
        String evidence = name.equals("Irreducible") ? "the groups" : "the loops";
        Controls.link(row, (open ? "Hide " : "Show ") + evidence, () -> {
            if (!opened.remove(name)) {
                opened.add(name);
            }
            redraw.run();
        });
        return open;
    }

    private void explainGroups(ModelStudy study, Structure structure) {
        if (structure.isIrreducible()) {
            say("Every stage can reach every other stage, so they form one group.");
            return;
        }
        say(
                "These are the groups of stages that can all reach each other. No group can reach a group with a lower number.");
        List<Structure.Block> groups = structure.blocks();
        addRows(
                "Group",
                groups.size(),
                true,
                number -> names(study, groups.get(number).stages()) + ", with λ = "
                        + Numbers.growthRate(groups.get(number).growthRate()));
        if (EditorCommand.COLOUR_GROUPS.isEnabled()) {
            Controls.link(
                    page.body(),
                    "Colour the groups on the diagram",
                    () -> page.getDisplay().asyncExec(EditorCommand.COLOUR_GROUPS::runIfEnabled));
        }
    }

    private void explainLoops(ModelStudy study, Structure structure) {
        Quantity<Integer> period = structure.period();
        if (period.whyUndefined().isPresent()) {
            say("A life cycle can be primitive only if it is irreducible and has a loop. Here, "
                    + period.whyUndefined().get() + ".");
            return;
        }
        List<String> lengths = structure.graph().shortestLoopLengths().stream()
                .map(String::valueOf)
                .toList();
        say("The shortest loops have length " + Words.list(lengths)
                + ". The greatest common divisor of all loop lengths is " + period.orElseThrow() + ".");
        if (!structure.isPrimitive()) {
            say(
                    "Individuals and their offspring pass through the following classes of stages in a fixed order, so cohorts never mix.");
            List<List<Integer>> classes = structure.graph().cyclicClasses();
            addRows("Class", classes.size(), false, number -> names(study, classes.get(number)));
        }
    }

    private void addRows(String noun, int count, boolean coloured, IntFunction<String> text) {
        Composite rows =
                Controls.grid(page.body(), layout -> layout.numColumns(2).spacing(8, 3));
        for (int number = 0; number < Math.min(count, MOST_ROWS); number++) {
            Label name = new Label(rows, SWT.NONE);
            name.setText(" " + noun + " " + (number + 1) + " ");
            name.setForeground(Theme.colour(Ink.TEXT));
            name.setBackground(Theme.colour(coloured ? Ink.tint(number) : Ink.STAGE));
            GridDataFactory.swtDefaults().align(SWT.FILL, SWT.TOP).applyTo(name);
            Controls.paragraph(rows, text.apply(number), Ink.TEXT);
        }
        if (count > MOST_ROWS) {
            say("Another " + Numbers.whole(count - MOST_ROWS) + " are not shown.");
        }
    }

    private void say(String sentence) {
        Controls.paragraph(page.body(), sentence, Ink.MUTED);
    }

    private static String names(ModelStudy study, List<Integer> stages) {
        return Words.names(stages.stream().map(study.model().getStages()::get).toList());
    }
}
