package org.perron.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.perron.testing.Samples;

/** The manual has every command, option and JSON key, and defines each option once. */
class ReferencePagesTest {
    private static final Path DOCS = Samples.checkout().resolve("docs");
    private static final Path OPTIONS_PAGE = DOCS.resolve("reference/options.md");
    private static final String OPTION = "(?<![\\w-])(--[a-z][\\w-]*)";
    private static final String CODE = "`([^`]+)`";

    /** The members of these objects are named after other keys, or after sets of rates. */
    private static final Set<String> MAPS = Set.of("undefined", "elasticityByKind");

    private static final List<String> JSON_CALLS = List.of(
            "analyze examples/seals.lifecycle",
            "validate examples/imprimitive.lifecycle",
            "project examples/seals.lifecycle --steps 2",
            "transients examples/seals.lifecycle",
            "seasons examples/hudsonia.lifecycle --scenarios 1985,1986",
            "equilibrium examples/hunted-herd.lifecycle",
            "theory examples/imprimitive.lifecycle",
            "perturb examples/seals.lifecycle --parameter s --parameter s0",
            "solve examples/seals.lifecycle",
            "solve examples/hunted-herd.lifecycle --risk 10% --runs 50 --steps 40",
            "sweep examples/seals.lifecycle",
            "compare examples/hudsonia.lifecycle --exact --order 1",
            "compare examples/hudsonia.lifecycle --design random --order 1",
            "loops examples/teasel.lifecycle",
            "traits examples/seals.lifecycle",
            "simulate examples/plover-counts.csv --threshold 20 --steps 5",
            "plans examples/hunted-herd.lifecycle --runs 50 --steps 5 --vary s=beta:0.01 --uncertainty 5",
            "estimate examples/gentian-census.csv --classes 3,6,9 -o scratch/gentian.lifecycle",
            "samples scratch/gentian.lifecycle",
            "uncertainty scratch/gentian.lifecycle --runs 100",
            "uncertainty examples/loggerhead-management.lifecycle --runs 100",
            "recapture examples/plover-captures.inp --survival-by stage --detection-by none",
            "counts examples/plover-counts.csv");

    private static final Map<String, List<String>> OPTIONS_BY_COMMAND = new LinkedHashMap<>();

    /** @param scope the line "Options of ..." above the table, which names the commands */
    private record Definition(String option, String scope) {
        boolean isFor(String command) {
            List<String> named = matches(CODE, scope);
            boolean readsModel = OPTIONS_BY_COMMAND.get(command).contains("--scenario");
            return scope.contains("every command:")
                    || scope.contains("every command that reads a model") && readsModel
                    || named.contains(command)
                    || named.contains(command.split(" ")[0]);
        }
    }

    @BeforeAll
    static void readTheHelp() {
        for (String command : HelpTest.commands()) {
            String help = Run.of((command + " --help").split(" ")).out();
            OPTIONS_BY_COMMAND.put(command, matches("(?m)^  (?:-\\w, )?" + OPTION, help));
        }
    }

    @Test
    void everyOptionOfEveryCommandIsDefinedOnce() throws IOException {
        List<Definition> definitions = definitions();
        List<String> faults = new ArrayList<>();
        OPTIONS_BY_COMMAND.forEach((command, options) -> {
            for (String option : options) {
                long count = definitions.stream()
                        .filter(row -> row.option().equals(option) && row.isFor(command))
                        .count();
                if (count != 1) {
                    faults.add(command + " " + option + " is defined " + count + " times");
                }
            }
        });
        assertEquals(List.of(), faults);
    }

    @Test
    void everyDefinedOptionExists() throws IOException {
        List<Definition> unknown = new ArrayList<>(definitions());
        assertFalse(unknown.isEmpty());
        OPTIONS_BY_COMMAND.forEach(
                (command, options) -> unknown.removeIf(row -> row.isFor(command) && options.contains(row.option())));
        assertEquals(List.of(), unknown);
    }

    @Test
    void otherPagesDefineNoOptionsAndMentionOnlyRealOnes() throws IOException {
        List<String> real = definitions().stream().map(Definition::option).toList();
        List<String> faults = new ArrayList<>();
        for (Path page : userPages()) {
            String text = Files.readString(page);
            if (!page.equals(OPTIONS_PAGE)) {
                matches("(?m)^\\| `" + OPTION, text).forEach(option -> faults.add(page + " defines " + option));
            }
            matches(OPTION, text).stream()
                    .filter(option -> !real.contains(option))
                    .forEach(option -> faults.add(page + " mentions " + option));
        }
        assertEquals(List.of(), faults);
    }

    @Test
    void everyCommandIsListed() throws IOException {
        List<String> listed = matches("(?m)^\\| " + CODE, Files.readString(DOCS.resolve("reference/command-line.md")));
        List<String> missing = OPTIONS_BY_COMMAND.keySet().stream()
                .filter(command -> !listed.contains(command.split(" ")[0]))
                .toList();
        assertEquals(List.of(), missing);
    }

    @Test
    void everyJsonKeyIsListed(@TempDir Path scratch) throws IOException {
        List<String> listed = matches(CODE, Files.readString(DOCS.resolve("reference/json-output.md")));
        Set<String> missing = new TreeSet<>();
        for (String call : JSON_CALLS) {
            String[] words = Stream.of(call.split(" "))
                    .map(word -> withPath(word, scratch))
                    .toArray(String[]::new);
            addKeys(Run.answer(words), missing);
        }
        listed.forEach(missing::remove);
        assertEquals(Set.of(), missing);
    }

    private static String withPath(String word, Path scratch) {
        if (word.startsWith("scratch/")) {
            return scratch.resolve(Path.of(word).getFileName()).toString();
        }
        return word.startsWith("examples/") ? Samples.checkout().resolve(word).toString() : word;
    }

    private static void addKeys(JsonElement json, Set<String> keys) {
        if (json.isJsonArray()) {
            json.getAsJsonArray().forEach(item -> addKeys(item, keys));
        } else if (json.isJsonObject()) {
            json.getAsJsonObject().asMap().forEach((key, value) -> {
                keys.add(key);
                if (!MAPS.contains(key)) {
                    addKeys(value, keys);
                }
            });
        }
    }

    private static List<Definition> definitions() throws IOException {
        List<Definition> definitions = new ArrayList<>();
        String scope = "";
        for (String line : Files.readAllLines(OPTIONS_PAGE)) {
            if (line.startsWith("Options of ")) {
                scope = line;
            } else if (line.startsWith("| `")) {
                for (String option : matches(OPTION, line.split("\\|")[1])) {
                    definitions.add(new Definition(option, scope));
                }
            }
        }
        return definitions;
    }

    /** The pages on building and timing Perron are left out, because they show the options of other programs. */
    private static List<Path> userPages() throws IOException {
        try (Stream<Path> all = Files.walk(DOCS)) {
            return all.filter(file -> file.toString().endsWith(".md"))
                    .filter(page -> !page.getParent().equals(DOCS) && !page.endsWith("speed.md"))
                    .toList();
        }
    }

    private static List<String> matches(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
