package org.perron.study.builtin.risk;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.perron.analysis.Quantity;
import org.perron.analysis.stochastic.Interval;
import org.perron.analysis.stochastic.StochasticProjection;
import org.perron.model.edit.Rates;
import org.perron.model.lifecycle.ArcOverride;
import org.perron.model.lifecycle.ManagementAction;
import org.perron.model.lifecycle.ParameterOverride;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.ValueOverride;
import org.perron.model.query.Elements;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;
import org.perron.study.ChartData;
import org.perron.study.JsonBuilder;
import org.perron.study.Medium;
import org.perron.study.Presentation;
import org.perron.study.TableBuilder;
import org.perron.study.builtin.Values;
import org.perron.study.engine.JsonRecord;
import org.perron.study.engine.ModelStudy;
import org.perron.study.perturbation.PerturbationTarget;

/** Management plans side by side. Each is compared with the first. */
record PlansResult(List<Plan> plans, List<String> warnings) {
    private static final int CHART_HEIGHT = 290;

    record Plan(String name, Simulation simulation, RiskEstimate estimate) {
        RiskFacts facts() {
            return new RiskFacts(simulation, estimate);
        }

        String title() {
            return simulation.study().isScenario() ? name : "Current management";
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
        out.riskConclusion(verdict());
        if (out.medium() == Medium.BRIEF) {
            warnings.forEach(out::warning);
            presentChanges(out);
            presentRisks(out);
            presentOutcomes(out);
            presentCurves(out);
            presentMissingCategories(out);
            return;
        }
        out.paragraph(verdict());
        warnings.forEach(out::warning);
        presentRisks(out);
        presentCurves(out);
        presentOutcomes(out);
        presentMissingCategories(out);
        presentChanges(out);
        out.json(json -> first().simulation().options().addTo(json.list("plans", plans, this::addPlan)));
        RiskFacts.presentStartAndThreshold(first().simulation(), out);
        out.paragraph("For each plan: " + first().facts().setting());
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

    private String verdict() {
        List<Plan> ranked = plans.stream()
                .sorted(Comparator.comparingDouble(
                        plan -> compared(plan).leading().finalRisk().estimate()))
                .toList();
        Plan best = ranked.get(0);
        Plan next = ranked.get(1);
        String lowest = "Of the management plans, " + best.inSentence() + " has the lowest risk: "
                + compared(best).riskWithLimits() + ".";
        Optional<Interval> gap = difference(next, best).optional();
        boolean clear = gap.filter(found -> isUncertain() ? found.low() >= 0 && found.high() > 0 : found.low() > 0)
                .isPresent();
        if (!clear) {
            return lowest + " That of " + next.inSentence() + " is "
                    + compared(next).risk() + ", and " + (isUncertain() ? "the data" : "these runs")
                    + " cannot tell the two apart.";
        }
        return lowest + " That of " + next.inSentence() + " is "
                + points(gap.get().estimate()) + " percentage points higher (" + limits(gap.get()) + ").";
    }

    private void presentRisks(Presentation out) {
        String limits =
                isUncertain() ? "its 95% range from parameter uncertainty" : "the 95% limits of its simulation error";
        String caption = "The risk " + RiskFacts.event(first().simulation()) + ". Each difference from "
                + first().inSentence() + " is in percentage points, with " + limits;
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
            table.number(gap.get().estimate(), PlansResult::points).text(limits(gap.get()));
        } else {
            table.text("").text("");
        }
        if (isUncertain()) {
            table.number(plan.estimate().atEstimates().finalRisk().estimate(), share -> Numbers.percent(share, 3));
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
                "The share of runs that have been below the threshold. Every plan meets the same years.",
                Quantity.of(new ChartData.Lines(time, "Risk in %", lines, List.of(), CHART_HEIGHT)));
    }

    private void presentOutcomes(Presentation out) {
        String caption =
                "The expected minimum abundance, the mean yield in a step, and the category under IUCN criterion E";
        out.table("Plan outcomes", caption, table -> {
            table.textColumns("Plan").numberColumns("Minimum", "Yield", "Category");
            for (Plan plan : plans) {
                StochasticProjection projection = compared(plan).leading();
                table.row().text(plan.title()).number(projection.expectedMinimum(), Numbers::rough);
                table.number(projection.meanYield(), Numbers::rough);
                table.text(plan.facts().category(projection).optional().orElse("undefined"));
            }
        });
    }

    private void presentMissingCategories(Presentation out) {
        plans.stream()
                .flatMap(plan -> plan.facts().category(compared(plan).leading()).whyUndefined().stream())
                .distinct()
                .forEach(reason -> out.remark("A category is undefined because " + reason + "."));
    }

    private void presentChanges(Presentation out) {
        out.table("Plan rules", "What each plan does, in every year", table -> {
            table.textColumns("Plan", "Management");
            plans.forEach(plan -> table.row().text(plan.title()).text(changesOf(plan)));
        });
    }

    private static String changesOf(Plan plan) {
        ModelStudy study = plan.simulation().study();
        List<String> changes = new ArrayList<>();
        List<ValueOverride> overrides = Elements.find(plan.name(), study.base().getScenarios())
                .<List<ValueOverride>>map(Scenario::getOverrides)
                .orElse(List.of());
        for (ValueOverride override : overrides) {
            String change = (override.isRelative() ? " " : " = ") + Rates.asTyped(override);
            if (override instanceof ParameterOverride ofParameter) {
                changes.add(ofParameter.getParameter().getName() + change);
            } else if (override instanceof ArcOverride ofArc) {
                changes.add(PerturbationTarget.OfArc.of(ofArc.getArc()).label() + change);
            }
        }
        for (ManagementAction action : study.model().getActions()) {
            if (!action.getValue().isBlank()) {
                changes.add(Words.describe(action) + ": " + action.getValue());
            }
        }
        return changes.isEmpty() ? "none" : Words.list(changes);
    }

    private static String limits(Interval difference) {
        return points(difference.low()) + " to " + points(difference.high());
    }

    private static String points(double share) {
        return String.format(Locale.ROOT, "%.1f", 100 * share);
    }
}
