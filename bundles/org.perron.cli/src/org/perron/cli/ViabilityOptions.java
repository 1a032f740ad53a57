package org.perron.cli;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.perron.model.edit.SampleEdits;
import org.perron.model.edit.ViabilityEdits;
import org.perron.model.input.InvalidInputException;
import org.perron.model.lifecycle.ActionKind;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.Stage;
import org.perron.model.query.Elements;
import org.perron.model.scenario.CatastropheText;
import org.perron.model.scenario.Distributions;
import org.perron.model.scenario.VariationText;
import org.perron.model.text.Words;

/** The flags that add randomness, uncertainty, management and a carrying capacity to a model. Most may be repeated. */
final class ViabilityOptions {
    private final Flags flags;
    private final Supplier<Map<String, String>> variations;
    private final Supplier<List<String>> correlations;
    private final Supplier<List<String>> catastrophes;
    private final Supplier<Optional<String>> ceiling;
    private final Supplier<List<String>> removals;
    private final Supplier<List<String>> releases;
    private final Supplier<List<String>> counted;
    private final Supplier<Map<String, String>> distributions;
    private final Supplier<List<String>> sizes;

    ViabilityOptions(Flags flags) {
        this.flags = flags;
        variations = flags.pairs(
                "--yearly",
                "NAME=DISTRIBUTION",
                String.class,
                "Let a parameter or a rate (FROM:TO) vary at random between time steps. DISTRIBUTION is a standard deviation (SD) alone, or beta:SD, gamma:SD, log-normal:SD, truncated-normal:SD, stretched-beta:SD:LOW:HIGH or uniform:LOW:HIGH. May be repeated.");
        correlations = flags.repeated(
                "--correlate",
                "A,B=R",
                String.class,
                "Give the yearly variation of parameters A and B the correlation R. Write A=R for the autocorrelation of A between successive time steps. May be repeated.");
        catastrophes = flags.repeated(
                "--catastrophe",
                "CHANCE:WHAT=FACTOR",
                String.class,
                "Add a catastrophe that occurs with probability CHANCE in each time step, and multiplies WHAT by FACTOR. WHAT is a set of rates, a parameter, or a stage (for its survival). Examples: 0.04:survival=0.5,fertility=0 and 0.05:chick=0.5. May be repeated.");
        ceiling = flags.optional(
                "--ceiling",
                "K",
                String.class,
                "The carrying capacity. If the population size exceeds K after a time step, all stages are reduced in proportion.");
        removals = flags.repeated(
                "--remove",
                "STAGE=AMOUNT",
                String.class,
                "Remove individuals after each time step. AMOUNT is a number (10) or a percentage (5%). Write '10 at 1-5' for steps 1 to 5 only, '10 every 3' for every third step, or '10 when N > 500' for a condition. Add 'in NAME' to apply it to one plan only. May be repeated.");
        releases = flags.repeated(
                "--release",
                "STAGE=AMOUNT",
                String.class,
                "Release individuals after each time step. AMOUNT is written as for --remove. May be repeated.");
        counted = flags.list(
                "--count",
                "STAGE",
                "The stages that are included in the population size. The threshold, the carrying capacity and the risk refer to this size.");
        distributions = flags.pairs(
                "--vary",
                "NAME=DISTRIBUTION",
                String.class,
                "Give the uncertainty of a parameter or a rate (FROM:TO). DISTRIBUTION is beta:SD, gamma:SD, log-normal:SD or uniform:LOW:HIGH, where SD is the standard deviation. May be repeated.");
        sizes = flags.list(
                "--sample-sizes",
                "N",
                "The number of individuals from which the rates of each stage were estimated. Use 0 for a stage whose rates are known exactly.");
    }

    /** The removals and releases come before any scenario is chosen, so that a plan that they make can be. */
    void setActions(LifeCycle model) {
        flags.edit("--remove", () -> act(model, ActionKind.REMOVAL, removals.get(), false));
        flags.edit("--release", () -> act(model, ActionKind.RELEASE, releases.get(), false));
        flags.edit("--remove", () -> act(model, ActionKind.REMOVAL, removals.get(), true));
        flags.edit("--release", () -> act(model, ActionKind.RELEASE, releases.get(), true));
    }

