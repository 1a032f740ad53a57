package org.perron.editor;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IWorkbenchPage;
import org.osgi.framework.FrameworkUtil;
import org.perron.model.FileProblem;
import org.perron.model.file.AtomicFiles;
import org.perron.model.file.ModelFiles;
import org.perron.ui.session.ModelSession;

/**
 * A copy of an editor's unsaved work, kept so that a crash loses at most a second of it. Each is named after its
 * process, so that one Perron does not take the drafts of another that is still running.
 */
public final class Draft {
    private static final Pattern NAME = Pattern.compile("([0-9]{1,18})-([0-9]+)-.*\\." + ModelFiles.EXTENSION);

    private final Path model;

    private Draft(Path model) {
        this.model = model;
    }

    static Draft create() {
        return new Draft(folder().resolve(
                        owner(ProcessHandle.current()) + "-" + UUID.randomUUID() + "." + ModelFiles.EXTENSION));
    }

    /** Whether an ended process left unsaved work. */
    public static boolean anyLeft() {
        return !orphans().isEmpty();
    }

    /** Opens what ended processes left. A draft that cannot be read stays where it is, and is logged. */
    public static void recover(IWorkbenchPage page) {
        orphans().forEach(draft -> draft.open(page));
    }

    private static List<Draft> orphans() {
        try (Stream<Path> files = Files.list(folder())) {
            return files.filter(Draft::isOrphan).sorted().map(Draft::new).toList();
        } catch (IOException failure) {
            ILog.get().warn("The folder of recovery copies could not be read", failure);
            return List.of();
        }
    }

    void write(ModelInput input, byte[] content) throws FileProblem {
        String titleAndFile =
                input.getName() + "\n" + input.file().map(Path::toString).orElse("");
        AtomicFiles.write(label(), titleAndFile.getBytes(StandardCharsets.UTF_8));
        AtomicFiles.write(model, content);
    }

    void discard() {
        try {
            Files.deleteIfExists(model);
            Files.deleteIfExists(label());
        } catch (IOException failure) {
            ILog.get().warn("A recovery copy could not be removed", failure);
        }
    }

    private void open(IWorkbenchPage page) {
        try {
            String[] titleAndFile = new String(AtomicFiles.read(label()), StandardCharsets.UTF_8).split("\n", 2);
            boolean hasFile = titleAndFile.length > 1 && !titleAndFile[1].isEmpty();
            Optional<Path> file = hasFile ? Optional.of(Path.of(titleAndFile[1])) : Optional.empty();
            ModelInput input = ModelInput.recovered(ModelFiles.load(model), file, titleAndFile[0]);
            input.open(page);
            // The editor has made a draft of its own by now.
            if (ModelSession.of(page.findEditor(input)).isPresent()) {
                discard();
            }
        } catch (FileProblem problem) {
            ILog.get().warn("Unsaved work could not be recovered", problem);
        }
    }

    private Path label() {
        return model.resolveSibling(model.getFileName() + ".label");
    }

    private static boolean isOrphan(Path file) {
        Matcher name = NAME.matcher(file.getFileName().toString());
        return name.matches()
                && ProcessHandle.of(Long.parseLong(name.group(1)))
                        .filter(process -> owner(process).equals(name.group(1) + "-" + name.group(2)))
                        .isEmpty();
    }

    /** The start time distinguishes processes that reuse an id. */
    private static String owner(ProcessHandle process) {
        return process.pid() + "-"
                + process.info().startInstant().map(Instant::getEpochSecond).orElse(0L);
    }

    private static Path folder() {
        return Platform.getStateLocation(FrameworkUtil.getBundle(Draft.class)).toPath();
    }
}
