package org.perron.sirius;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.perron.diagram.paint.TextMetrics;
import org.perron.model.edit.Rates;
import org.perron.model.file.Integrity;
import org.perron.model.formula.ActionRule;
import org.perron.model.formula.Formula;
import org.perron.model.lifecycle.ActionKind;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.ManagementAction;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.Stage;
import org.perron.model.query.Elements;
import org.perron.model.scenario.CatastropheText;
import org.perron.model.scenario.Variations;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;

/** The note under a diagram: the scenario on show, and the parts of a model that stages and arcs do not show. */
final class DiagramKey {
    private static final int LONGEST_LINE = 110;

    private DiagramKey() {}

    static List<String> lines(LifeCycle model, Optional<Scenario> scenario) {
        if (Integrity.firstFault(model).isPresent()) {
            return List.of();
        }
        List<String> lines = new ArrayList<>();
        scenario.ifPresent(shown ->
                lines.add("Scenario " + Words.quoted(shown) + ". Rates that you type here change only this scenario."));
        if (!Variations.varied(model).isEmpty()) {
            lines.add(Variations.varied(model).stream()
                    .map(DiagramKey::variation)
                    .collect(Collectors.joining(", ", "~ varies from step to step: ", "")));
        }
        model.getCatastrophes().forEach(catastrophe -> lines.add("Catastrophe: " + CatastropheText.of(catastrophe)));
        if (Elements.hasCeiling(model)) {
            lines.add("Carrying capacity: " + model.getCeiling());
        }
        for (ManagementAction action : actions(model, scenario)) {
            lines.add(Words.capitalised(Words.describe(action)) + ": " + Rates.formula(scenario, action));
        }
        List<Stage> uncounted =
                model.getStages().stream().filter(stage -> !stage.isCounted()).toList();
        if (!uncounted.isEmpty()) {
            lines.add("Not counted towards the risk: " + Words.names(uncounted));
        }
        return lines.stream()
                .map(line -> TextMetrics.shortened(Words.printable(line), LONGEST_LINE))
                .toList();
    }

    /** Such as "−10" or "+5%", for under a stage's name. A rule that needs more words gets an ellipsis. */
    static String caption(Stage stage, Optional<Scenario> scenario) {
        List<String> amounts = new ArrayList<>();
        for (ManagementAction action : actions(Elements.modelOf(stage), scenario)) {
            if (action.getStage() == stage) {
                List<ActionRule> rules =
                        ActionRule.parse(Rates.formula(scenario, action)).orElse(List.of());
                boolean simple =
                        rules.size() == 1 && Formula.isNumber(rules.get(0).amount());
                String amount = simple ? rules.get(0).amount() + (rules.get(0).share() ? "%" : "") : "…";
                amounts.add((action.getKind() == ActionKind.REMOVAL ? "−" : "+") + amount);
            }
        }
        return String.join(" ", amounts);
    }

    private static List<ManagementAction> actions(LifeCycle model, Optional<Scenario> scenario) {
        return model.getActions().stream()
                .filter(action -> !Rates.formula(scenario, action).matches("\\s*0?\\s*"))
                .toList();
    }

    private static String variation(Parameter parameter) {
        return parameter.getName() + " (SD "
                + Numbers.readable(parameter.getVariation().getStandardDeviation()) + ")";
    }
}
