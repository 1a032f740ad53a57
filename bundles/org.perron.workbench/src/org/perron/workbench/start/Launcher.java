package org.perron.workbench.start;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.perron.core.PrivateFolders;

/** The main class of {@code lib/workbench.jar}. It tells Eclipse where its folders are, and then starts it. */
public final class Launcher {
    private static final String CONFIGURATION = "osgi.configuration.area";

    private Launcher() {}

    public static void main(String[] arguments) throws ReflectiveOperationException, URISyntaxException {
        try {
            setLocations();
        } catch (IOException failure) {
            System.err.println("perron: The workbench cannot prepare its folders: " + failure);
            System.exit(2);
        }
        // Its bundle does not export this class to others.
        Class.forName("org.eclipse.equinox.launcher.Main")
                .getMethod("main", String[].class)
                .invoke(null, (Object) arguments);
    }

    private static void setLocations() throws IOException, URISyntaxException {
        Path home = home();
        if (!UrlSafeFolders.isSafe(home)) {
            home = UrlSafeFolders.forWriting(home, ".metadata", "plugins");
        }
        System.setProperty("osgi.instance.area", home.toString());

        Path installation = installation();
        boolean cacheIsUsable = UrlSafeFolders.isSafe(installation) && UrlSafeFolders.isSafe(cache());
        if (!UrlSafeFolders.isSafe(installation)) {
            installation = UrlSafeFolders.forReading(installation, "configuration", "plugins");
        }
        System.setProperty("osgi.install.area", installation.toString());
        if (!cacheIsUsable) {
            System.setProperty(CONFIGURATION, UrlSafeFolders.empty().toString());
        }
    }

    private static Path home() throws IOException {
        String chosen = System.getProperty("perron.home", Objects.toString(System.getenv("PERRON_HOME"), ""));
        Path home = chosen.isEmpty() ? Path.of(System.getProperty("user.home"), ".perron") : Path.of(chosen);
        // It holds unsaved work, and Eclipse would let every user read it.
        if (!Files.exists(home)) {
            PrivateFolders.create(home);
        }
        // Messages about faults name a file in it.
        System.setProperty("perron.home", home.toString());
        return withoutLinks(home);
    }

    private static Path installation() throws URISyntaxException, IOException {
        Path bundle = Path.of(Launcher.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        return withoutLinks(bundle.getParent().getParent());
    }

    /** Unless it is told otherwise, Eclipse may keep its cache in the user's home. */
    private static Path cache() throws IOException {
        String folder = System.getProperty(CONFIGURATION, "@user.home");
        return withoutLinks(Path.of(folder.replace("@user.home", System.getProperty("user.home"))));
    }

    /** The path as Eclipse will see it. The folder need not exist. */
    private static Path withoutLinks(Path folder) throws IOException {
        return folder.toFile().getCanonicalFile().toPath();
    }
}
