package org.perron.estimation.recapture;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perron.estimation.recapture.data.FitRemarks;
import org.perron.model.edit.Edits;
import org.perron.model.input.InputValues;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Stage;
import org.perron.model.query.Elements;
import org.perron.model.recipe.internal.RecipeInputs;
import org.perron.model.text.Words;

/** Decides which stage each code in the histories stands for. */
final class StateCodes {
    private StateCodes() {}

    /** The stage of each code. A model without stages gets one for each. */
    static List<Stage> stages(List<String> codes, LifeCycle model, InputValues values, FitRemarks remarks) {
        Map<String, String> given = new LinkedHashMap<>();
        for (Map.Entry<String, String> pair : RecaptureInputs.pairs(RecaptureInputs.STATES, values)) {
            String code = pair.getKey().isEmpty() && codes.size() == 1 ? codes.get(0) : pair.getKey();
            if (!codes.contains(code) || pair.getValue().isEmpty()) {
                throw RecaptureInputs.STATES.invalid(
                        "write CODE=STAGE, where the codes in the histories are " + Words.list(codes));
            }
            given.put(code, pair.getValue());
        }
        if (model.getStages().isEmpty()
                && given.isEmpty()
                && codes.size() > 1
                && codes.stream().allMatch(code -> code.matches("[0-9]"))) {
            remarks.warn("The codes " + Words.list(codes)
                    + " were each read as a stage. If one means an unknown stage or a death, the estimates are wrong."
                    + " To confirm them, name the stages with " + RecaptureInputs.STATES.nameIn(values) + ".");
        }
        List<Stage> stages =
                model.getStages().isEmpty() ? create(codes, given, model) : match(codes, given, model, values, remarks);
        if (model.getStages().size() > 1) {
            boolean same = stages.stream().map(Stage::getName).toList().equals(codes);
            String meaning = same
                    ? "The stages in the histories are " + Words.names(stages)
                    : "In the histories, " + describe(codes, stages);
            remarks.note(meaning + ". An animal’s stage is assumed to be known without error whenever it is seen.");
        }
        return stages;
    }

    /** Those that the user names come first, in that order. */
    private static List<Stage> create(List<String> codes, Map<String, String> given, LifeCycle model) {
        List<String> names = codes.stream()
                .map(code -> given.getOrDefault(code, codes.equals(List.of("1")) ? "marked" : code))
                .toList();
        Stream.concat(given.values().stream(), names.stream()).distinct().forEach(name -> Edits.addStage(model, name));
        return names.stream()
                .map(name -> Elements.find(name, model.getStages()).orElseThrow())
                .toList();
    }

    private static List<Stage> match(
            List<String> codes, Map<String, String> given, LifeCycle model, InputValues values, FitRemarks remarks) {
        List<Stage> stages = new ArrayList<>();
        for (String code : codes) {
            if (given.containsKey(code)) {
                stages.add(RecipeInputs.stage(given.get(code), RecaptureInputs.STATES, model));
            } else {
                only(model, name -> name.equals(code))
                        .or(() -> only(model, code::equalsIgnoreCase))
                        .ifPresent(stages::add);
            }
        }
        if (stages.size() == codes.size()) {
            return stages;
        }
        Optional<List<Stage>> guess = stages.isEmpty() ? guess(codes, model) : Optional.empty();
        if (guess.isEmpty()) {
            throw RecaptureInputs.STATES.invalid("say which stage each code stands for, such as " + codes.get(0) + "="
                    + Words.name(model.getStages().get(0)) + ". The histories have " + Words.list(codes)
                    + ", and the life cycle has " + Words.names(model.getStages()));
        }
        if (model.getStages().size() > 1) {
            remarks.warn("Perron guessed that " + describe(codes, guess.get()) + ". Confirm or change that with "
                    + RecaptureInputs.STATES.nameIn(values) + ".");
        }
        return guess.get();
    }

    /** By their initials, or else in order if there is a code for each stage. */
    private static Optional<List<Stage>> guess(List<String> codes, LifeCycle model) {
        List<Stage> byInitial = codes.stream()
                .flatMap(code -> only(model, name -> name.regionMatches(true, 0, code, 0, code.length())).stream())
                .distinct()
                .toList();
        if (byInitial.size() == codes.size()) {
            return Optional.of(byInitial);
        }
        return codes.size() == model.getStages().size()
                ? Optional.of(List.copyOf(model.getStages()))
                : Optional.empty();
    }

    private static Optional<Stage> only(LifeCycle model, Predicate<String> name) {
        List<Stage> found = model.getStages().stream()
                .filter(stage -> name.test(stage.getName()))
                .toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    private static String describe(List<String> codes, List<Stage> stages) {
        return Words.list(IntStream.range(0, codes.size())
                .mapToObj(i -> codes.get(i) + " is " + Words.quoted(stages.get(i)))
                .toList());
    }
}
