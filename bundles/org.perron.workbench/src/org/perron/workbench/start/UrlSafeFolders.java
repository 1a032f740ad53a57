package org.perron.workbench.start;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Eclipse writes the paths of its folders into URLs without escaping them, so it cuts one at {@code #} or {@code ?}, and
 * misreads {@code %}. It gets temporary folders in their place, which last until Java exits. It would resolve a link to
 * the folder itself, so the links are to what the folder holds.
 */
final class UrlSafeFolders {
    private static final boolean WINDOWS = File.separatorChar == '\\';

    private UrlSafeFolders() {}

    static boolean isSafe(Path folder) {
        return folder.toString().chars().noneMatch(character -> "#%?".indexOf(character) >= 0);
    }

    /** Whatever is written in it is lost. */
    static Path empty() throws IOException {
        Path folder = create();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> deleteTree(folder.toFile())));
        return folder;
    }

    /** A folder from which the files below these subfolders can be read. */
    static Path forReading(Path original, String... subfolders) throws IOException {
        Path mirror = empty();
        for (String name : subfolders) {
            for (Path file : filesBelow(original.resolve(name))) {
                Path link = mirror.resolve(original.relativize(file));
                Files.createDirectories(link.getParent());
                if (WINDOWS) {
                    // A symbolic link needs a privilege there.
                    Files.copy(file, link);
                } else {
                    Files.createSymbolicLink(link, file);
                }
            }
        }
        return mirror;
    }

    /** A folder through which these subfolders can be read and written. Only the links are deleted afterwards. */
    static Path forWriting(Path original, String... subfolders) throws IOException {
        Path mirror = create();
        mirror.toFile().deleteOnExit();
        for (String name : subfolders) {
            Path link = mirror.resolve(name);
            Path target = Files.createDirectories(original.resolve(name));
            if (WINDOWS) {
                createJunction(link, target);
            } else {
                Files.createSymbolicLink(link, target);
            }
            link.toFile().deleteOnExit();
        }
        return mirror;
    }

    /** On Windows, the usual temporary folder has the user's name in its path. */
    private static Path create() throws IOException {
        Path parent = Stream.of(System.getProperty("java.io.tmpdir"), WINDOWS ? System.getenv("ProgramData") : "/tmp")
                .filter(Objects::nonNull)
                .map(Path::of)
                .filter(UrlSafeFolders::isSafe)
                .findFirst()
                .orElseThrow(() -> new IOException("There is no temporary folder without #, % or ? in its path"));
        return Files.createTempDirectory(parent, "perron-");
    }

    private static List<Path> filesBelow(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile).toList();
        }
    }

    /** What is still open on Windows stays behind. */
    private static void deleteTree(File file) {
        if (!Files.isSymbolicLink(file.toPath())) {
            Stream.of(Objects.requireNonNullElse(file.listFiles(), new File[0])).forEach(UrlSafeFolders::deleteTree);
        }
        file.delete();
    }

    /** It needs no privilege. The paths go in variables, so that cmd leaves their % signs alone. */
    private static void createJunction(Path link, Path folder) throws IOException {
        ProcessBuilder command = new ProcessBuilder("cmd", "/d", "/c", "mklink", "/j", "\"%LINK%\"", "\"%FOLDER%\"");
        command.environment().put("LINK", link.toString());
        command.environment().put("FOLDER", folder.toString());
        if (command.start().onExit().join().exitValue() != 0) {
            throw new IOException("No link to " + folder + " can be made. Set PERRON_HOME to a path without # or %");
        }
    }
}
