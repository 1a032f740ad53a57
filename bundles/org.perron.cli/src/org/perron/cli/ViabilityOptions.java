package org.perron.cli;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.perron.model.edit.Edits;
import org.perron.model.edit.SampleEdits;
import org.perron.model.edit.ViabilityEdits;
import org.perron.model.lifecycle.ActionKind;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.Stage;
import org.perron.model.query.Elements;
import org.perron.model.recipe.Refusal;
import org.perron.model.text.Words;

/** The flags that add chance, management and sample sizes to a model. Each may be repeated. */
final class ViabilityOptions {
    private static final Pattern IN_SCENARIO = Pattern.compile("(.*?)\\s+in\\s+([^,]+)");

    private final Supplier<Map<String, String>> variations;
    private final Supplier<List<String>> correlations;
    private final Supplier<List<String>> catastrophes;
    private final Supplier<List<String>> removals;
    private final Supplier<List<String>> releases;
    private final Supplier<List<String>> counted;
    private final Supplier<List<String>> sizes;

    ViabilityOptions(Flags flags) {
        variations = flags.pairs(
                "--yearly",
                "NAME=LAW",
                String.class,
                "Let a parameter vary from step to step: beta:SD, gamma:SD, log-normal:SD or stretched-beta:SD:LOW:HIGH.");
        correlations = flags.repeated(
                "--correlate",
                "A,B=R",
                String.class,
                "Correlate two such parameters; or one with itself a step later, as A=R.");
        catastrophes = flags.repeated(
                "--catastrophe",
                "CHANCE:SET=FACTOR",
                String.class,
                "A chance in each step, with factors on sets of rates, such as 0.04:survival=0.5,fertility=0.");
        removals = flags.repeated(
                "--remove",
                "STAGE=AMOUNT",
                String.class,
                "Take individuals after each step: 10, 5%, '10 at 1-5', '10 every 3' or '10 when N > 500'. End with 'in NAME' for one scenario.");
        releases = flags.repeated("--release", "STAGE=AMOUNT", String.class, "Add individuals, likewise.");
        counted = flags.list("--count", "STAGE", "The stages that count towards size, threshold and risk.");
        sizes = flags.list(
                "--sample-sizes",
                "N",
                "How many individuals each stage's rates rest on; 0 for a stage whose rates are certain.");
    }

    /** @param misuse makes the exception for a flag that does not fit */
    void apply(LifeCycle model, Consumer<String> notes, Function<String, RuntimeException> misuse) {
        Map<String, Runnable> edits = new LinkedHashMap<>();
        edits.put(
                "yearly",
                () -> variations
                        .get()
                        .forEach((name, law) -> ViabilityEdits.setVariation(
                                Elements.find(name.strip(), model.getParameters())
                                        .orElseThrow(() ->
                                                new Refusal(Words.lacks("parameter", name, model.getParameters()))),
                                law)));
        edits.put("correlate", () -> ViabilityEdits.correlate(model, correlations.get(), false));
        edits.put("catastrophe", () -> ViabilityEdits.addCatastrophes(model, catastrophes.get(), false));
        edits.put("remove", () -> act(model, ActionKind.REMOVAL, removals.get()));
        edits.put("release", () -> act(model, ActionKind.RELEASE, releases.get()));
        edits.put("count", () -> {
            List<Stage> chosen =
                    counted.get().stream().map(name -> stage(name, model)).toList();
            model.getStages().stream()
                    .filter(any -> !chosen.isEmpty())
                    .forEach(stage -> stage.setCounted(chosen.contains(stage)));
        });
        edits.put("sample-sizes", () -> setSizes(model));
        edits.forEach((flag, edit) -> {
            try {
                edit.run();
            } catch (Refusal refusal) {
                throw misuse.apply("--" + flag + ": " + refusal.getMessage() + ".");
            }
        });
        variations
                .get()
                .forEach((name, law) -> notes.accept("The parameter " + Words.quoted(name)
                        + " varies from step to step as " + law.replace(':', ' ') + "."));
        Stream.of(
                        Map.entry("Correlated", correlations.get()),
                        Map.entry("Catastrophes", catastrophes.get()),
                        Map.entry("Removed", removals.get()),
                        Map.entry("Released", releases.get()),
                        Map.entry("Sample sizes", sizes.get()))
                .filter(given -> !given.getValue().isEmpty())
                .forEach(given -> notes.accept(given.getKey() + ": " + String.join("; ", given.getValue()) + "."));
    }

    /** The first flag for a stage takes the place of what the model has, and later ones add to it. */
    private static void act(LifeCycle model, ActionKind kind, List<String> given) {
        Map<List<Object>, String> sofar = new HashMap<>();
        for (String text : given) {
            String[] sides = text.split("=", 2);
            if (sides.length < 2) {
                throw new Refusal("write a stage and an amount, such as adult=10");
            }
            Stage stage = stage(sides[0], model);
            Matcher named = IN_SCENARIO.matcher(sides[1].strip());
            Optional<Scenario> scenario = named.matches()
                    ? Optional.of(Elements.find(named.group(2), model.getScenarios())
                            .orElseGet(() -> Edits.addScenario(model, named.group(2))))
                    : Optional.empty();
            ViabilityEdits.setAction(
                    kind,
                    stage,
                    scenario,
                    sofar.merge(
                            List.of(stage, scenario),
                            scenario.isPresent() ? named.group(1) : sides[1],
                            (earlier, later) -> earlier + "; " + later));
        }
    }

    private void setSizes(LifeCycle model) {
        if (!sizes.get().isEmpty() && sizes.get().size() != model.getStages().size()) {
            throw new Refusal(
                    "give one for each of the " + Words.count(model.getStages().size(), "stage"));
        }
        for (int i = 0; i < sizes.get().size(); i++) {
            String typed = sizes.get().get(i);
            SampleEdits.setSize(model.getStages().get(i), Optional.empty(), SampleEdits.size(typed));
        }
    }

    private static Stage stage(String name, LifeCycle model) {
        return Elements.findStage(name.strip(), model)
                .orElseThrow(() -> new Refusal(Words.lacks("stage", name.strip(), model.getStages())));
    }
}
