package org.perron.study.builtin.risk;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import org.perron.analysis.Quantity;
import org.perron.analysis.stochastic.Interval;
import org.perron.analysis.stochastic.StochasticProjection;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.query.Elements;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;
import org.perron.report.summary.ManagementWords;
import org.perron.report.summary.SupportedDigits;
import org.perron.study.ChartData;
import org.perron.study.JsonBuilder;
import org.perron.study.Medium;
import org.perron.study.Presentation;
import org.perron.study.TableBuilder;
import org.perron.study.builtin.Intervals;
import org.perron.study.builtin.Values;
import org.perron.study.engine.JsonRecord;
import org.perron.study.engine.ModelStudy;

/** Management plans side by side. Each is compared with the first. */
record PlansResult(List<Plan> plans, List<String> warnings) {
    private static final int CHART_HEIGHT = 290;

    record Plan(String name, Simulation simulation, RiskEstimate estimate) {
        RiskFacts facts() {
            return new RiskFacts(simulation, estimate);
        }

        String title() {
            return simulation.study().isScenario() ? name : ManagementWords.CURRENT;
        }

        /** Empty for current management. */
        Optional<Scenario> scenario() {
            return Elements.find(name, simulation.study().base().getScenarios());
        }

        String management() {
            ModelStudy study = simulation.study();
            return new ManagementWords(study.base(), study.timescale()).describe(scenario());
        }

        String inSentence() {
            return simulation.study().isScenario() ? Words.quoted(name) : "current management";
        }
    }

    static PlansResult of(List<Plan> plans) {
        Set<String> warnings = new LinkedHashSet<>();
        for (Plan plan : plans) {
            warnings.addAll(RiskWarnings.of(plan.simulation(), Optional.of(plan.estimate())));
            boolean sameRuns =
                    plan.estimate().atEstimates().equals(plans.get(0).estimate().atEstimates());
            if (plan != plans.get(0) && sameRuns && RiskWarnings.changesAnyYear(plan.simulation())) {
                warnings.add("The plan " + Words.quoted(plan.name())
                        + " changes nothing in these runs: they are exactly those of "
                        + plans.get(0).inSentence() + ".");
            }
        }
        return new PlansResult(plans, List.copyOf(warnings));
    }

    void present(Presentation out) {
        List<String> conclusions = conclusions();
        conclusions.forEach(out::riskConclusion);
        first().facts().presentAssumptions(out);
        plans.forEach(plan -> out.assumption(ManagementWords.label(plan.scenario()), plan.management()));
        if (out.medium() == Medium.BRIEF) {
            warnings.forEach(out::warning);
            presentRisks(out);
            presentOutcomes(out);
            presentCurves(out);
            presentMissingCategories(out);
            return;
        }
        // On a page, the chart would not be in view after a sentence for each plan.
        boolean shortAnswer = out.medium() == Medium.PAGE && plans.size() > 2;
        out.paragraph(
                shortAnswer
                        ? "Under " + first().inSentence() + ", the risk is "
                                + compared(first()).risk() + ". " + lowestRisk()
                        : String.join(" ", conclusions));
        warnings.forEach(out::warning);
        presentRisks(out);
        presentCurves(out);
        presentOutcomes(out);
        presentMissingCategories(out);
        presentChanges(out);
        out.json(json -> first().simulation().options().addTo(json.list("plans", plans, this::addPlan)));
        RiskFacts.presentStartAndThreshold(first().simulation(), out);
        out.paragraph(first().facts().setting());
    }

    private void addPlan(Plan plan, JsonBuilder json) {
        StochasticProjection projection = plan.estimate().atEstimates();
        plan.facts().addTo(json.text("name", plan.name()));
        if (plan == first()) {
            json.none("difference");
        } else {
            Interval atEstimates = projection.riskBeyond(first().estimate().atEstimates());
            json.object("difference", members -> JsonRecord.addInterval(atEstimates, members));
            if (isUncertain()) {
                json.object("differenceInterval", difference(plan, first()), JsonRecord::addInterval);
            }
        }
        json.numbers("riskByStep", Values.array(projection.riskByStep()));
    }

    private Plan first() {
        return plans.get(0);
    }

    /** Plans are compared with parameter uncertainty only if all have it. */
    private boolean isUncertain() {
        return plans.stream().allMatch(plan -> plan.estimate().withUncertainty().isPresent());
    }

    private RiskEstimate compared(Plan plan) {
        return isUncertain()
                ? plan.estimate()
                : new RiskEstimate(plan.estimate().atEstimates(), Optional.empty());
    }

    private Quantity<Interval> difference(Plan plan, Plan other) {
        if (isUncertain()) {
            return plan.estimate()
                    .withUncertainty()
                    .orElseThrow()
                    .riskBeyond(other.estimate().withUncertainty().orElseThrow());
        }
        return Quantity.of(
                plan.estimate().atEstimates().riskBeyond(other.estimate().atEstimates()));
    }

    /** Each plan against the first, and then the best of all. */
    private List<String> conclusions() {
        List<String> sentences = new ArrayList<>();
        plans.stream().skip(1).map(this::againstFirst).forEach(sentences::add);
        if (plans.size() > 2) {
            sentences.add(lowestRisk());
        }
        return sentences;
    }

