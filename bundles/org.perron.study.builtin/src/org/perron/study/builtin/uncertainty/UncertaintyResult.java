package org.perron.study.builtin.uncertainty;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.stochastic.Interval;
import org.perron.analysis.stochastic.ParameterUncertainty;
import org.perron.model.lifecycle.Sample;
import org.perron.model.lifecycle.Stage;
import org.perron.model.scenario.CountedGrowth;
import org.perron.model.scenario.Distributions;
import org.perron.model.scenario.RateDraws;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;
import org.perron.report.summary.SupportedDigits;
import org.perron.study.ChartData;
import org.perron.study.JsonBuilder;
import org.perron.study.Medium;
import org.perron.study.Presentation;
import org.perron.study.builtin.Intervals;
import org.perron.study.builtin.Values;
import org.perron.study.engine.JsonRecord;
import org.perron.study.engine.ModelStudy;

/** What the distributions of the parameters, and the sizes of the samples, leave uncertain. */
record UncertaintyResult(ModelStudy study, RateDraws inputs, int runs, long seed, ParameterUncertainty uncertainty) {
    private static final int MAX_LISTED = 20;

    /** A smaller share of the variance cannot be told from none. */
    private static final double NOISE = 0.02;

    void present(Presentation out) {
        String leftOut = uncertainty.impossible() == 0
                ? ""
                : " This leaves out " + Words.count(uncertainty.impossible(), "draw") + " with an impossible rate.";
        DoubleFunction<String> rate = SupportedDigits.growthRate(lambda());
        DoubleFunction<String> chance = SupportedDigits.percent(uncertainty.decline());
        String answer = "Allowing for the uncertainty of the rates, λ is " + Intervals.words(lambda(), rate)
                + ", and the probability that it is below 1 is "
                + chance.apply(uncertainty.decline().estimate()) + ".";
        out.riskConclusion(answer + leftOut);
        if (out.medium() == Medium.BRIEF) {
            return;
        }
        out.paragraph(answer);
        List<Integer> ranked = largestFirst(uncertainty.importance(), share -> share);
        out.interval("lambda", "Median λ", Quantity.of(Intervals.estimate(lambda())), rate, "95% limits");
        out.interval(
                "netReproductiveRate",
                "Median R0",
                netReproductiveRate().map(Intervals::estimate),
                Numbers::rough,
                "95% limits");
        out.interval(
                "declineProbability",
                "Probability that λ < 1",
                Quantity.of(Intervals.estimate(uncertainty.decline())),
                chance,
                Intervals.SIMULATION_ERROR);
        presentDraws(ranked.get(0), out);
        presentCharts(ranked, out);
        if (out.medium() != Medium.REPORT || !study.hasSingleRate()) {
            presentElasticities(out);
        }
        out.json(this::addInputs);
    }

    /** A series of counts has exact limits, which the draws only approach. */
    private Interval lambda() {
        return CountedGrowth.asEstimated(study.evaluation())
                .map(growth -> growth.fit().medianGrowthRate())
                .orElse(uncertainty.lambda());
    }

    /** Undefined, as the model's own is, if survival and births are not known apart. */
    private Quantity<Interval> netReproductiveRate() {
        return study.matrixAnalysis()
                .flatMap(analysis -> analysis.rates().survival())
                .flatMap(known -> uncertainty.netReproductiveRate());
    }

    private static <T> List<Integer> largestFirst(List<T> items, ToDoubleFunction<T> size) {
        return Values.indices(items.size()).stream()
                .sorted(Comparator.comparingDouble(i -> -size.applyAsDouble(items.get(i))))
                .limit(MAX_LISTED)
                .toList();
    }

    private void presentDraws(int mostImportant, Presentation out) {
        String matters = " The uncertainty of " + Words.quoted(names().get(mostImportant)) + " matters most.";
        out.paragraph("The results come from " + Words.count(runs, "independent draw") + " of " + drawn()
                + ", with random seed " + seed + "."
                + (names().size() > 1 && uncertainty.importance().get(mostImportant) > 0 ? matters : ""));
        mostWorthSampling()
                .ifPresent(stage -> out.paragraph("The stage most worth sampling further is " + Words.quoted(stage)
                        + ": sampling one more individual there would reduce the uncertainty of λ most."));
        if (uncertainty.impossible() > 0) {
            out.remark("Draws with an impossible rate were left out (" + Numbers.whole(uncertainty.impossible())
                    + "). This biases the results.");
        }
        if (uncertainty.survivalAboveOne() > 0) {
            out.remark("In " + Words.count(uncertainty.survivalAboveOne(), "draw")
                    + ", the survival of a stage was above 1. These draws were kept.");
        }
    }

