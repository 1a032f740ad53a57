package org.perron.core;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Reports faults in the program, as opposed to bad input, and saves their stack traces. */
public final class Faults {
    /** Each stack trace is written once, since a faulty rule fails again at every edit. */
    private static final Map<String, String> WRITTEN = new ConcurrentHashMap<>();

    private Faults() {}

    /** Writes the stack trace to a file, and returns sentences for the user. */
    public static String report(Throwable failure) {
        return report(failure, "Perron");
    }

    /** @param owner such as "Perron" or "the plug-in org.example" */
    static String report(Throwable failure, String owner) {
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        return "This is an error in " + owner + ", not in your model: " + failure + ". "
                + WRITTEN.computeIfAbsent(trace.toString(), Faults::write);
    }

    private static String write(String trace) {
        String content = String.join(
                System.lineSeparator(),
                "Perron " + Product.version() + ", Java " + Runtime.version() + ", " + System.getProperty("os.name"),
                trace);
        return Optional.ofNullable(System.getProperty("perron.home"))
                .flatMap(home -> writeIn(Path.of(home), "faults", content))
                .or(() -> writeIn(Path.of(System.getProperty("java.io.tmpdir")), "", content))
                .map(file -> "The stack trace is in " + file)
                .orElse("The stack trace could not be written.");
    }

    private static Optional<Path> writeIn(Path parent, String subfolder, String content) {
        try {
            Path folder = parent.resolve(subfolder);
            for (Path needed : List.of(parent, folder)) {
                if (!Files.isDirectory(needed)) {
                    PrivateFolders.create(needed);
                }
            }
            return Optional.of(Files.writeString(Files.createTempFile(folder, "perron-fault-", ".log"), content));
        } catch (IOException unwritable) {
            return Optional.empty();
        }
    }
}