    private String againstFirst(Plan plan) {
        String risks = "The risk is " + compared(plan).risk() + " under " + plan.inSentence() + ", compared with "
                + compared(first()).risk() + " under " + first().inSentence() + ". ";
        Optional<Interval> gap = difference(plan, first()).optional().filter(this::isClear);
        if (gap.isEmpty()) {
            return risks + evidence() + " show no clear difference.";
        }
        Interval found = gap.get();
        boolean lower = found.high() <= 0;
        DoubleFunction<String> points = SupportedDigits.points(found);
        String range = lower ? points.apply(-found.high()) + " to " + points.apply(-found.low()) : limits(found);
        return risks + "That is " + points.apply(Math.abs(found.estimate())) + " percentage points "
                + (lower ? "lower" : "higher") + " (" + limitsName() + ": " + range + ").";
    }

    private String lowestRisk() {
        List<Plan> ranked = plans.stream()
                .sorted(Comparator.comparingDouble(
                        plan -> compared(plan).leading().finalRisk().estimate()))
                .toList();
        Plan best = ranked.get(0);
        Plan next = ranked.get(1);
        String lowest = "Of all the options, " + best.inSentence() + " has the lowest risk: "
                + compared(best).riskWithLimits() + ".";
        if (difference(next, best).optional().filter(this::isClear).isPresent()) {
            return lowest;
        }
        return lowest + " " + evidence() + " show no clear difference from " + next.inSentence() + ".";
    }

    /** A range over draws may end at 0, since some draws give both plans the same risk. */
    private boolean isClear(Interval gap) {
        if (isUncertain()) {
            return gap.low() >= 0 && gap.high() > 0 || gap.high() <= 0 && gap.low() < 0;
        }
        return gap.low() > 0 || gap.high() < 0;
    }

    private String evidence() {
        return isUncertain() ? "The data" : "These runs";
    }

    private String limitsName() {
        return isUncertain() ? "95% range from parameter uncertainty" : "95% limits of simulation error";
    }

    private void presentRisks(Presentation out) {

        String caption = "The risk " + RiskFacts.event(first().simulation()) + ". Differences from "
                + first().inSentence() + " are in percentage points, with the " + limitsName();
        out.table("Plans", caption, table -> {
            table.textColumns("Plan").numberColumns("Risk", "Difference", "Limits");
            if (isUncertain()) {
                table.numberColumns("If rates were exact");
            }
            plans.forEach(plan -> addRisk(plan, table));
        });
    }

    private void addRisk(Plan plan, TableBuilder table) {
        Optional<Interval> gap =
                plan == first() ? Optional.empty() : difference(plan, first()).optional();
        table.row().text(plan.simulation().study().isScenario() ? plan.name() : "Current");
        table.number(compared(plan).leading().finalRisk().estimate(), compared(plan)::percent);
        if (gap.isPresent()) {
            table.number(gap.get().estimate(), SupportedDigits.points(gap.get()))
                    .text(limits(gap.get()));
        } else {
            table.text("").text("");
        }
        if (isUncertain()) {
            table.number(plan.estimate().atEstimates().finalRisk().estimate(), plan.estimate()::percentAtEstimates);
        }
    }

    private void presentCurves(Presentation out) {
        List<ChartData.Line> lines = new ArrayList<>();
        for (Plan plan : plans) {
            StochasticProjection projection = compared(plan).leading();
            double[] percentages = Values.array(projection.risk(), risk -> 100 * risk.estimate());
            lines.add(new ChartData.Line(plan.title(), plan.simulation().timesOf(projection), percentages));
        }
        String time = first().simulation().study().timescale().axisLabel();
        out.chart(
                "Risk under each plan",
                "The cumulative risk of falling below the threshold. All plans are simulated with the same random years.",
                Quantity.of(new ChartData.Lines(time, "Risk in %", lines, List.of(), CHART_HEIGHT)));
    }

    /** A column is left out if no plan has anything for it. */
    private void presentOutcomes(Presentation out) {
        boolean hasYield = plans.stream()
                .anyMatch(
                        plan -> compared(plan).leading().meanYield().optional().orElse(0.0) > 0);
        boolean hasCategory =
                plans.stream().anyMatch(plan -> category(plan).optional().isPresent());
        List<String> columns = new ArrayList<>(List.of("Minimum"));
        List<String> meanings = new ArrayList<>(List.of("The expected minimum abundance"));
        if (hasYield) {
            columns.add("Yield");
            meanings.add("the mean number removed per "
                    + first().simulation().study().timescale().stepNoun());
        }
        if (hasCategory) {
            columns.add("Category");
            meanings.add("the category under IUCN criterion E");
        }
        out.table("Plan outcomes", Words.list(meanings), table -> {
            table.textColumns("Plan").numberColumns(columns.toArray(String[]::new));
            for (Plan plan : plans) {
                StochasticProjection projection = compared(plan).leading();
                table.row().text(plan.title()).number(projection.expectedMinimum(), Numbers::rough);
                if (hasYield) {
                    table.number(projection.meanYield(), Numbers::rough);
                }
                if (hasCategory) {
                    table.text(category(plan).optional().orElse("undefined"));
                }
            }
        });
    }

    private Quantity<String> category(Plan plan) {
        return plan.facts().category(compared(plan).leading());
    }

    private void presentMissingCategories(Presentation out) {
        plans.stream()
                .flatMap(plan -> category(plan).whyUndefined().stream())
                .distinct()
                .forEach(reason -> out.remark("The IUCN category is undefined because " + reason + "."));
    }

    private void presentChanges(Presentation out) {
        out.table("Plan rules", "What each plan does", table -> {
            table.textColumns("Plan", "Management");
            plans.forEach(plan -> table.row().text(plan.title()).text(plan.management()));
        });
    }

    private static String limits(Interval difference) {
        return Intervals.range(difference, SupportedDigits.points(difference));
    }
}
