package org.perron.workbench;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;

/** What the workbench remembers from one start to the next. It is written at once, so that a crash keeps it. */
final class SavedState {
    private static final int MAX_RECENT = 8;
    private static final String RECENT = "recentFiles";
    private static final String OPEN = "openFiles";

    private static final String VERSION = "version";

    private SavedState() {}

    /** Records the version that is running, and returns whether another ran last. */
    static boolean adoptVersion(String version) {
        boolean other = !version.equals(store().get(VERSION, ""));
        store().put(VERSION, version);
        flush();
        return other;
    }

    /** Newest first, and only those that are still there. */
    static List<Path> recentFiles() {
        return paths(RECENT).stream().filter(Files::isRegularFile).toList();
    }

    static void addRecent(Path file) {
        setPaths(
                RECENT,
                Stream.concat(Stream.of(file), paths(RECENT).stream())
                        .distinct()
                        .limit(MAX_RECENT)
                        .toList());
    }

    static List<Path> openFiles() {
        return paths(OPEN);
    }

    static void setOpenFiles(List<Path> files) {
        setPaths(OPEN, files);
    }

    private static List<Path> paths(String key) {
        return store().get(key, "").lines().map(URI::create).map(Path::of).toList();
    }

    private static void setPaths(String key, List<Path> files) {
        store().put(key, files.stream().map(file -> file.toUri().toString()).collect(Collectors.joining("\n")));
        flush();
    }

    private static void flush() {
        try {
            store().flush();
        } catch (BackingStoreException failure) {
            ILog.get().warn("The list of recent files could not be saved", failure);
        }
    }

    private static Preferences store() {
        return InstanceScope.INSTANCE.getNode("org.perron.workbench");
    }
}
