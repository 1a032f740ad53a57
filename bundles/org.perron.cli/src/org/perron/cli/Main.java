package org.perron.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.perron.core.WindowsArguments;

/** Runs one command and exits with its code. It runs as plain Java, because starting OSGi would take longer than most commands. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // No option is a date or a database connection, and loading their converters takes time.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        String[] call = WindowsArguments.fromLauncher()
                .map(passed -> passed.toArray(new String[0]))
                .orElse(arguments);
        // Output is UTF-8 whatever the locale, and System.out would hide a failure to write.
        System.exit(Perron.run(
                call,
                new Console(
                        System.in,
                        writer(FileDescriptor.out),
                        writer(FileDescriptor.err),
                        Boolean.getBoolean("perron.terminal"))));
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), false, StandardCharsets.UTF_8);
    }
}
