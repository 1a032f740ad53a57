package org.perron.cli;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.perron.model.edit.Edits;
import org.perron.model.formula.Formula;
import org.perron.model.input.InvalidInputException;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.ScenarioRole;
import org.perron.model.lifecycle.Stage;
import org.perron.model.query.Elements;
import org.perron.model.text.Words;
import org.perron.study.InvalidSettingException;
import org.perron.study.perturbation.PerturbationTarget;
import org.perron.study.setting.TargetSetting;

/**
 * The value of a flag such as {@code adult=10} or {@code s=*1.05 in fence}.
 *
 * @param scenario the name after "in", if it is for one scenario alone
 */
record Assignment(String name, String value, Optional<String> scenario) {
    private static final Pattern IN_SCENARIO = Pattern.compile("([^\"]*?(?:\"[^\"]*\"[^\"]*?)*?)\\s+in\\s+([^,\"]+)");

    /** @param example what to write, if the text has no equals sign */
    static Assignment parse(String text, String example) {
        String[] sides = text.split("=", 2);
        if (sides.length < 2) {
            throw new InvalidInputException("write " + example);
        }
        String value = sides[1].strip();
        Matcher named = IN_SCENARIO.matcher(value);
        boolean inScenario = Formula.tryParse(value).isEmpty() && named.matches();
        return inScenario
                ? new Assignment(sides[0].strip(), named.group(1), Optional.of(named.group(2)))
                : new Assignment(sides[0].strip(), value, Optional.empty());
    }

    /** One that the model lacks is added as a plan. */
    Optional<Scenario> scenarioIn(LifeCycle model) {
        return scenario.map(wanted -> Elements.find(wanted, model.getScenarios())
                .orElseGet(() -> Edits.addScenario(model, wanted, ScenarioRole.PLAN)));
    }

    /** The parameter of that name, or the arc that it gives as FROM:TO. */
    static EObject parameterOrArc(String name, LifeCycle model) {
        Optional<Parameter> parameter = Elements.find(name.strip(), model.getParameters());
        if (parameter.isPresent()) {
            return parameter.get();
        }
        if (!name.contains(":")) {
            throw new InvalidInputException(Words.lacks("parameter", name.strip(), model.getParameters())
                    + ". Name a transition or a fertility as FROM:TO");
        }
        Optional<List<Stage>> ends = Elements.findEnds(name.strip(), model);
        if (ends.isPresent()
                && Elements.arcsBetween(ends.get().get(0), ends.get().get(1)).isEmpty()) {
            throw missing(
                    "a transition or fertility", ends.get().get(0), ends.get().get(1));
        }
        PerturbationTarget.OfArc arc;
        try {
            arc = TargetSetting.arc(name.strip(), model, false);
        } catch (InvalidSettingException unfit) {
            throw new InvalidInputException(unfit.reason());
        }
        Stage source = Elements.findStage(arc.source(), model).orElseThrow();
        Stage target = Elements.findStage(arc.target(), model).orElseThrow();
        return Elements.findArc(arc.kind(), source, target)
                .orElseThrow(() -> missing("a " + arc.kind().noun(), source, target));
    }

    private static InvalidInputException missing(String kind, Stage source, Stage target) {
        List<String> present =
                Elements.arcsFrom(source).stream().map(Words::describe).toList();
        String alternatives = present.isEmpty() ? "" : " From that stage, it has only " + Words.list(present) + ".";
        return new InvalidInputException("the model does not have " + kind + " from " + Words.quoted(source) + " to "
                + Words.quoted(target) + "." + alternatives + " To add a new one, draw it in the workbench");
    }
}
