package org.perron.model.evaluation;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.MatrixBuilder;
import org.perron.analysis.matrix.StageVector;
import org.perron.analysis.matrix.VitalRates;
import org.perron.analysis.stochastic.StepRules;
import org.perron.analysis.stochastic.StepVariables;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.Transition;

/** The rates of a model without problems as a function of some of its parameters, compiled for many draws. */
public final class RatesByParameters {
    private final Evaluation evaluation;
    private final List<Parameter> parameters;
    private final CompiledModel compiled;
    private final int stageCount;

    /** Row by row, so that building a matrix needs no sort. */
    private final Entry[] entries;

    /** @param arc its number in the compiled model */
    private record Entry(int row, int column, int arc, boolean survival) {}

    public RatesByParameters(Evaluation evaluation, List<Parameter> parameters) {
        this.evaluation = evaluation;
        this.parameters = parameters;
        stageCount = evaluation.model().getStages().size();
        List<Arc> arcs = CompiledModel.inOrder(evaluation);
        Map<Parameter, DoubleUnaryOperator> varied = new LinkedHashMap<>();
        parameters.forEach(parameter -> varied.put(parameter, DoubleUnaryOperator.identity()));
        compiled = new CompiledModel(
                evaluation, varied, Map.of(), StageVector.filled(arcs.size(), 1).toArray());
        entries = IntStream.range(0, arcs.size())
                .mapToObj(arc -> new Entry(
                        evaluation.numberOf(arcs.get(arc).getTarget()),
                        evaluation.numberOf(arcs.get(arc).getSource()),
                        arc,
                        arcs.get(arc) instanceof Transition))
                .sorted(Comparator.comparingInt(Entry::row).thenComparingInt(Entry::column))
                .toArray(Entry[]::new);
    }

    /** @param values one for each of the parameters */
    public Quantity<VitalRates> at(double... values) {
        double[] given = compiled.usualVariables();
        System.arraycopy(values, 0, given, StepRules.FIRST_STAGE + stageCount, values.length);
        StepVariables variables = StepVariables.ofOneRun(given);
        double[][] rates = new double[entries.length][1];
        compiled.rates(variables, rates);
        if (!areValid(variables, given.length, rates)) {
            // The slower evaluation of the formulas says what went wrong, and where.
            return evaluation.vitalRatesWith(byParameter(parameters, values));
        }
        MatrixBuilder survival = new MatrixBuilder(stageCount);
        MatrixBuilder reproduction = new MatrixBuilder(stageCount);
        for (Entry entry : entries) {
            (entry.survival() ? survival : reproduction).add(entry.row(), entry.column(), rates[entry.arc()][0]);
        }
        return Quantity.of(VitalRates.ofParts(
                survival.build().orElseThrow(), reproduction.build().orElseThrow()));
    }

    public static Map<Parameter, Double> byParameter(List<Parameter> parameters, double... values) {
        return IntStream.range(0, parameters.size()).boxed().collect(Collectors.toMap(parameters::get, i -> values[i]));
    }

    private static boolean areValid(StepVariables variables, int count, double[][] rates) {
        boolean valid = true;
        for (int place = 0; place < count; place++) {
            valid &= Double.isFinite(variables.row(place)[0]);
        }
        for (double[] rate : rates) {
            valid &= VitalRates.isRate(rate[0]);
        }
        return valid;
    }
}