    void apply(LifeCycle model, Consumer<String> notes) {
        flags.edit(
                "--vary",
                () -> distributions
                        .get()
                        .forEach((name, typed) -> makeUncertain(parameter(name, model, notes), typed, notes)));
        flags.edit(
                "--yearly",
                () -> variations.get().forEach((name, typed) -> vary(parameter(name, model, notes), typed, notes)));
        flags.edit("--correlate", () -> ViabilityEdits.correlate(model, correlations.get(), false));
        flags.edit("--catastrophe", () -> addCatastrophes(model, notes));
        flags.edit("--ceiling", () -> ceiling.get().ifPresent(typed -> ViabilityEdits.setCeiling(model, typed)));
        flags.edit("--remove", () -> act(model, ActionKind.REMOVAL, removals.get(), false));
        flags.edit("--release", () -> act(model, ActionKind.RELEASE, releases.get(), false));
        flags.edit("--count", () -> count(model));
        flags.edit("--sample-sizes", () -> setSizes(model));
        list("Correlations", correlations.get(), notes);
        list("Carrying capacity", ceiling.get().stream().toList(), notes);
        list("Removals", removals.get(), notes);
        list("Releases", releases.get(), notes);
        list("Sample sizes", sizes.get(), notes);
    }

    private static void list(String label, List<String> given, Consumer<String> notes) {
        if (!given.isEmpty()) {
            notes.accept(label + ": " + String.join("; ", given) + ".");
        }
    }

    private static Parameter parameter(String name, LifeCycle model, Consumer<String> notes) {
        EObject named = Assignment.parameterOrArc(name, model);
        if (!(named instanceof Arc arc)) {
            return (Parameter) named;
        }
        Parameter parameter = ViabilityEdits.ensureParameter(arc);
        notes.accept("The rate of " + Words.describe(arc) + " is represented by the parameter "
                + Words.quoted(parameter) + ".");
        return parameter;
    }

    private static void makeUncertain(Parameter parameter, String typed, Consumer<String> notes) {
        parameter.setDistribution(Distributions.parse(typed)
                .orElseThrow(() -> new InvalidInputException("write a distribution such as " + Distributions.FORMS)));
        notes.accept("The parameter " + Words.quoted(parameter) + " is given the distribution "
                + Distributions.text(parameter) + ".");
    }

    private static void vary(Parameter parameter, String typed, Consumer<String> notes) {
        ViabilityEdits.setVariation(parameter, typed);
        notes.accept("The parameter " + Words.quoted(parameter)
                + (typed.isBlank()
                        ? " has no yearly variation."
                        : " is given the yearly variation " + VariationText.of(parameter) + "."));
    }

    private void addCatastrophes(LifeCycle model, Consumer<String> notes) {
        int before = model.getCatastrophes().size();
        ViabilityEdits.addCatastrophes(model, catastrophes.get());
        list(
                "Catastrophes",
                model.getCatastrophes().stream()
                        .skip(before)
                        .map(CatastropheText::of)
                        .toList(),
                notes);
    }

    private void count(LifeCycle model) {
        List<Stage> chosen =
                counted.get().stream().map(name -> stage(name, model)).toList();
        if (!chosen.isEmpty()) {
            model.getStages().forEach(stage -> stage.setCounted(chosen.contains(stage)));
        }
    }

    /** The first flag for a stage replaces the action saved in the model. Later flags add rules to it. */
    private static void act(LifeCycle model, ActionKind kind, List<String> texts, boolean forOnePlan) {
        Map<List<Object>, String> soFar = new HashMap<>();
        for (String text : texts) {
            Assignment given = Assignment.parse(text, "a stage and an amount, such as adult=10");
            if (given.scenario().isPresent() == forOnePlan) {
                Stage stage = stage(given.name(), model);
                Optional<Scenario> plan = given.scenarioIn(model);
                String rules =
                        soFar.merge(List.of(stage, plan), given.value(), (earlier, later) -> earlier + "; " + later);
                ViabilityEdits.setAction(kind, stage, plan, rules);
            }
        }
    }

    private void setSizes(LifeCycle model) {
        if (!sizes.get().isEmpty() && sizes.get().size() != model.getStages().size()) {
            throw new InvalidInputException("give one sample size for each of the "
                    + Words.count(model.getStages().size(), "stage"));
        }
        for (int i = 0; i < sizes.get().size(); i++) {
            SampleEdits.setSize(
                    model.getStages().get(i),
                    Optional.empty(),
                    SampleEdits.size(sizes.get().get(i)));
        }
    }

    private static Stage stage(String name, LifeCycle model) {
        return Elements.findStage(name.strip(), model)
                .orElseThrow(() -> new InvalidInputException(Words.lacks("stage", name.strip(), model.getStages())));
    }
}
