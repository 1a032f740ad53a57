package org.perron.study.builtin.scenarios;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.StageVector;
import org.perron.analysis.perturbation.ExactLtre;
import org.perron.analysis.perturbation.RandomLtre;
import org.perron.io.sheet.TableCell;
import org.perron.model.lifecycle.Arc;
import org.perron.model.scenario.ScenarioModel;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;
import org.perron.report.content.Block;
import org.perron.report.content.Medium;
import org.perron.report.content.Tables;
import org.perron.report.summary.Fact;
import org.perron.study.builtin.BuiltInResult;
import org.perron.study.engine.JsonRecord;
import org.perron.study.engine.ModelStudy;

/** Exact and random-design life table response experiments, in words and as JSON. */
record LtreTables(ModelStudy study) {
    private static final int MAX_LISTED = 12;

    static BuiltInResult random(
            ModelStudy study, List<ScenarioModel> years, StageVector frequencies, int order, List<String> warnings) {
        List<Matrix> matrices =
                years.stream().map(year -> year.rates().projection()).toList();
        return new Variance(
                new LtreTables(study),
                years.stream().map(ScenarioModel::name).toList(),
                frequencies,
                RandomLtre.of(matrices, frequencies),
                ExactLtre.of(matrices, frequencies, ExactLtre.Design.RANDOM, order),
                warnings);
    }

    Block exact(Quantity<ExactLtre> found) {
        return Tables.orReason("The exact split", found.map(ltre -> {
            List<ExactLtre.Term> shown = ltre.terms().stream().limit(MAX_LISTED).toList();
            List<List<TableCell>> rows = new ArrayList<>(shown.stream()
                    .map(term -> row(
                            term.entries().stream().map(this::label).collect(Collectors.joining(" with ")),
                            term.effect()))
                    .toList());
            if (ltre.terms().size() > MAX_LISTED) {
                rows.add(row(
                        Words.count(ltre.terms().size() - MAX_LISTED, "smaller term"),
                        ltre.terms().stream()
                                .skip(MAX_LISTED)
                                .mapToDouble(ExactLtre.Term::effect)
                                .sum()));
            }
            if (ltre.rest() != 0) {
                rows.add(row("interactions of more than " + ltre.sumByOrder().size(), ltre.rest()));
            }
            return new Block.Table(
                    "Exact LTRE",
                    "Main effects and interactions, which add up to " + Numbers.brief(ltre.total()),
                    List.of(TableCell.number("Effect"), TableCell.words("Entries")),
                    rows,
                    shown.stream().map(term -> arcsOf(term.entries())).toList());
        }));
    }

    JsonRecord json(ExactLtre ltre) {
        return new JsonRecord()
                .put("total", ltre.total())
                .put("sumByOrder", ltre.sumByOrder())
                .put("rest", ltre.rest())
                .put(
                        "terms",
                        ltre.terms().stream()
                                .map(term -> new JsonRecord()
                                        .put(
                                                "entries",
                                                term.entries().stream()
                                                        .map(this::json)
                                                        .toList())
                                        .put("effect", term.effect()))
                                .toList());
    }

    private JsonRecord json(Matrix.Place entry) {
        return new JsonRecord().put("from", name(entry.column())).put("to", name(entry.row()));
    }

    private String name(int stage) {
        return Words.name(study.model().getStages().get(stage));
    }

    private String label(Matrix.Place entry) {
        return name(entry.column()) + " → " + name(entry.row());
    }

    private static List<TableCell> row(String label, double effect) {
        return List.of(TableCell.of(effect, Numbers::rough), TableCell.words(label));
    }

    private List<Integer> arcsOf(List<Matrix.Place> entries) {
        List<Arc> arcs = study.model().getArcs();
        return IntStream.range(0, arcs.size())
                .filter(arc -> entries.contains(new Matrix.Place(
                        study.evaluation().numberOf(arcs.get(arc).getTarget()),
                        study.evaluation().numberOf(arcs.get(arc).getSource()))))
                .boxed()
                .toList();
    }

    private record Variance(
            LtreTables tables,
            List<String> years,
            StageVector frequencies,
            RandomLtre classical,
            Quantity<ExactLtre> exact,
            List<String> warnings)
            implements BuiltInResult {
        private Quantity<Double> sum() {
            return classical
                    .shares()
                    .map(shares -> shares.stream()
                            .mapToDouble(RandomLtre.Share::withCovariances)
                            .sum());
        }

        @Override
        public List<Block> blocks(Medium medium) {
            List<Block> blocks = new ArrayList<>(tablesOfVariance());
            blocks.addAll(1, warningBlocks());
            return blocks;
        }

        private String weighting() {
            List<String> shares = DoubleStream.of(frequencies.toArray())
                    .mapToObj(share -> Numbers.percent(share, 3))
                    .toList();
            return Set.copyOf(shares).size() == 1
                    ? ", with the divisor n"
                    : ", weighted by their frequencies of " + Words.list(shares);
        }

        private List<Block> tablesOfVariance() {
            return List.of(
                    new Block.Facts(List.of(
                            Fact.of(
                                    "Variance of λ",
                                    Quantity.of(classical.lambdaVariance()),
                                    "among "
                                            + Words.list(years.stream()
                                                    .map(Words::quoted)
                                                    .toList()) + weighting()),
                            Fact.of("To first order", sum(), "the sum of the classical contributions"))),
                    Tables.orReason(
                            "The classical split",
                            classical
                                    .shares()
                                    .map(all -> all.stream().limit(MAX_LISTED).toList())
                                    .map(shares -> new Block.Table(
                                            "Random LTRE",
                                            "The largest classical contributions: of an entry’s own variance, and with its covariances",
                                            Tables.headings("Entry", "Own", "With others"),
                                            shares.stream()
                                                    .map(share -> List.of(
                                                            TableCell.words(tables.label(share.entry())),
                                                            TableCell.of(share.ownVariance(), Numbers::rough),
                                                            TableCell.of(share.withCovariances(), Numbers::rough)))
                                                    .toList(),
                                            shares.stream()
                                                    .map(share -> tables.arcsOf(List.of(share.entry())))
                                                    .toList()))),
                    tables.exact(exact));
        }

        @Override
        public JsonRecord json() {
            return new JsonRecord()
                    .put("lambdaVariance", classical.lambdaVariance())
                    .put("years", years)
                    .put("frequencies", frequencies)
                    .quantity("sum", sum())
                    .quantity(
                            "classical",
                            classical
                                    .shares()
                                    .map(shares -> shares.stream()
                                            .map(share -> tables.json(share.entry())
                                                    .put("ownVariance", share.ownVariance())
                                                    .put("withCovariances", share.withCovariances()))
                                            .toList()))
                    .quantity("exact", exact.map(tables::json));
        }
    }
}
