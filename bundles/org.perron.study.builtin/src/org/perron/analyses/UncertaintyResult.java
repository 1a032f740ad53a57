package org.perron.analyses;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.stochastic.Interval;
import org.perron.analysis.stochastic.ParameterUncertainty;
import org.perron.io.sheet.TableCell;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.Sample;
import org.perron.model.lifecycle.Stage;
import org.perron.model.scenario.Distributions;
import org.perron.model.scenario.RateDraws;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;
import org.perron.report.chart.Curves;
import org.perron.report.chart.SignedBars;
import org.perron.report.content.Block;
import org.perron.report.content.Medium;
import org.perron.report.content.Tables;
import org.perron.report.summary.Fact;
import org.perron.study.engine.JsonRecord;
import org.perron.study.engine.ModelStudy;

/** What the distributions of the parameters, and the sizes of the samples, leave uncertain. */
record UncertaintyResult(ModelStudy study, RateDraws inputs, int runs, long seed, ParameterUncertainty uncertainty)
        implements BuiltInResult {
    private static final int MAX_LISTED = 20;

    /** A smaller share of the variance cannot be told from none. */
    private static final double NOISE = 0.02;

    @Override
    public List<Block> blocks(Medium medium) {
        List<String> names = names();
        List<Integer> ranked = IntStream.range(0, names.size())
                .boxed()
                .sorted(Comparator.comparing(i -> -uncertainty.importance().get(i)))
                .limit(MAX_LISTED)
                .toList();
        List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph(Words.count(runs, "independent draw")
                + " from seed " + seed + ", of "
                + drawn()
                + "."
                + (uncertainty.importance().get(ranked.get(0)) > 0
                        ? " The uncertainty of " + Words.quoted(names.get(ranked.get(0))) + " matters most."
                        : ""))));
        mostWorthSampling()
                .ifPresent(stage -> blocks.add(new Block.Paragraph("The stage most worth sampling further is "
                        + Words.quoted(stage) + ": one more individual there narrows λ most.")));
        if (uncertainty.impossible() > 0) {
            blocks.add(new Block.Note(uncertainty.impossible()
                    + " draws made a rate impossible and were left out, which biases the rest."));
        }
        if (uncertainty.survivalAboveOne() > 0) {
            blocks.add(new Block.Note("In " + uncertainty.survivalAboveOne()
                    + " draws the survival of some stage was above 1. They were kept."));
        }
        DoubleFunction<String> percent = share -> Numbers.percent(share, 3);
        blocks.add(new Block.Facts(List.of(
                Intervals.fact("Median λ", Quantity.of(uncertainty.lambda()), Numbers::growthRate),
                Intervals.fact("Median R0", uncertainty.netReproductiveRate(), Numbers::brief),
                Fact.of(
                        "Probability that λ < 1",
                        Quantity.of(uncertainty.decline().estimate()),
                        percent,
                        Intervals.simulationError(uncertainty.decline(), percent)))));
        blocks.add(new Block.Plots(List.of(
                Curves.cumulative(uncertainty.lambdas()),
                SignedBars.of(
                        "Variance decomposition",
                        "The share of the variance of λ that knowing each "
                                + (inputs.samples().isEmpty() ? "parameter" : "one’s rates") + " would remove.",
                        ranked.stream().map(names::get).toList(),
                        ranked.stream().map(uncertainty.importance()::get).toList(),
                        "Share of the variance",
                        share -> Numbers.percent(share, 2)))));
        blocks.add(Tables.orReason(
                "The interval of each elasticity", uncertainty.elasticity().map(this::elasticities)));
        return blocks;
    }

    private Block elasticities(List<Interval> intervals) {
        List<Matrix.Place> entries = Distributions.entries(study.evaluation());
        List<String> stages = study.stageNames();
        return new Block.Table(
                "Uncertain elasticities",
                "The largest elasticities, with their 95% limits",
                Tables.headings("Entry", "Lower", "Median", "Upper"),
                IntStream.range(0, entries.size())
                        .boxed()
                        .sorted(Comparator.comparing(i -> -intervals.get(i).estimate()))
                        .limit(MAX_LISTED)
                        .map(i -> Stream.concat(
                                        Stream.of(TableCell.words(stages.get(
                                                        entries.get(i).column()) + " → "
                                                + stages.get(entries.get(i).row()))),
                                        Stream.of(
                                                        intervals.get(i).low(),
                                                        intervals.get(i).estimate(),
                                                        intervals.get(i).high())
                                                .map(value -> TableCell.of(value, Numbers::rough)))
                                .toList())
                        .toList());
    }

    @Override
    public boolean isAboutRisk() {
        return true;
    }

    @Override
    public List<String> conclusions() {
        return List.of("Allowing for the uncertainty of the rates, λ is "
                + Intervals.words(uncertainty.lambda(), Numbers::growthRate) + ", and the chance that it is below 1 is "
                + Numbers.percent(uncertainty.decline().estimate(), 2) + "."
                + (uncertainty.impossible() > 0
                        ? " That leaves out " + Words.count(uncertainty.impossible(), "draw")
                                + " with an impossible rate."
                        : ""));
    }

    @Override
    public JsonRecord json() {
        List<Parameter> parameters = inputs.parameters();
        List<Matrix.Place> entries = Distributions.entries(study.evaluation());
        return new JsonRecord()
                .put("lambda", JsonRecord.of(uncertainty.lambda()))
                .quantity(
                        "netReproductiveRate", uncertainty.netReproductiveRate().map(JsonRecord::of))
                .put("declineProbability", JsonRecord.of(uncertainty.decline()))
                .quantity(
                        "elasticity",
                        uncertainty
                                .elasticity()
                                .map(intervals -> IntStream.range(0, entries.size())
                                        .mapToObj(i -> JsonRecord.of(intervals.get(i))
                                                .put(
                                                        "from",
                                                        study.stageNames()
                                                                .get(entries.get(i)
                                                                        .column()))
                                                .put(
                                                        "to",
                                                        study.stageNames()
                                                                .get(entries.get(i)
                                                                        .row())))
                                        .toList()))
                .put(
                        "importance",
                        IntStream.range(0, parameters.size())
                                .mapToObj(i -> new JsonRecord()
                                        .put("name", parameters.get(i).getName())
                                        .put("share", uncertainty.importance().get(i)))
                                .toList())
                .put(
                        "samples",
                        IntStream.range(0, inputs.samples().size())
                                .mapToObj(i -> new JsonRecord()
                                        .put("name", names().get(parameters.size() + i))
                                        .put("size", inputs.samples().get(i).getSize())
                                        .put("share", uncertainty.importance().get(parameters.size() + i)))
                                .toList())
                .put("mostWorthSampling", mostWorthSampling().map(Words::name).orElse(null))
                .put("impossibleDraws", uncertainty.impossible())
                .put("drawsWithSurvivalAboveOne", uncertainty.survivalAboveOne())
                .put("runs", runs)
                .put("seed", seed);
    }

    private List<String> names() {
        return Stream.concat(
                        inputs.parameters().stream(), inputs.samples().stream().map(Sample::getStage))
                .map(Words::name)
                .toList();
    }

    private String drawn() {
        String samples = switch (inputs.method()) {
            case WITHIN_STAGES -> "the individuals of each stage, by the bootstrap";
            case OVERALL -> "all individuals together, by the bootstrap";
            case POSTERIOR -> "each stage’s rates, from Dirichlet and gamma posteriors";
        };
        return Words.list(Stream.concat(
                        inputs.parameters().stream()
                                .map(parameter -> parameter.getName() + " (" + Distributions.text(parameter) + ")"),
                        Stream.of(samples).filter(any -> !inputs.samples().isEmpty()))
                .toList());
    }

    /** A stage's part V of the variance goes as 1/n, so one more individual removes V / (n + 1). */
    private Optional<Stage> mostWorthSampling() {
        List<Sample> samples = inputs.samples();
        List<Double> shares = uncertainty
                .importance()
                .subList(inputs.parameters().size(), uncertainty.importance().size());
        return IntStream.range(0, samples.size())
                .filter(i -> shares.get(i) > NOISE)
                .boxed()
                .max(Comparator.comparing(i -> shares.get(i)
                        / (samples.get(i).getSize() + samples.get(i).getPriorWeight() + 1)))
                .map(i -> samples.get(i).getStage());
    }
}
