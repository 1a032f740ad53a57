package org.perron.study.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.StageVector;
import org.perron.model.text.Words;
import org.perron.study.Presentation;
import org.perron.study.Study;

/** Keeps what has a key. */
public final class JsonPresentation implements Presentation {
    private static final Set<String> RESERVED = Set.of("stages", "time", "notes", "undefined");

    private final int stageCount;
    private final List<String> notes;
    private JsonRecord json = new JsonRecord();

    private JsonPresentation(Study study) {
        stageCount = study.stageNames().size();
        notes = new ArrayList<>(study.notes());
    }

    /** @param time the step at which the rates were taken */
    static JsonRecord of(Computed result, Study study, int time) {
        JsonPresentation out = new JsonPresentation(study);
        result.presenter().accept(out);
        return out.json
                .put("stages", study.stageNames())
                .put("time", time)
                .put("notes", out.notes)
                .withReasons();
    }

    /**
     * For a built-in analysis, whose released keys have shapes of their own.
     *
     * @param warnings which lead the notes, and also stand under a key of their own
     */
    public void set(JsonRecord whole, List<String> warnings) {
        json = warnings.isEmpty() ? whole : whole.put("warnings", warnings);
        notes.addAll(0, warnings);
    }

    @Override
    public void heading(String text) {
        // Words without a key are for people.
    }

    @Override
    public void paragraph(String text) {
        // Likewise.
    }

    @Override
    public void note(String text) {
        notes.add(Objects.requireNonNull(text));
    }

    @Override
    public void number(String key, String label, Quantity<Double> value, String meaning) {
        put(key, PresentedNumbers.number(value));
    }

    @Override
    public void byStage(String key, String label, Quantity<double[]> values) {
        put(key, PresentedNumbers.vector(values, stageCount));
    }

    @Override
    public void matrix(String key, String caption, Quantity<double[][]> values) {
        put(key, PresentedNumbers.matrix(values, stageCount));
    }

    @Override
    public void table(String key, String caption, List<String> headings, List<String> names, double[][] rows) {
        put(
                key,
                PresentedNumbers.rows(rows, names.size(), headings.size() - 1)
                        .map(finite -> IntStream.range(0, names.size())
                                .mapToObj(row -> new JsonRecord()
                                        .put("name", names.get(row))
                                        .put("values", StageVector.of(finite[row])))
                                .toList()));
    }

    @Override
    public void curve(String key, String title, String xLabel, String yLabel, double[] x, double[] y) {
        put(
                key,
                PresentedNumbers.rows(new double[][] {x, y}, 2, x.length)
                        .map(finite ->
                                new JsonRecord().put("x", StageVector.of(x)).put("y", StageVector.of(y))));
    }

    private void put(String key, Quantity<?> value) {
        if (RESERVED.contains(key) || json.has(key)) {
            throw new IllegalArgumentException("The key " + Words.quoted(key) + " is taken");
        }
        json.quantity(key, value);
    }
}
