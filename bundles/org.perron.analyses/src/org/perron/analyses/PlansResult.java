package org.perron.analyses;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.perron.analysis.Quantity;
import org.perron.analysis.stochastic.Interval;
import org.perron.analysis.stochastic.StochasticProjection;
import org.perron.io.sheet.TableCell;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;
import org.perron.report.chart.RiskCurves;
import org.perron.report.content.Block;
import org.perron.report.content.Medium;
import org.perron.report.content.Tables;
import org.perron.study.engine.JsonRecord;
import org.perron.study.engine.ModelStudy;
import org.perron.study.engine.Timescale;

/** Management plans side by side. Each is compared with the first. */
record PlansResult(Simulation simulation, List<Plan> plans) implements BuiltInResult {
    /** @param environment as a phrase */
    record Plan(String name, ModelStudy study, String environment, StochasticProjection projection) {
        RiskFacts facts() {
            return new RiskFacts(study, Quantity.of(projection));
        }
    }

    @Override
    public List<Block> blocks(Medium medium) {
        Plan first = plans.get(0);
        Timescale time = first.study().timescale();

        List<Block> blocks = new ArrayList<>(List.of(
                new Block.Paragraph(verdict()),
                new Block.Paragraph(simulation.describe(time) + " for each plan, with " + first.environment()
                        + RiskFacts.chanceIn(first.study().model())
                        + (simulation.demographic() ? "; and demographic stochasticity." : "."))));
        plans.stream()
                .flatMap(plan -> plan.facts().notes(simulation).stream())
                .distinct()
                .forEach(blocks::add);
        blocks.add(risks());
        blocks.add(curves());
        blocks.add(outcomes());
        blocks.addAll(rules());
        return blocks;
    }

    private Block outcomes() {
        return new Block.Table(
                "Plan outcomes",
                "The expected minimum abundance, the mean yield in a step, and the category under IUCN criterion E",
                Tables.headings("Plan", "Minimum", "Yield", "Category"),
                plans.stream().map(PlansResult::outcome).toList());
    }

    /** What each plan removes and releases, if any does. */
    private List<Block> rules() {
        return plans.get(0).study().model().getActions().isEmpty()
                ? List.of()
                : List.of(new Block.Table(
                        "Plan rules",
                        "What each plan removes and releases",
                        List.of(TableCell.words("Plan"), TableCell.words("Management")),
                        plans.stream()
                                .map(plan -> List.of(TableCell.words(plan.name()), TableCell.words(rulesOf(plan))))
                                .toList()));
    }

    private static String rulesOf(Plan plan) {
        List<String> rules = plan.study().model().getActions().stream()
                .filter(action -> !action.getValue().isBlank())
                .map(action -> Words.describe(action) + ": " + action.getValue())
                .toList();
        return rules.isEmpty() ? "none" : String.join("; ", rules);
    }

    private Block risks() {
        return new Block.Table(
                "Plans",
                "The risk of falling below " + Numbers.readable(simulation.threshold()) + ", and its difference from "
                        + Words.quoted(plans.get(0).name()) + " with 95% limits",
                Tables.headings("Plan", "Risk", "Difference", "Limits"),
                plans.stream().map(this::row).toList());
    }

    private Block curves() {
        Map<String, StochasticProjection> projections = new LinkedHashMap<>();
        plans.forEach(plan -> projections.put(plan.name(), plan.projection()));
        return new Block.Plots(
                List.of(RiskCurves.ofPlans(projections, plans.get(0).study().timescale())));
    }

    private String verdict() {
        List<Plan> ranked = plans.stream()
                .sorted(Comparator.comparingDouble(
                        plan -> plan.projection().finalRisk().estimate()))
                .toList();
        Interval gap = ranked.get(1).projection().riskBeyond(ranked.get(0).projection(), simulation.runs());
        String best = Words.quoted(ranked.get(0).name());
        String next = Words.quoted(ranked.get(1).name());
        return gap.low() > 0
                ? best + " has the lowest risk, "
                        + Intervals.words(ranked.get(0).projection().finalRisk(), share -> Numbers.percent(share, 2))
                        + ". That of " + next
                        + " is " + points(gap.estimate()) + " percentage points higher (" + points(gap.low()) + " to "
                        + points(gap.high()) + ")."
                : best + " and " + next + " have the lowest risks, and these runs cannot tell them apart.";
    }

    private List<TableCell> row(Plan plan) {
        Interval gap = difference(plan);
        boolean first = plan == plans.get(0);
        return List.of(
                TableCell.words(plan.name()),
                TableCell.of(plan.projection().finalRisk().estimate(), share -> Numbers.percent(share, 3)),
                first ? TableCell.number("") : TableCell.of(gap.estimate(), share -> points(share) + " points"),
                TableCell.number(first ? "" : points(gap.low()) + " to " + points(gap.high())));
    }

    private static List<TableCell> outcome(Plan plan) {
        return List.of(
                TableCell.words(plan.name()),
                TableCell.of(plan.facts().expectedMinimum(), Numbers::rough),
                TableCell.of(plan.facts().meanYield(), Numbers::rough),
                TableCell.number(plan.facts().category().optional().orElse("undefined")));
    }

    private Interval difference(Plan plan) {
        return plan.projection().riskBeyond(plans.get(0).projection(), simulation.runs());
    }

    private static String points(double share) {
        return String.format(Locale.ROOT, "%.1f", 100 * share);
    }

    @Override
    public boolean isAboutRisk() {
        return true;
    }

    @Override
    public List<String> conclusions() {
        return List.of("Of the management plans, " + verdict());
    }

    @Override
    public List<Block> evidence() {
        return Stream.concat(rules().stream(), Stream.of(risks(), outcomes(), curves()))
                .toList();
    }

    @Override
    public JsonRecord json() {
        return new JsonRecord()
                .put(
                        "plans",
                        plans.stream()
                                .map(plan -> plan.facts()
                                        .addTo(new JsonRecord().put("name", plan.name()))
                                        .put(
                                                "difference",
                                                plan == plans.get(0) ? null : JsonRecord.of(difference(plan)))
                                        .put("riskByStep", plan.projection().riskByStep())
                                        .withReasons())
                                .toList())
                .put("threshold", simulation.threshold())
                .put("steps", simulation.steps())
                .put("runs", simulation.runs())
                .put("seed", simulation.seed());
    }
}
