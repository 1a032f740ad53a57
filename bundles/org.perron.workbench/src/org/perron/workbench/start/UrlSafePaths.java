package org.perron.workbench.start;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Eclipse writes the paths of its folders into URLs without escaping them, so it cuts one at {@code #} or {@code ?}, and
 * misreads {@code %}. Such a folder is given to it through a temporary link.
 */
final class UrlSafePaths {
    private static final boolean WINDOWS = File.separatorChar == '\\';

    private UrlSafePaths() {}

    /** The folder itself, or a link to it that lasts until Java exits. */
    static Path of(Path folder) throws IOException {
        if (isSafe(folder.toString())) {
            return folder;
        }
        Path parent = Files.createTempDirectory(temporaryFolder(folder), "perron-");
        Path link = parent.resolve("link");
        parent.toFile().deleteOnExit();
        link.toFile().deleteOnExit();
        Files.createDirectories(folder);
        if (WINDOWS) {
            createJunction(link, folder);
        } else {
            Files.createSymbolicLink(link, folder);
        }
        return link;
    }

    private static boolean isSafe(String path) {
        return path.chars().noneMatch(character -> "#%?".indexOf(character) >= 0);
    }

    /** On Windows, the usual one has the user's name in its path. */
    private static Path temporaryFolder(Path linked) throws IOException {
        return Stream.of(System.getProperty("java.io.tmpdir"), WINDOWS ? System.getenv("ProgramData") : "/tmp")
                .filter(Objects::nonNull)
                .filter(UrlSafePaths::isSafe)
                .map(Path::of)
                .findFirst()
                .orElseThrow(() -> new IOException("Move " + linked + " to a path without #, % or ?"));
    }

    /** Unlike a symbolic link, it needs no privilege. The paths go in variables, whose % signs cmd leaves alone. */
    private static void createJunction(Path link, Path folder) throws IOException {
        ProcessBuilder command = new ProcessBuilder("cmd", "/d", "/c", "mklink", "/j", "\"%LINK%\"", "\"%FOLDER%\"");
        command.environment().put("LINK", link.toString());
        command.environment().put("FOLDER", folder.toString());
        if (command.start().onExit().join().exitValue() != 0) {
            throw new IOException("Move " + folder + " to a path without # or %");
        }
    }
}
