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
        // It holds unsaved work, and Eclipse would let every user read it.
        if (!Files.exists(home)) {
            PrivateFolders.create(home);
        }
        setLocation("osgi.instance.area", home);
        setLocation("osgi.install.area", installation());
        String configuration = System.getProperty(CONFIGURATION);
        if (configuration != null) {
            setLocation(CONFIGURATION, Path.of(configuration.replace("@user.home", System.getProperty("user.home"))));
        }
    }

    private static Path home() {
        String chosen = System.getProperty("perron.home", Objects.toString(System.getenv("PERRON_HOME"), ""));
        Path home = chosen.isEmpty() ? Path.of(System.getProperty("user.home"), ".perron") : Path.of(chosen);
        // Messages about faults name a file in it.
        System.setProperty("perron.home", home.toString());
        return home;
    }

    private static Path installation() throws URISyntaxException {
        Path bundle = Path.of(Launcher.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        return bundle.getParent().getParent();
    }

    private static void setLocation(String property, Path folder) throws IOException {
        System.setProperty(property, UrlSafePaths.of(folder.toAbsolutePath()).toString());
    }
}
