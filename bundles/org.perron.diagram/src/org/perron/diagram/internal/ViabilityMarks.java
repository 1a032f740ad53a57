package org.perron.diagram.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.perron.diagram.content.Decoration;
import org.perron.diagram.paint.TextMetrics;
import org.perron.model.formula.ActionRule;
import org.perron.model.formula.Formula;
import org.perron.model.lifecycle.ActionKind;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.Catastrophe;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.ManagementAction;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.Stage;
import org.perron.model.query.Elements;
import org.perron.model.scenario.Catastrophes;
import org.perron.model.scenario.CountedGrowth;
import org.perron.model.scenario.Variations;
import org.perron.model.text.ActionWords;
import org.perron.model.text.Numbers;
import org.perron.model.text.Timescale;
import org.perron.model.text.Words;

/** The labels for management, yearly variation and catastrophes. */
public final class ViabilityMarks {
    static final String VARIES = " ~";
    private static final int LONGEST_LINE = 110;

    private ViabilityMarks() {}

    /** Such as "−10" or "+5%", for under a stage's name. */
    public static Optional<String> caption(Stage stage, Decoration shown) {
        String text = actions(Elements.modelOf(stage), shown)
                .filter(action -> action.getStage() == stage)
                .map(action -> (action.getKind() == ActionKind.REMOVAL ? "−" : "+") + amount(shown.valueOf(action)))
                .collect(Collectors.joining(" "));
        return text.isEmpty() ? Optional.empty() : Optional.of(text);
    }

    /** An ellipsis, unless the action has a single rule whose amount is a number. */
    private static String amount(String value) {
        List<ActionRule> rules = ActionRule.parse(value).orElse(List.of());
        if (rules.size() != 1 || !Formula.isNumber(rules.get(0).amount())) {
            return "…";
        }
        return rules.get(0).amount() + (rules.get(0).share() ? "%" : "");
    }

    /** Whether a rate names a parameter that varies from step to step. */
    static boolean varies(Arc arc) {
        List<Parameter> varied = arc.eContainer() instanceof LifeCycle model && !Formula.isNumber(arc.getRate())
                ? Variations.varied(model)
                : List.of();
        return !varied.isEmpty()
                && varied.stream().map(Parameter::getName).anyMatch(Formula.parametersIn(arc.getRate())::contains);
    }

    /** Lines for the legend. */
    public static List<String> key(LifeCycle model, Decoration shown) {
        List<String> lines = new ArrayList<>();
        Timescale time = Timescale.of(model);
        if (!Variations.varied(model).isEmpty()) {
            lines.add("~ varies from " + time.stepNoun() + " to " + time.stepNoun() + ": "
                    + Variations.varied(model).stream()
                            .map(parameter -> parameter.getName()
                                    + (Variations.isAboutMedian(parameter) ? " (SD of log " : " (SD ")
                                    + Numbers.readable(parameter.getVariation().getStandardDeviation()) + ")")
                            .collect(Collectors.joining(", ")));
        }
        CountedGrowth.in(model)
                .optional()
                .ifPresent(growth -> lines.add(growth.parameter().getName()
                        + " combines survival and births, and was estimated from total counts"));
        for (Catastrophe catastrophe : model.getCatastrophes()) {
            lines.add(Catastrophes.describe(catastrophe, time));
        }
        if (Elements.hasCeiling(model)) {
            lines.add("Carrying capacity: " + ActionWords.forReading(model.getCeiling()));
        }
        actions(model, shown)
                .forEach(action -> lines.add(new ActionWords(time).describe(action, shown.valueOf(action))));
        List<Stage> uncounted =
                model.getStages().stream().filter(stage -> !stage.isCounted()).toList();
        if (!uncounted.isEmpty()) {
            lines.add("Not included in the population size: " + Words.names(uncounted));
        }
        return lines.stream()
                .map(line -> TextMetrics.shortened(line, LONGEST_LINE))
                .toList();
    }

    private static Stream<ManagementAction> actions(LifeCycle model, Decoration shown) {
        return model.getActions().stream()
                .filter(action -> !shown.valueOf(action).matches("\\s*0?\\s*"));
    }
}
