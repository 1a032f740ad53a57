package org.perron.wizards;

import java.nio.file.Path;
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
import org.eclipse.swt.widgets.Text;
import org.perron.io.source.Source;
import org.perron.model.input.Input;
import org.perron.ui.Controls;
import org.perron.ui.FileChooser;
import org.perron.ui.FileChoosers;
import org.perron.ui.InputField;

/** A table that is typed, pasted, or read from a file. It takes both columns of a form's row. */
final class TableField {
    private static final int VISIBLE_LINES = 8;

    /** A text control takes seconds over a long table, so of one only the start is shown, and cannot be edited. */
    private static final int MOST_CHARACTERS = 100_000;

    private static final int LINES_OF_A_START = 100;

    private final Composite side;
    private final Text text;
    private Optional<String> longTable = Optional.empty();

    /**
     * @param tall whether it has room for a whole small table
     * @param explain shows a note on how a file was read
     */
    TableField(Composite form, Input<?> input, boolean tall, Consumer<String> explain) {
        side = new Composite(form, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(side);
        GridDataFactory.fillDefaults().applyTo(side);
        InputField.label(side, input);
        Controls.button(side, "Open…", () -> open(input.label(), explain));
        text = new Text(form, SWT.BORDER | SWT.MULTI | SWT.V_SCROLL | SWT.H_SCROLL);
        text.setFont(JFaceResources.getTextFont());
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(120, text.getLineHeight() * (tall ? VISIBLE_LINES : 2))
                .applyTo(text);
        text.setToolTipText(Controls.literal(input.help()));
        text.addTraverseListener(event ->
                event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    }

    InputField field() {
        return new InputField(Optional.of(side), text, () -> longTable.orElseGet(text::getText), this::show);
    }

    private void show(String table) {
        boolean tooLong = table.length() > MOST_CHARACTERS;
        longTable = tooLong ? Optional.of(table) : Optional.empty();
        text.setEditable(!tooLong);
        text.setText(tooLong ? "Too long to edit. It starts:\n" + startOf(table) : table);
    }

    private static String startOf(String table) {
        return table.substring(0, MOST_CHARACTERS)
                .lines()
                .limit(LINES_OF_A_START)
                .collect(Collectors.joining("\n"));
    }

    private void open(String title, Consumer<String> explain) {
        List<Path> files = FileChoosers.get().toOpen(text.getShell(), title, FileChooser.Kind.TABLE);
        if (files.isEmpty()) {
            return;
        }
        Problems.attempt(text.getShell(), title, () -> {
            Source source = Source.of(files.get(0));
            List<String> notes = new ArrayList<>();
            show(SourceReading.run(List.of(source), () -> source.text("", notes::add)));
            notes.forEach(explain);
        });
    }
}
