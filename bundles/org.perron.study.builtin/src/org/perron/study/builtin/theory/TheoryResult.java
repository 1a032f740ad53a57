package org.perron.study.builtin.theory;

import java.util.List;
import org.perron.analysis.demography.MatrixAnalysis;
import org.perron.analysis.eigen.CharacteristicPolynomial;
import org.perron.analysis.eigen.Mode;
import org.perron.analysis.transients.ErgodicLimit;
import org.perron.report.content.Block;
import org.perron.report.content.Medium;
import org.perron.study.builtin.BuiltInResult;
import org.perron.study.engine.JsonRecord;

/** The theory of a model, for each output. */
record TheoryResult(Theory theory) implements BuiltInResult {
    @Override
    public List<Block> blocks(Medium medium) {
        return TheorySection.of(theory);
    }

    @Override
    public JsonRecord json() {
        MatrixAnalysis analysis = theory.summary().analysis();
        List<String> names = theory.summary().study().stageNames();
        return new JsonRecord()
                .put("case", theory.perronCase())
                .put("explanation", theory.explanation())
                .put("blockOrder", theory.blockOrder().stream().map(names::get).toList())
                .put("blockTriangular", analysis.rates().projection().select(theory.blockOrder()))
                .quantity("characteristicPolynomial", theory.polynomial().map(CharacteristicPolynomial::coefficients))
                .quantity(
                        "eulerLotka",
                        theory.eulerLotka()
                                .map(equation -> new JsonRecord()
                                        .put("netMaternity", equation.netMaternity())
                                        .put("openSurvival", equation.openSurvival())))
                .quantity(
                        "modes",
                        theory.modes()
                                .map(modes ->
                                        modes.stream().map(TheoryResult::mode).toList()))
                .quantity("ergodicLimit", ErgodicLimit.limit(analysis))
                .quantity("convergenceTime", analysis.eigen().convergenceTime())
                .quantity("stepsToSettle", theory.longRun().flatMap(ErgodicLimit::stepsToSettle))
                .quantity("limitCycle", theory.longRun().flatMap(ErgodicLimit::cycle))
                .quantity("limitAverage", theory.longRun().map(ErgodicLimit::average));
    }

    private static JsonRecord mode(Mode mode) {
        boolean real = mode.eigenvalue().imaginary() == 0;
        return new JsonRecord()
                .put("eigenvalue", mode.eigenvalue())
                .put(
                        "coefficient",
                        List.of(mode.size() * Math.cos(mode.phase()), real ? 0 : mode.size() * Math.sin(mode.phase())))
                .put("part", mode.part());
    }
}
