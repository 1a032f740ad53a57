package org.perron.analyses;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.perron.analysis.Quantity;
import org.perron.analysis.stochastic.Interval;
import org.perron.analysis.stochastic.StochasticProjection;
import org.perron.io.sheet.TableCell;
import org.perron.model.edit.Rates;
import org.perron.model.lifecycle.ArcOverride;
import org.perron.model.lifecycle.ManagementAction;
import org.perron.model.lifecycle.ParameterOverride;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.ValueOverride;
import org.perron.model.query.Elements;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;
import org.perron.report.chart.RiskCurves;
import org.perron.report.content.Block;
import org.perron.report.content.Medium;
import org.perron.report.content.Tables;
import org.perron.study.engine.JsonRecord;
import org.perron.study.engine.ModelStudy;
import org.perron.study.perturbation.PerturbationTarget;

/** Management plans side by side. Each is compared with the first. */
record PlansResult(List<Plan> plans, List<String> warnings) implements BuiltInResult {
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

    @Override
    public List<Block> blocks(Medium medium) {
        List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph(verdict())));
        blocks.addAll(warningBlocks());
        blocks.addAll(List.of(risks(), curves(), outcomes()));
        blocks.addAll(missingCategories());
        blocks.add(changes());
        blocks.add(new Block.Facts(RiskFacts.startAndThreshold(first().simulation())));
        blocks.add(new Block.Paragraph("For each plan: " + first().facts().setting()));
        return blocks;
    }

    @Override
    public boolean isAboutRisk() {
        return true;
    }

    @Override
    public List<String> conclusions() {
        return List.of(verdict());
    }

    @Override
    public List<Block> evidence() {
        return Stream.concat(Stream.of(changes(), risks(), outcomes(), curves()), missingCategories().stream())
                .toList();
    }

    @Override
    public JsonRecord json() {
        SimulationOptions options = first().simulation().options();
        return new JsonRecord()
                .put("plans", plans.stream().map(this::json).toList())
                .put("start", first().simulation().start())
                .put("threshold", options.threshold())
                .put("steps", options.steps())
                .put("runs", options.runs())
                .put("seed", options.seed());
    }

    private JsonRecord json(Plan plan) {
        StochasticProjection projection = plan.estimate().atEstimates();
        JsonRecord json = plan.facts().addTo(new JsonRecord().put("name", plan.name()));
        json.put(
                "difference",
                plan == first()
                        ? null
                        : JsonRecord.of(projection.riskBeyond(first().estimate().atEstimates())));
        if (isUncertain() && plan != first()) {
            json.quantity("differenceInterval", difference(plan, first()).map(JsonRecord::of));
        }
        return json.put("riskByStep", projection.riskByStep()).withReasons();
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

    private Block risks() {
        String limits =
                isUncertain() ? "its 95% range from parameter uncertainty" : "the 95% limits of its simulation error";
        List<TableCell> headings = new ArrayList<>(Tables.headings("Plan", "Risk", "Difference", "Limits"));
        if (isUncertain()) {
            headings.add(TableCell.number("If rates were exact"));
        }
        return new Block.Table(
                "Plans",
                "The risk " + RiskFacts.event(first().simulation()) + ". Each difference from " + first().inSentence()
                        + " is in percentage points, with " + limits,
                headings,
                plans.stream().map(this::riskRow).toList());
    }

    private List<TableCell> riskRow(Plan plan) {
        Optional<Interval> gap =
                plan == first() ? Optional.empty() : difference(plan, first()).optional();
        List<TableCell> row = new ArrayList<>();
        row.add(TableCell.words(plan.simulation().study().isScenario() ? plan.name() : "Current"));
        row.add(TableCell.of(compared(plan).leading().finalRisk().estimate(), compared(plan)::percent));
        row.add(gap.map(found -> TableCell.of(found.estimate(), PlansResult::points))
                .orElse(TableCell.number("")));
        row.add(TableCell.number(gap.map(PlansResult::limits).orElse("")));
        if (isUncertain()) {
            row.add(TableCell.of(
                    plan.estimate().atEstimates().finalRisk().estimate(), share -> Numbers.percent(share, 3)));
        }
        return row;
    }

    private Block curves() {
        Map<String, StochasticProjection> projections = new LinkedHashMap<>();
        plans.forEach(plan -> projections.put(plan.title(), compared(plan).leading()));
        return new Block.Plots(List.of(
                RiskCurves.ofPlans(projections, first().simulation().study().timescale())));
    }

    private Block outcomes() {
        return new Block.Table(
                "Plan outcomes",
                "The expected minimum abundance, the mean yield in a step, and the category under IUCN criterion E",
                Tables.headings("Plan", "Minimum", "Yield", "Category"),
                plans.stream().map(this::outcomeRow).toList());
    }

    private List<Block> missingCategories() {
        return plans.stream()
                .flatMap(plan -> plan.facts().category(compared(plan).leading()).whyUndefined().stream())
                .distinct()
                .<Block>map(reason -> new Block.Note("A category is undefined because " + reason + "."))
                .toList();
    }

    private List<TableCell> outcomeRow(Plan plan) {
        StochasticProjection projection = compared(plan).leading();
        return List.of(
                TableCell.words(plan.title()),
                TableCell.of(projection.expectedMinimum(), Numbers::rough),
                TableCell.of(projection.meanYield(), Numbers::rough),
                TableCell.number(plan.facts().category(projection).optional().orElse("undefined")));
    }

    private Block changes() {
        return new Block.Table(
                "Plan rules",
                "What each plan does, in every year",
                List.of(TableCell.words("Plan"), TableCell.words("Management")),
                plans.stream()
                        .map(plan -> List.of(TableCell.words(plan.title()), TableCell.words(changesOf(plan))))
                        .toList());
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
