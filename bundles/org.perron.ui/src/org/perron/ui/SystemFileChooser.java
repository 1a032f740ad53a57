package org.perron.ui;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;

/** The system's file dialogs, starting in the folder that was last used. */
final class SystemFileChooser implements FileChooser {
    private static final String LAST_FOLDER = "lastFolder";

    private final IDialogSettings settings = PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(getClass()))
            .getDialogSettings();

    @Override
    public List<Path> toOpen(Shell shell, String title, Kind kind) {
        FileDialog dialog = dialog(shell, SWT.OPEN | SWT.MULTI, title, List.of(kind, new Kind("All files", List.of())));
        if (dialog.open() == null) {
            return List.of();
        }
        settings.put(LAST_FOLDER, dialog.getFilterPath());
        return Stream.of(dialog.getFileNames())
                .map(Path.of(dialog.getFilterPath())::resolve)
                .toList();
    }

    @Override
    public Optional<Path> toSave(Shell shell, String title, String suggestedName, List<Kind> kinds) {
        FileDialog dialog = dialog(shell, SWT.SAVE, title, kinds);
        String stem = suggestedName.replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", "-");
        // With a choice of kinds, the extension follows the one that is chosen.
        dialog.setFileName(
                kinds.size() == 1 ? stem + "." + kinds.get(0).extensions().get(0) : stem);
        dialog.setOverwrite(true);
        String chosen = dialog.open();
        if (chosen == null) {
            return Optional.empty();
        }
        settings.put(LAST_FOLDER, dialog.getFilterPath());
        if (kinds.stream().anyMatch(kind -> kind.matches(chosen))) {
            return Optional.of(Path.of(chosen));
        }
        Path completed = Path.of(chosen + "."
                + kinds.get(Math.max(0, dialog.getFilterIndex())).extensions().get(0));
        boolean agreed = !Files.exists(completed)
                || MessageDialog.openQuestion(shell, title, completed.getFileName() + " already exists. Replace it?");
        return agreed ? Optional.of(completed) : Optional.empty();
    }

    private FileDialog dialog(Shell shell, int style, String title, List<Kind> kinds) {
        FileDialog dialog = new FileDialog(shell, style);
        dialog.setText(title);
        // The last folder and the working folder may both be read-only.
        dialog.setFilterPath(Stream.of(settings.get(LAST_FOLDER), System.getProperty("user.dir"))
                .filter(Objects::nonNull)
                .filter(folder -> style != SWT.SAVE || new File(folder).canWrite())
                .findFirst()
                .orElse(System.getProperty("user.home")));
        dialog.setFilterNames(kinds.stream().map(Kind::title).toArray(String[]::new));
        dialog.setFilterExtensions(
                kinds.stream().map(SystemFileChooser::patterns).toArray(String[]::new));
        return dialog;
    }

    private static String patterns(Kind kind) {
        return kind.extensions().isEmpty()
                ? "*"
                : kind.extensions().stream()
                        .map(extension -> "*." + extension + ";*." + extension.toUpperCase(Locale.ROOT))
                        .collect(Collectors.joining(";"));
    }
}
