package org.perron.report.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.perron.analysis.Quantity;
import org.perron.analysis.stochastic.Interval;
import org.perron.analysis.structure.Structure;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.Sample;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.Transition;
import org.perron.model.query.SampleSizes;
import org.perron.model.scenario.ScenarioModel;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;
import org.perron.report.summary.Summary;
import org.perron.study.ChartData;
import org.perron.study.Estimate;
import org.perron.study.JsonBuilder;
import org.perron.study.Medium;
import org.perron.study.Presentation;
import org.perron.study.TableBuilder;
import org.perron.study.engine.ModelStudy;

/** The tables of a model that was estimated from counts. */
public final class SampleTables {
    public static final String ASSUMPTION =
            "Each rate is a proportion of the individuals that were followed. This assumes that every survivor is found. If some are missed, survival and λ are too low.";

    private static final int MAX_CHARTED = 40;

    private SampleTables() {}

    /** The model must have no errors. */
    public static List<Block> of(ModelStudy study) {
        return BlockPresentation.of(study, Medium.PAGE, out -> present(study, out));
    }

    public static void present(ModelStudy study, Presentation out) {
        out.table("Counts", "Each rate with its counts and 95% limits", table -> {
            table.textColumns("Transition or fertility").numberColumns("Counts", "Rate", "Lower", "Upper");
            for (Arc arc : study.model().getArcs()) {
                SampleSizes.of(arc.getSource())
                        .ifPresent(sample ->
                                addRow(arc, study.evaluation().rate(arc).orElseThrow(), sample, table));
            }
        });
        if (sampled(study).isEmpty() || !Summary.of(study).orElseThrow().hasGrowthRate()) {
            return;
        }
        out.table("Years", "The sample size and λ of each year or site", table -> {
            table.textColumns("Scenario").numberColumns("Individuals", "λ");
            for (Scenario scenario : sampled(study)) {
                double individuals = scenario.getSamples().stream()
                        .mapToDouble(Sample::getSize)
                        .sum();
                table.row().text(Words.name(scenario)).number(individuals, Numbers::readable);
                table.number(lambda(study, scenario), Numbers::growthRate);
            }
        });
    }

    /** Each sampled transition with its limits. Fertilities have another scale. */
    public static void presentChart(ModelStudy study, Presentation out) {
        List<ChartData.Point> points = new ArrayList<>();
        for (Arc arc : study.model().getArcs()) {
            Optional<Sample> sample = SampleSizes.of(arc.getSource());
            if (arc instanceof Transition && sample.isPresent()) {
                double rate = study.evaluation().rate(arc).orElseThrow();
                Interval limits = SampleSizes.interval(arc, rate, sample.get());
                points.add(new ChartData.Point(ends(arc), new Estimate(limits.low(), rate, limits.high())));
            }
        }
        if (!points.isEmpty() && points.size() <= MAX_CHARTED) {
            out.chart(
                    "Transition probabilities",
                    "Each transition probability, with its 95% limits.",
                    Quantity.of(new ChartData.Points("Probability", points)));
        }
    }

    private static String ends(Arc arc) {
        return Words.name(arc.getSource()) + " → " + Words.name(arc.getTarget());
    }

    /** As released, an undefined λ is null without a reason. */
    public static <J extends JsonBuilder> J withYears(J json, ModelStudy study) {
        json.list("years", sampled(study), (scenario, year) -> {
            year.text("name", scenario.getName());
            year.number("lambda", lambda(study, scenario).optional().orElse(Double.NaN));
        });
        return json;
    }

    private static List<Scenario> sampled(ModelStudy study) {
        return study.base().getScenarios().stream()
                .filter(scenario -> !scenario.getSamples().isEmpty())
                .toList();
    }

    private static Quantity<Double> lambda(ModelStudy study, Scenario scenario) {
        return ScenarioModel.of(
                        study.base(), scenario.getName(), study.evaluation().time())
                .map(year -> Structure.of(year.rates().projection()).growthRate());
    }

    private static void addRow(Arc arc, double rate, Sample sample, TableBuilder table) {
        Interval limits = SampleSizes.interval(arc, rate, sample);
        table.row().text(ends(arc) + (arc instanceof Transition ? "" : " (offspring)"));
        table.text(SampleSizes.counts(arc, rate, sample)).numbers(Numbers::rough, rate, limits.low(), limits.high());
    }
}
