package org.perron.io.exporting;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perron.analysis.matrix.Matrix;
import org.perron.io.ExportRequest;
import org.perron.io.table.Part;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.rates.ArcKind;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;

/** A model as names and numbers, with what the built-in exporters need beyond the API. */
record ExportedModel(Evaluation evaluation, List<String> stageNames) implements ExportRequest {
    ExportedModel(Evaluation evaluation) {
        this(
                evaluation,
                evaluation.model().getStages().stream()
                        .map(Words::name)
                        .map(Words::printable)
                        .toList());
    }

    static ExportedModel of(ExportRequest request) {
        return (ExportedModel) request;
    }

    @Override
    public LifeCycle model() {
        return evaluation.model();
    }

    @Override
    public double rate(Arc arc) {
        return evaluation.rate(arc).orElseThrow();
    }

    @Override
    public double[][] projectionMatrix() {
        return projection().toArray();
    }

    Matrix projection() {
        return evaluation.matrix(EnumSet.allOf(ArcKind.class));
    }

    /** A, and its three parts unless which entries are fertility is only a guess. */
    Map<Part, Matrix> matrices() {
        Map<Part, Matrix> matrices = new EnumMap<>(Map.of(Part.A, projection()));
        if (!model().isFertilityGuessed()) {
            Stream.of(ArcKind.values())
                    .forEach(kind -> matrices.put(Part.of(kind), evaluation.matrix(EnumSet.of(kind))));
        }
        return matrices;
    }

    /** On one line. */
    String title() {
        return Words.printable(Words.name(model()));
    }

    String rows(Matrix matrix, String betweenEntries, String betweenRows) {
        return IntStream.range(0, matrix.size())
                .mapToObj(row -> Arrays.stream(matrix.row(row))
                        .mapToObj(Numbers::exact)
                        .collect(Collectors.joining(betweenEntries)))
                .collect(Collectors.joining(betweenRows));
    }
}
