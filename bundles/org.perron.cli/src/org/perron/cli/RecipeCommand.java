package org.perron.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.perron.diagram.Layout;
import org.perron.model.FileProblem;
import org.perron.model.file.ModelFiles;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.recipe.Question;
import org.perron.model.recipe.Recipe;
import org.perron.model.recipe.Refusal;
import org.perron.report.content.Block;
import org.perron.report.content.Sections;
import org.perron.report.format.Json;
import org.perron.report.format.PlainText;
import org.perron.study.engine.JsonRecord;
import org.perron.study.engine.ModelStudy;
import org.perron.study.engine.Origin;
import picocli.CommandLine.Model.OptionSpec;

/** A command whose flags are the questions of a recipe, and which writes the model that results. */
abstract class RecipeCommand extends Subcommand {
    private final Map<Question, OptionSpec> answers = new LinkedHashMap<>();

    private final Supplier<Optional<Path>> output = flags().optional(
                    "-o --output",
                    "OUT",
                    Path.class,
                    "The .lifecycle file to write. Without it, the result is only shown.");

    private final Supplier<WordsFormat> format = flags().value(
                    "--format",
                    "FORMAT",
                    WordsFormat.class,
                    WordsFormat.TEXT,
                    "text (the default), or json for the analysis of the result.");

    /** @param asked tells the questions that become flags */
    RecipeCommand(Console console, Recipe recipe, Predicate<Question> asked) {
        super(console, recipe.summary());
        recipe.questions().stream()
                .filter(asked)
                .forEach(question -> answers.put(question, flags().add(flag(question))));
    }

    /** A model that a recipe has made, with what to tell of it. */
    record Made(LifeCycle model, List<String> notes, List<Block> details) {}

    abstract Made make(Map<String, String> typed) throws FileProblem;

    @Override
    public final Integer call() throws FileProblem {
        if (output.get()
                .filter(file -> !ModelFiles.hasExtension(file.toString()))
                .isPresent()) {
            throw misuse("A model is written as a .lifecycle file, so its name must end in that.");
        }
        Map<String, String> typed = new HashMap<>();
        answers.forEach((question, flag) ->
                Optional.ofNullable(flag.getValue()).ifPresent(value -> typed.put(question.key(), value.toString())));
        Made made;
        try {
            made = make(typed);
        } catch (Refusal refusal) {
            throw misuse(refusal.describe(question -> "--" + question.key()));
        }
        List<String> notes = new ArrayList<>(unusedFlags(typed));
        notes.addAll(made.notes());
        ModelStudy study = ModelStudy.of(made.model(), new Origin("", notes));
        if (output.get().isPresent() && ExitCode.of(study) == ExitCode.DONE) {
            Layout.complete(made.model());
            ModelFiles.save(made.model(), output.get().get());
        }
        if (format.get() == WordsFormat.JSON) {
            console().out().println(json(study));
        } else {
            new PlainText(console().out())
                    .blocks(Stream.concat(Sections.outcome(study).stream(), made.details().stream())
                            .toList());
        }
        return ExitCode.of(study);
    }

    /** Notes on the flags that were given although their conditions do not hold. */
    private List<String> unusedFlags(Map<String, String> typed) {

        List<String> notes = new ArrayList<>();
        for (Question question : answers.keySet()) {
            Optional<Question.Condition> condition = question.condition();
            if (condition.isPresent()
                    && flags().isGiven(question.key())
                    && !condition.get().holdsFor(typed)) {
                notes.add(Flags.noEffect(question.key(), condition.get().describe()));
            }
        }
        return notes;
    }

    JsonRecord json(ModelStudy study) {
        return Json.analysis(study);
    }

    private static OptionSpec.Builder flag(Question question) {
        boolean onOff = question.kind() == Question.Kind.YES_OR_NO;
        String help = (onOff ? question.label() + ". " : "")
                + question.help()
                + (question.choices().isEmpty() ? "" : " One of: " + String.join(", ", question.choices()) + ".")
                + (onOff || question.defaultText().isEmpty() ? "" : " Default: " + question.defaultText());
        return Flags.named("--" + question.key(), help)
                .type(onOff ? boolean.class : String.class)
                .paramLabel("VALUE");
    }
}
