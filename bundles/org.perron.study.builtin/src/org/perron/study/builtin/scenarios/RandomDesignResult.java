package org.perron.study.builtin.scenarios;

import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.StageVector;
import org.perron.analysis.perturbation.ExactLtre;
import org.perron.analysis.perturbation.RandomLtre;
import org.perron.model.scenario.ScenarioModel;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;
import org.perron.study.JsonBuilder;
import org.perron.study.Medium;
import org.perron.study.Presentation;
import org.perron.study.TableBuilder;
import org.perron.study.builtin.Values;
import org.perron.study.engine.ModelStudy;

/** The variance of λ among years or sites, split among the entries of the matrix. */
record RandomDesignResult(
        LtreTables tables,
        List<String> years,
        StageVector frequencies,
        RandomLtre classical,
        Quantity<ExactLtre> exact,
        List<String> warnings) {
    static RandomDesignResult of(
            ModelStudy study, List<ScenarioModel> years, StageVector frequencies, int order, List<String> warnings) {
        List<Matrix> matrices =
                years.stream().map(year -> year.rates().projection()).toList();
        return new RandomDesignResult(
                new LtreTables(study.stageNames()),
                years.stream().map(ScenarioModel::name).toList(),
                frequencies,
                RandomLtre.of(matrices, frequencies),
                ExactLtre.of(matrices, frequencies, ExactLtre.Design.RANDOM, order),
                warnings);
    }

    void present(Presentation out) {
        if (out.medium() == Medium.BRIEF) {
            return;
        }
        String among = "among " + Words.list(years.stream().map(Words::quoted).toList());
        Quantity<Double> sum = classical
                .shares()
                .map(shares -> shares.stream()
                        .mapToDouble(RandomLtre.Share::withCovariances)
                        .sum());
        out.number("lambdaVariance", "Variance of λ", Quantity.of(classical.lambdaVariance()), among + weighting());
        out.number("sum", "First-order approximation", sum, "the sum of the classical contributions");
        warnings.forEach(out::warning);
        if (out.valueOrReason("The classical decomposition", classical.shares()).isPresent()) {
            out.table(
                    "Random LTRE",
                    "The largest classical contributions to the variance of λ, from each entry’s variance alone and with its covariances",
                    this::addLargest);
        }
        tables.presentExact(exact, out);
        out.json(json -> {
            json.texts("years", years).numbers("frequencies", frequencies.toArray());
            json.list("classical", classical.shares(), this::addShare).object("exact", exact, tables::addExact);
        });
    }

    private String weighting() {
        List<String> shares = DoubleStream.of(frequencies.toArray())
                .mapToObj(share -> Numbers.percent(share, 3))
                .toList();
        return Set.copyOf(shares).size() == 1
                ? ", with the divisor n"
                : ", weighted by their frequencies of " + Words.list(shares);
    }

    private void addLargest(TableBuilder table) {
        table.textColumns("Entry").numberColumns("Alone", "With covariances");
        for (RandomLtre.Share share :
                Values.first(LtreTables.MAX_LISTED, classical.shares().orElseThrow())) {
            Matrix.Place entry = share.entry();
            table.row().text(tables.label(entry)).entry(entry.row(), entry.column());
            table.numbers(Numbers::rough, share.ownVariance(), share.withCovariances());
        }
    }

    private void addShare(RandomLtre.Share share, JsonBuilder json) {
        tables.addEntry(share.entry(), json);
        json.number("ownVariance", share.ownVariance()).number("withCovariances", share.withCovariances());
    }
}
