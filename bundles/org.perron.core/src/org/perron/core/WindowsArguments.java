package org.perron.core;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The arguments of {@code perron.cmd}, which passes them in a variable. On its own command line, Java for Windows loses
 * every character outside the ANSI code page, and replaces the {@code *} of {@code --sheet *} by the names of files.
 */
public final class WindowsArguments {
    private static final String VARIABLE = "PERRON_ARGUMENTS";

    /** One in single quotes, as the manual writes them; or one with any parts in double quotes. */
    private static final Pattern ARGUMENT = Pattern.compile("'([^']*)'(?!\\S)|(?:\"[^\"]*+\"?|[^\\s\"]++)++");

    private WindowsArguments() {}

    /** Empty unless {@code perron.cmd} started this process with arguments. */
    public static Optional<List<String>> fromLauncher() {
        return Optional.ofNullable(System.getenv(VARIABLE)).map(WindowsArguments::split);
    }

    /** A backslash is always part of a path. Within double quotes, a doubled quote stands for one. */
    static List<String> split(String line) {
        List<String> arguments = new ArrayList<>();
        Matcher found = ARGUMENT.matcher(line);
        while (found.find()) {
            if (found.group(1) != null) {
                arguments.add(found.group(1));
            } else if (found.group().contains("\"")) {
                arguments.add(unquoted(found.group()));
            } else {
                arguments.addAll(expanded(found.group()));
            }
        }
        return arguments;
    }

    private static String unquoted(String argument) {
        return Pattern.compile("\"((?:[^\"]++|\"\")*+)\"?")
                .matcher(argument)
                .replaceAll(part -> Matcher.quoteReplacement(part.group(1).replace("\"\"", "\"")));
    }

    /** The files that a pattern such as {@code *.csv} matches, which the shell leaves to the program; or else itself. */
    private static List<String> expanded(String argument) {
        File pattern = new File(argument);
        if (argument.equals("*") || !pattern.getName().matches(".*[*?].*")) {
            return List.of(argument);
        }
        String regex = Pattern.quote(pattern.getName()).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q");
        String[] names =
                pattern.getAbsoluteFile().getParentFile().list((folder, name) -> name.matches("(?iu)" + regex));
        if (names == null || names.length == 0) {
            return List.of(argument);
        }
        return Stream.of(names)
                .sorted()
                .map(name -> new File(pattern.getParent(), name).getPath())
                .toList();
    }
}
