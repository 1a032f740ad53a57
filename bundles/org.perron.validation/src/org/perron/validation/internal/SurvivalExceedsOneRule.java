package org.perron.validation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.VitalRates;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.Stage;
import org.perron.model.rates.RateSet;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;
import org.perron.validation.Remark;
import org.perron.validation.Rule;
import org.perron.validation.Subject;
import org.perron.validation.engine.Inspection;

/** Warns of stages whose transitions sum to more than 1. */
public final class SurvivalExceedsOneRule implements Rule {
    @Override
    public List<Remark> check(Subject subject) {
        Matrix survival = Inspection.of(subject).survival();
        Map<Stage, List<Arc>> transitions =
                RateSet.SURVIVAL.arcs(subject.model()).stream().collect(Collectors.groupingBy(Arc::getSource));
        List<Stage> stages = subject.model().getStages();
        return VitalRates.stagesWithSurvivalAboveOne(survival)
                .mapToObj(stage -> remark(stages.get(stage), transitions, survival.columnSum(stage)))
                .toList();
    }

    private static Remark remark(Stage stage, Map<Stage, List<Arc>> transitions, double sum) {
        List<EObject> elements = new ArrayList<>(List.of(stage));
        elements.addAll(transitions.get(stage));
        return Remark.about(
                elements,
                "The transitions out of " + Words.quoted(stage) + " add up to " + Numbers.significant(sum, 10)
                        + ", so survival is above 1. This inflates λ and life expectancy."
                        + " Correct the rates, or change a transition to a fertility if it represents reproduction.");
    }
}
