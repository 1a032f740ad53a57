package org.perron.model.recipe.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perron.model.input.Input;
import org.perron.model.input.InputValues;
import org.perron.model.input.InvalidInputException;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Stage;
import org.perron.model.query.Elements;
import org.perron.model.text.Words;

/** The kinds of input that recipes share, and how their text is read. */
public final class RecipeInputs {
    private RecipeInputs() {}

    public static Input<Double> number(String key, String label, String help, String defaultText, Limit limit) {
        return Input.of(key, label, help, defaultText, limit::read);
    }

    /** A number that may be left empty, as it is by default. */
    public static Input<Optional<Double>> optionalNumber(String key, String label, String help, Limit limit) {
        return Input.of(
                key, label, help, "", text -> text.isEmpty() ? Optional.empty() : Optional.of(limit.read(text)));
    }

    public static Input<List<Double>> numbers(String key, String label, String help, String defaultText, Limit limit) {
        return Input.of(key, label, help, defaultText, text -> readNumbers(text, limit));
    }

    /** Lines, or parts between semicolons, of numbers. */
    public static Input<List<List<Double>>> rows(
            String key, String label, String help, String defaultText, Limit limit) {
        return Input.of(key, label, help, defaultText, text -> readRows(text, limit));
    }

    /** Different names, with commas between. */
    public static Input<List<String>> names(String key, String label, String help, String defaultText) {
        return Input.of(key, label, help, defaultText, RecipeInputs::readNames);
    }

    /** The text of an input that can take several forms, as one list of numbers. */
    public static Input<List<Double>> asNumbers(Input<?> input, Limit limit) {
        return numbers(input.key(), input.label(), input.help(), input.defaultText(), limit);
    }

    /**
     * The numbers of an input.
     *
     * @param counts how many there may be
     */
    public static List<Double> counted(Input<List<Double>> input, InputValues values, int... counts) {
        List<Double> numbers = input.in(values);
        if (IntStream.of(counts).noneMatch(count -> count == numbers.size())) {
            String needed = IntStream.of(counts).mapToObj(Integer::toString).collect(Collectors.joining(" or "));
            throw input.invalid("it has " + Words.count(numbers.size(), "number") + ", but needs " + needed);
        }
        return numbers;
    }

    /** The stage that an input names. */
    public static Stage stage(Input<String> input, InputValues values, LifeCycle model) {
        return stage(input.in(values), input, model);
    }

    /** One of the stages in an input that lists several. */
    public static Stage stage(String name, Input<?> input, LifeCycle model) {
        String lack = name.isEmpty() ? "a stage is needed" : "there is no stage " + Words.quoted(name);
        return Elements.findStage(name, model)
                .orElseThrow(() -> input.invalid(lack + "; the model has " + Words.names(model.getStages())));
    }

    /** A comma is a decimal mark in a list that has spaces or semicolons between its numbers, and no decimal point. */
    private static List<Double> readNumbers(String text, Limit limit) {
        String list = text.strip();
        boolean decimalCommas = list.matches("(?s)[^.]*[\\s;][^.]*");
        String[] words = list.replaceAll("\\h+%", "%").split(decimalCommas ? ",?[\\s\\h;]+" : "[\\s\\h;,]+");
        return Stream.of(words).filter(word -> !word.isEmpty()).map(limit::read).toList();
    }

    private static List<List<Double>> readRows(String text, Limit limit) {
        return Stream.of(text.split("\\R|;"))
                .filter(row -> !row.isBlank())
                .map(row -> readNumbers(row.replace(':', ' '), limit))
                .toList();
    }

    private static List<String> readNames(String text) {
        List<String> names = Stream.of(text.split("[,;\\t\\r\\n]"))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
        if (Set.copyOf(names).size() < names.size()) {
            throw new InvalidInputException("a name is used twice");
        }
        return names;
    }
}