    private void presentCharts(List<Integer> ranked, Presentation out) {
        double[] percentiles = Values.array(uncertainty.lambdas());
        double[] chances = Values.array(Values.indices(percentiles.length), i -> (i + 1) / 100.0);
        List<ChartData.Line> cumulative = List.of(new ChartData.Line("chance", percentiles, chances));
        out.chart(
                "The distribution of λ",
                "The cumulative probability distribution of λ.",
                Quantity.of(new ChartData.Lines("λ", "Cumulative probability", cumulative)));
        if (ranked.size() == 1 && out.medium() == Medium.REPORT) {
            return;
        }
        List<String> names = ranked.stream().map(names()::get).toList();
        double[] shares = Values.array(ranked, uncertainty.importance()::get);
        String input = inputs.samples().isEmpty() ? "parameter" : "parameter or sampled stage";
        out.chart(
                "Variance decomposition",
                "The share of the variance of λ that is due to each " + input + ".",
                Quantity.of(new ChartData.Bars(
                        "Share of the variance", names, shares, share -> Numbers.percent(share, 2))));
    }

    /** The table has the largest, and the JSON all in the order of the entries. */
    private void presentElasticities(Presentation out) {
        List<String> stages = study.stageNames();
        List<Matrix.Place> entries = Distributions.entries(study.evaluation());
        IntFunction<String> from = i -> stages.get(entries.get(i).column());
        IntFunction<String> to = i -> stages.get(entries.get(i).row());
        Quantity<List<Interval>> found = uncertainty.elasticity();
        out.json(json -> json.list("elasticity", found.map(all -> Values.indices(all.size())), (i, item) -> {
            JsonRecord.addInterval(found.orElseThrow().get(i), item);
            item.text("from", from.apply(i)).text("to", to.apply(i));
        }));
        if (out.valueOrReason("The interval of each elasticity", found).isEmpty()) {
            return;
        }
        out.table("Uncertain elasticities", "The largest elasticities, with their 95% limits", table -> {
            table.textColumns("Entry").numberColumns("Lower", "Median", "Upper");
            for (int i : largestFirst(found.orElseThrow(), Interval::estimate)) {
                Interval limits = found.orElseThrow().get(i);
                table.row().text(from.apply(i) + " → " + to.apply(i));
                table.numbers(Numbers::rough, limits.low(), limits.estimate(), limits.high());
            }
        });
    }

    private void addInputs(JsonBuilder json) {
        List<String> names = names();
        List<Double> shares = uncertainty.importance();
        int parameters = inputs.parameters().size();
        json.list(
                "importance",
                Values.indices(parameters),
                (i, item) -> item.text("name", names.get(i)).number("share", shares.get(i)));
        json.list("samples", Values.indices(inputs.samples().size()), (i, item) -> {
            item.text("name", names.get(parameters + i))
                    .number("size", inputs.samples().get(i).getSize());
            item.number("share", shares.get(parameters + i));
        });
        mostWorthSampling()
                .ifPresentOrElse(
                        stage -> json.text("mostWorthSampling", Words.name(stage)),
                        () -> json.none("mostWorthSampling"));
        json.number("impossibleDraws", uncertainty.impossible())
                .number("drawsWithSurvivalAboveOne", uncertainty.survivalAboveOne());
        json.number("runs", runs).number("seed", seed);
    }

    /** Of the parameters and then of the sampled stages, which is the order of their importance values. */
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
        List<String> parts = new ArrayList<>();
        inputs.parameters()
                .forEach(parameter -> parts.add(parameter.getName() + " (" + Distributions.text(parameter) + ")"));
        if (!inputs.samples().isEmpty()) {
            parts.add(samples);
        }
        return Words.list(parts);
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
