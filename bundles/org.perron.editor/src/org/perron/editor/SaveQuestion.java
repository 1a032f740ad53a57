package org.perron.editor;

import java.util.List;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.ISaveablePart2;
import org.perron.model.text.Words;
import org.perron.ui.Controls;

/** Asks whether to save changes. The answer is YES, NO or CANCEL of {@link ISaveablePart2}. */
public final class SaveQuestion {
    private static final int MAX_LISTED = 15;

    private SaveQuestion() {}

    static int beforeClosing(Shell shell, String name) {
        return ask(
                shell, "Close " + name, "Save your changes to " + Words.quoted(name) + " before closing it?", "&Save");
    }

    public static int beforeQuitting(Shell shell, List<String> names) {
        if (names.size() == 1) {
            return ask(
                    shell,
                    "Quit Perron",
                    "Save your changes to " + Words.quoted(names.get(0)) + " before quitting?",
                    "&Save");
        }
        StringBuilder question =
                new StringBuilder("Save your changes to these " + names.size() + " models before quitting?\n");
        names.stream().limit(MAX_LISTED).forEach(name -> question.append("\n• ").append(name));
        if (names.size() > MAX_LISTED) {
            question.append("\nand ").append(names.size() - MAX_LISTED).append(" more");
        }
        return ask(shell, "Quit Perron", question.toString(), "&Save All");
    }

    private static int ask(Shell shell, String title, String question, String save) {
        String message = Controls.literal(question) + "\n\nIf you do not save, the changes will be lost.";
        MessageDialog dialog = new MessageDialog(
                shell, title, null, message, MessageDialog.QUESTION, 0, save, "&Don’t Save", "Cancel");
        return switch (dialog.open()) {
            case 0 -> ISaveablePart2.YES;
            case 1 -> ISaveablePart2.NO;
            default -> ISaveablePart2.CANCEL;
        };
    }
}
