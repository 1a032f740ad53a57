package org.perron.estimation.recapture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perron.estimation.recapture.data.CaptureData;
import org.perron.estimation.recapture.data.FitRemarks;
import org.perron.estimation.recapture.data.HistoryColumns;
import org.perron.model.input.InputValues;
import org.perron.model.recipe.internal.RecipeInputs;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;

/**
 * The names of the occasions, and of the intervals between them.
 *
 * @param lengths of the intervals, in time steps
 */
record Occasions(List<String> names, List<String> intervalNames, double[] lengths) {

    static Occasions of(CaptureData data, InputValues values, FitRemarks remarks) {
        int count = data.occasionCount();
        double[] lengths = lengths(data, values, remarks);
        String years = RecaptureInputs.YEARS.in(values);
        List<String> names = new ArrayList<>(data.occasionNames());
        if (years.matches("[0-9]{1,4}")) {
            names.clear();
            for (int occasion = 0; occasion < count; occasion++) {
                names.add(Numbers.significant(
                        Integer.parseInt(years)
                                + Arrays.stream(lengths, 0, occasion).sum(),
                        6));
            }
        } else if (!years.isEmpty()) {
            List<String> intervals =
                    Stream.of(years.split(",", -1)).map(String::strip).toList();
            if (intervals.size() != count - 1 || intervals.contains("")) {
                throw RecaptureInputs.YEARS.invalid(
                        "give the first year, or a name for each of the " + (count - 1) + " intervals");
            }
            return new Occasions(names.isEmpty() ? numbered("occasion ", count) : names, intervals, lengths);
        }
        return names.isEmpty()
                ? new Occasions(numbered("occasion ", count), numbered("interval ", count - 1), lengths)
                : new Occasions(names, names.subList(0, count - 1), lengths);
    }

    boolean areOneStepApart() {
        return Arrays.stream(lengths).allMatch(length -> length == 1);
    }

    private static double[] lengths(CaptureData data, InputValues values, FitRemarks remarks) {
        int count = data.occasionCount() - 1;
        if (!RecaptureInputs.INTERVALS.isDefaultIn(values)) {
            List<Double> given = RecaptureInputs.INTERVALS.in(values);
            if (given.contains(0.0)) {
                throw RecaptureInputs.INTERVALS.invalid(
                        "an interval of 0 means a robust design, which Perron does not fit."
                                + " Use MARK, or combine the occasions of each period into one");
            }
            RecipeInputs.counted(RecaptureInputs.INTERVALS, values, count);
            remarks.note("The intervals are "
                    + String.join(", ", given.stream().map(Numbers::readable).toList())
                    + " time steps long. Survival is given per time step.");
            return given.stream().mapToDouble(Double::doubleValue).toArray();
        }
        double[] lengths = new double[count];
        Arrays.fill(lengths, 1);
        List<String> names = data.occasionNames();
        if (!names.isEmpty()) {
            Arrays.setAll(lengths, i -> Integer.parseInt(names.get(i + 1)) - Integer.parseInt(names.get(i)));
            String taken =
                    "The occasions are " + Words.list(names) + ". A difference of 1 was assumed to be one time step.";
            if (names.get(0).matches("[0-9]{4}")) {
                remarks.note(taken);
            } else {
                remarks.warn(taken + " If the sessions are not one time step apart, use "
                        + RecaptureInputs.INTERVALS.nameIn(values) + ".");
            }
        } else if (HistoryColumns.mentionsIntervals(values)) {
            remarks.warn("A comment in the file mentions intervals, but each interval was assumed to be one time step."
                    + " If they differ, give them with " + RecaptureInputs.INTERVALS.nameIn(values) + ".");
        } else {
            remarks.note("The occasions were assumed to be one time step apart, and animals can die between any two."
                    + " If some occasions are days within one trapping session, combine them first.");
        }
        return lengths;
    }

    private static List<String> numbered(String stem, int count) {
        return IntStream.rangeClosed(1, count).mapToObj(number -> stem + number).toList();
    }
}
