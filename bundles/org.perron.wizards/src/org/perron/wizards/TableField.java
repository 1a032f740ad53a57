package org.perron.wizards;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.perron.io.source.Source;
import org.perron.ui.Controls;
import org.perron.ui.FileChooser;
import org.perron.ui.FileChoosers;

/** A table that is typed, pasted, or read from a file. It takes both columns of a form's row. */
final class TableField {
    private static final int VISIBLE_LINES = 8;

    /** A text control takes seconds over a long table, so of one only the start is shown, and cannot be edited. */
    private static final int MOST_CHARACTERS = 100_000;

    private static final int LINES_OF_A_START = 100;

    private final Text text;
    private Optional<String> longTable = Optional.empty();

    /** @param explain shows a note on how a file was read */
    TableField(Composite form, String label, String initial, Runnable changed, Consumer<String> explain) {
        Composite side = new Composite(form, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(side);
        GridDataFactory.fillDefaults().applyTo(side);
        new Label(side, SWT.NONE).setText(label);
        Controls.button(side, "Open…", () -> open(label, explain));
        text = new Text(form, SWT.BORDER | SWT.MULTI | SWT.V_SCROLL | SWT.H_SCROLL);
        text.setFont(JFaceResources.getTextFont());
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(120, text.getLineHeight() * (initial.contains("\n") ? VISIBLE_LINES : 2))
                .applyTo(text);
        show(initial);
        text.addListener(SWT.Modify, event -> changed.run());
        text.addTraverseListener(event ->
                event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    }

    Text control() {
        return text;
    }

    String table() {
        return longTable.orElseGet(text::getText);
    }

    private void show(String table) {
        longTable = Optional.of(table).filter(any -> table.length() > MOST_CHARACTERS);
        text.setEditable(longTable.isEmpty());
        text.setText(
                longTable.isEmpty()
                        ? table
                        : "Too long to edit. It starts:\n"
                                + table.substring(0, MOST_CHARACTERS)
                                        .lines()
                                        .limit(LINES_OF_A_START)
                                        .collect(Collectors.joining("\n")));
    }

    private void open(String title, Consumer<String> explain) {
        FileChoosers.get().toOpen(text.getShell(), title, FileChooser.Kind.TABLE).stream()
                .findFirst()
                .ifPresent(file -> Problems.attempt(text.getShell(), title, () -> {
                    Source source = Source.of(file);
                    List<String> notes = new ArrayList<>();
                    show(SourceReading.run(List.of(source), () -> source.text("", notes::add)));
                    notes.forEach(explain);
                }));
    }
}
