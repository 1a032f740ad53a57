package org.perron.editor;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Control;

/** Notices when something else changes or removes an editor's file. Polling works on network drives too. */
final class FileWatch {
    private static final int INTERVAL_MILLISECONDS = 1000;

    private final Control owner;
    private final Supplier<Optional<Path>> file;
    private final Runnable changed;
    private String accepted;
    private String reported;

    FileWatch(Control owner, Supplier<Optional<Path>> file, Runnable changed) {
        this.owner = owner;
        this.file = file;
        this.changed = changed;
        accept();
        poll();
    }

    /** Accepts the file as it is now, so that only later changes are reported. */
    void accept() {
        accepted = stamp();
        reported = accepted;
    }

    boolean hasChanged() {
        return !stamp().equals(accepted);
    }

    private void poll() {
        if (!owner.isDisposed()) {
            String now = stamp();
            if (!now.equals(reported)) {
                reported = now;
                changed.run();
            }
            owner.getDisplay().timerExec(INTERVAL_MILLISECONDS, this::poll);
        }
    }

    private String stamp() {
        return file.get()
                .map(Path::toFile)
                .map(onDisk -> onDisk.lastModified() + " " + onDisk.length())
                .orElse("");
    }
}
