package org.perron.study.builtin.scenarios;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.perron.analysis.Quantity;
import org.perron.analysis.demography.MatrixAnalysis;
import org.perron.analysis.perturbation.ExactLtre;
import org.perron.io.sheet.TableCell;
import org.perron.model.scenario.ScenarioModel;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;
import org.perron.report.chart.SignedBars;
import org.perron.report.content.Block;
import org.perron.report.content.Medium;
import org.perron.report.content.Tables;
import org.perron.report.format.Json;
import org.perron.study.builtin.BuiltInResult;
import org.perron.study.engine.JsonRecord;
import org.perron.study.engine.ModelStudy;
import org.perron.study.perturbation.Ltre;
import org.perron.study.perturbation.PerturbationTarget;

/** Scenarios side by side, and why each differs in λ from the first. */
record ComparisonResult(
        ModelStudy study,
        List<ScenarioModel> variants,
        List<MatrixAnalysis> analyses,
        List<Ltre> differences,
        List<Quantity<ExactLtre>> exact)
        implements BuiltInResult {
    private static final int MAX_LISTED = 12;

    /** With more scenarios than this, only their summaries fit a page. */
    private static final int MAX_DECOMPOSED = 6;

    @Override
    public List<Block> blocks(Medium medium) {
        List<String> names = variants.stream().map(ScenarioModel::name).toList();
        List<Block> blocks = new ArrayList<>(List.of(
                new Block.Table(
                        "Scenarios",
                        "λ, R0 and the generation time in each scenario",
                        Tables.headings("Scenario", "λ", "R0", "Generation"),
                        IntStream.range(0, names.size())
                                .mapToObj(i -> List.of(
                                        TableCell.words(names.get(i)),
                                        TableCell.of(analyses.get(i).eigen().lambda(), Numbers::growthRate),
                                        TableCell.of(
                                                analyses.get(i).lifeHistory().netReproductiveRate(), Numbers::brief),
                                        TableCell.of(
                                                analyses.get(i)
                                                        .lifeHistory()
                                                        .generationTime()
                                                        .flatMap(study.timescale()::inUnits),
                                                Numbers::brief)))
                                .toList()),
                new Block.Plots(List.of(SignedBars.of(
                        "Growth in each scenario",
                        "The change in one step, in the long run.",
                        names,
                        analyses.stream()
                                .map(analysis -> analysis.eigen().lambda() - 1)
                                .toList(),
                        "λ − 1",
                        share -> Numbers.percent(share, 2))))));
        IntStream.range(0, names.size())
                .forEach(i -> analyses.get(i)
                        .lifeHistory()
                        .generationTime()
                        .whyUndefined()
                        .ifPresent(reason -> blocks.add(
                                Tables.undefined("The generation time in " + Words.quoted(names.get(i)), reason))));
        if (names.size() <= MAX_DECOMPOSED) {
            Map<String, Quantity<List<TableCell>>> columns = new LinkedHashMap<>();
            IntStream.range(0, names.size())
                    .forEach(i -> columns.put(
                            names.get(i), Tables.column(analyses.get(i).eigen().stableStage(), Numbers::rough)));
            blocks.addAll(
                    Tables.byStage(study, "Scenario structures", "The stable stage distribution in each", columns));
            for (int i = 0; i < differences.size(); i++) {
                Ltre ltre = differences.get(i);
                if (ltre.changesNothing()) {
                    blocks.add(new Block.Note(Words.quoted(ltre.treatment()) + " has the same matrix as "
                            + Words.quoted(ltre.reference()) + "."));
                    continue;
                }
                blocks.addAll(decomposition(ltre));
                if (!exact.isEmpty()) {
                    blocks.add(new LtreTables(study).exact(exact.get(i)));
                }
            }
        }
        return blocks;
    }

    private static List<Block> decomposition(Ltre ltre) {
        List<Block> blocks = new ArrayList<>(List.of(new Block.Heading("Why λ in " + Words.quoted(ltre.treatment())
                + " differs from " + Words.quoted(ltre.reference()) + " by " + Numbers.brief(ltre.difference()))));
        boolean hasParameters = ltre.byParameter()
                .fold(
                        shares -> shares.stream()
                                .anyMatch(share -> share.cause() instanceof PerturbationTarget.OfParameter),
                        reason -> ltre.byArc().optional().isPresent());
        if (hasParameters) {
            blocks.add(Tables.orReason(
                    "The split by parameter", ltre.byParameter().map(shares -> table("By parameter", ltre, shares))));
        }
        blocks.add(Tables.orReason("The split by arc", ltre.byArc().map(shares -> table("By arc", ltre, shares))));
        (hasParameters ? ltre.byParameter() : ltre.byArc())
                .optional()
                .filter(shares -> shares.size() > 1)
                .map(shares -> shares.stream().limit(MAX_LISTED).toList())
                .ifPresent(shares -> blocks.add(new Block.Plots(List.of(SignedBars.of(
                        "LTRE contributions",
                        "What each change adds to λ, from " + Words.quoted(ltre.reference()) + " to "
                                + Words.quoted(ltre.treatment()) + ".",
                        shares.stream().map(share -> share.cause().label()).toList(),
                        shares.stream().map(Ltre.Share::contribution).toList(),
                        "Contribution to λ",
                        Numbers::rough)))));
        return blocks;
    }

    private static Block table(String name, Ltre ltre, List<Ltre.Share> shares) {
        List<List<TableCell>> rows = new ArrayList<>();
        shares.stream()
                .limit(MAX_LISTED)
                .forEach(share -> rows.add(List.of(
                        TableCell.words(share.cause().label()),
                        TableCell.of(share.from(), Numbers::brief),
                        TableCell.of(share.to(), Numbers::brief),
                        TableCell.of(share.contribution(), Numbers::rough))));
        if (shares.size() > MAX_LISTED) {
            rows.add(sumRow(
                    shares.size() - MAX_LISTED + " others", Ltre.sum(shares.subList(MAX_LISTED, shares.size()))));
        }
        rows.add(sumRow("remainder", ltre.remainder(shares)));
        return new Block.Table(
                name,
                "The contributions to that difference, " + name.toLowerCase(Locale.ROOT),
                Tables.headings(name, "From", "To", "Contribution"),
                rows);
    }

    private static List<TableCell> sumRow(String label, double value) {
        return List.of(
                TableCell.words(label),
                TableCell.number(""),
                TableCell.number(""),
                TableCell.of(value, Numbers::rough));
    }

    @Override
    public List<String> conclusions() {
        IntFunction<String> growth =
                i -> Numbers.growthRate(analyses.get(i).eigen().lambda()) + " in "
                        + Words.quoted(variants.get(i).name());
        List<Integer> ranked = IntStream.range(0, variants.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> analyses.get(i).eigen().lambda()))
                .toList();
        int least = ranked.get(0);
        int most = ranked.get(ranked.size() - 1);
        return analyses.get(least).eigen().lambda()
                        == analyses.get(most).eigen().lambda()
                ? List.of()
                : List.of(
                        "Among the scenarios, λ runs from " + growth.apply(least) + " to " + growth.apply(most) + ".");
    }

    /** The first difference also stands at the top, where a script that compares two looks for it. */
    @Override
    public JsonRecord json() {
        return json(0).put(
                        "scenarios",
                        IntStream.range(0, variants.size())
                                .mapToObj(i -> Json.measures(variants.get(i).name(), analyses.get(i))
                                        .put("name", variants.get(i).name())
                                        .withReasons())
                                .toList())
                .put(
                        "comparisons",
                        IntStream.range(0, differences.size())
                                .mapToObj(i -> json(i).withReasons())
                                .toList());
    }

    private static JsonRecord json(Ltre ltre) {
        Function<List<Ltre.Share>, List<JsonRecord>> listed = shares -> shares.stream()
                .map(share -> new JsonRecord()
                        .put("name", share.cause().label())
                        .put("from", share.from())
                        .put("to", share.to())
                        .put("contribution", share.contribution()))
                .toList();
        return new JsonRecord()
                .put("reference", ltre.reference())
                .put("treatment", ltre.treatment())
                .put("lambdaDifference", ltre.difference())
                .quantity("contributions", ltre.byEntry())
                .quantity("sum", ltre.byArc().map(Ltre::sum))
                .quantity("remainder", ltre.byArc().map(ltre::remainder))
                .quantity("byArc", ltre.byArc().map(listed))
                .quantity("byParameter", ltre.byParameter().map(listed))
                .quantity("parameterRemainder", ltre.byParameter().map(ltre::remainder));
    }

    private JsonRecord json(int comparison) {
        JsonRecord json = json(differences.get(comparison));
        return exact.isEmpty()
                ? json
                : json.quantity("exact", exact.get(comparison).map(new LtreTables(study)::json));
    }
}
