package org.perron.analyses;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.perron.analysis.Quantity;
import org.perron.model.formula.ActionRule;
import org.perron.model.lifecycle.ManagementAction;
import org.perron.model.text.Numbers;
import org.perron.model.text.TypedInput;
import org.perron.model.text.Words;
import org.perron.report.content.Block;
import org.perron.report.content.Medium;
import org.perron.study.Settings;
import org.perron.study.engine.JsonRecord;
import org.perron.study.engine.ModelStudy;
import org.perron.study.perturbation.PerturbationTarget;

/**
 * The largest harvest, or the smallest release or factor on some rates, that keeps the risk under a level. The level is
 * met at the estimated rates.
 *
 * @param factor undefined if none keeps the risk so low, or every one does
 * @param outcome the simulation at that factor
 */
record RiskTarget(
        Simulation simulation,
        ControlVariable control,
        double level,
        Quantity<Double> factor,
        Quantity<RiskFacts> outcome,
        List<String> warnings)
        implements BuiltInResult {
    static Quantity<BuiltInResult> of(
            ModelStudy study,
            Settings settings,
            double level,
            List<PerturbationTarget> targets,
            DoubleConsumer progress) {
        return ControlVariable.of(study.model(), targets)
                .flatMap(control -> Simulation.of(study, settings)
                        .flatMap(simulation -> solve(simulation, control, level, progress)));
    }

    private static Quantity<BuiltInResult> solve(
            Simulation simulation, ControlVariable control, double level, DoubleConsumer progress) {
        Optional<String> impossible = simulation.stochastic().process().whyUndefined();
        if (impossible.isPresent()) {
            return Quantity.undefined(impossible.get());
        }
        RiskSearch search = new RiskSearch(simulation, control, level, progress);
        Quantity<Double> factor = search.factor();
        Quantity<RiskFacts> outcome = factor.flatMap(search::at)
                .flatMap(scaled -> scaled.estimate(scaled.options().monteCarlo(share -> {}))
                        .map(estimate -> new RiskFacts(scaled, estimate)));
        progress.accept(1);
        List<String> warnings = new ArrayList<>();
        Optional<RiskEstimate> estimate = outcome.optional().map(RiskFacts::estimate);
        estimate.filter(found -> found.withUncertainty().isPresent())
                .ifPresent(found -> warnings.add(
                        "That meets the target only if the estimated rates are exact. With their uncertainty, the risk is then "
                                + found.riskWithLimits() + "."));
        warnings.addAll(RiskWarnings.of(simulation, estimate));
        return Quantity.of(new RiskTarget(simulation, control, level, factor, outcome, List.copyOf(warnings)));
    }

    @Override
    public List<Block> blocks(Medium medium) {
        List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph(message())));
        blocks.addAll(warningBlocks());
        outcome.optional().ifPresent(found -> {
            blocks.add(new Block.Facts(found.facts()));
            blocks.add(new Block.Paragraph(found.setting()));
        });
        return blocks;
    }

    @Override
    public boolean isAboutRisk() {
        return true;
    }

    @Override
    public List<String> conclusions() {
        return List.of(message());
    }

    @Override
    public JsonRecord json() {
        JsonRecord json = new JsonRecord()
                .quantity("value", factor.map(found -> singleAmount().orElse(found)))
                .quantity("factor", factor)
                .quantity(
                        "risk",
                        outcome.map(found ->
                                JsonRecord.of(found.estimate().atEstimates().finalRisk())));
        outcome.optional()
                .ifPresent(found -> found.estimate()
                        .uncertain()
                        .ifPresent(asked -> json.quantity("riskInterval", asked.map(found::json))));
        return json.put("target", level)
                .put("start", simulation.start())
                .put("threshold", simulation.options().threshold())
                .put("amounts", amounts())
                .put("message", message());
    }

    private List<ManagementAction> scaledActions() {
        return outcome.fold(found -> control.actions().apply(found.simulation().model()), reason -> List.of());
    }

    private List<String> amounts() {
        return scaledActions().stream()
                .map(action -> Words.quoted(action.getStage()) + ": " + action.getValue())
                .toList();
    }

    /** If one rule with a plain number or percentage was scaled. */
    private Optional<Double> singleAmount() {
        List<ActionRule> rules = scaledActions().stream()
                .flatMap(action -> ActionRule.parse(action.getValue()).orElseThrow().stream())
                .toList();
        if (rules.size() != 1) {
            return Optional.empty();
        }
        return TypedInput.number(rules.get(0).amount() + (rules.get(0).share() ? "%" : ""));
    }

    private String message() {
        String aim = "keeps the risk " + RiskFacts.event(simulation) + ", at or under " + Numbers.percent(level, 3);
        return factor.fold(
                found -> "The " + control.subject() + " that " + aim + " is "
                        + (amounts().isEmpty() ? Numbers.significant(found, 4) : String.join("; ", amounts())) + ".",
                reason -> "There is no " + control.subject() + " that " + aim + ", because " + reason + ".");
    }
}
