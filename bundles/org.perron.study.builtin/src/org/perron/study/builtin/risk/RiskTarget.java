package org.perron.study.builtin.risk;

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
import org.perron.report.summary.ManagementWords;
import org.perron.study.JsonBuilder;
import org.perron.study.Medium;
import org.perron.study.Presentation;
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
public record RiskTarget(
        Simulation simulation,
        ControlVariable control,
        double level,
        Quantity<Double> factor,
        Quantity<RiskFacts> outcome,
        List<String> warnings) {
    public static Quantity<RiskTarget> of(
            ModelStudy study,
            Settings settings,
            double level,
            List<PerturbationTarget> targets,
            DoubleConsumer progress) {
        return ControlVariable.of(study.model(), targets)
                .flatMap(control -> Simulation.of(study, settings)
                        .flatMap(simulation -> solve(simulation, control, level, progress)));
    }

    private static Quantity<RiskTarget> solve(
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
                        "This meets the target only if the estimated rates are exact. Allowing for their uncertainty, the risk is "
                                + found.riskWithLimits() + "."));
        warnings.addAll(RiskWarnings.of(simulation, estimate));
        return Quantity.of(new RiskTarget(simulation, control, level, factor, outcome, List.copyOf(warnings)));
    }

    public void present(Presentation out) {
        out.riskConclusion(message());
        outcome.optional().ifPresent(found -> found.presentAssumptions(out));
        if (out.medium() == Medium.BRIEF) {
            warnings.forEach(out::warning);
            return;
        }
        out.paragraph(message());
        warnings.forEach(out::warning);
        out.json(this::addAnswer);
        if (outcome.optional().isPresent()) {
            outcome.orElseThrow().present(out);
            out.paragraph(outcome.orElseThrow().setting());
        } else if (out.medium() == Medium.JSON) {
            RiskFacts.presentStartAndThreshold(simulation, out);
        }
    }

    private void addAnswer(JsonBuilder json) {
        json.number("value", factor.map(found -> singleAmount().orElse(found))).number("factor", factor);
        json.object("risk", outcome.map(found -> found.estimate().atEstimates().finalRisk()), JsonRecord::addInterval);
        outcome.optional().ifPresent(found -> found.addRiskInterval(json));
        json.number("target", level).texts("amounts", amounts()).text("message", message());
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
        String aim = "The target is a risk of at most " + Numbers.percent(level, 3) + " " + RiskFacts.event(simulation)
                + ". ";
        return aim
                + factor.fold(
                        found -> "The " + control.subject() + " that meets it is " + answer(found) + ".",
                        reason -> "There is no " + control.subject() + " that meets it, because " + reason + ".");
    }

    private String answer(double factorFound) {
        if (scaledActions().isEmpty()) {
            return Numbers.rough(factorFound);
        }
        ManagementWords words =
                new ManagementWords(simulation.model(), simulation.study().timescale());
        return "to " + words.describe(scaledActions());
    }
}
