package org.perron.sirius;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.perron.diagram.Layout;
import org.perron.model.edit.Edits;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Stage;
import org.perron.model.query.Elements;
import org.perron.model.rates.ArcKind;

/** What a paste, a drop or a tree's New Child may add to a model. */
final class Additions {
    /** In pixels between centres. */
    private static final int CLEARANCE = 120;

    private Additions() {}

    /** Leaves out elements that refer to something the model would not have, and arcs that it has already. */
    static List<EObject> thatFit(EObject owner, List<EObject> elements) {
        List<EObject> kept = elements.stream()
                .filter(element -> fits(element, owner, elements))
                .toList();
        return kept.size() == elements.size() ? kept : thatFit(owner, kept);
    }

    /** Numbers the stages whose names are taken, and moves them all down until none covers a stage of the model. */
    static void makeDistinct(List<Stage> stages, LifeCycle model) {
        Layout.complete(model);
        List<Stage> all =
                Stream.concat(model.getStages().stream(), stages.stream()).toList();
        for (Stage stage : stages) {
            if (stage.getName().isEmpty()
                    || Elements.find(stage.getName(), model.getStages()).isPresent()) {
                String stem =
                        stage.getName().isEmpty() ? "stage" : stage.getName().replaceFirst(" [0-9]+$", "");
                stage.setName(Edits.freeName(stem + " ", 2, all));
            }
        }
        List<Stage> placed = stages.stream().filter(Stage::isSetY).toList();
        while (placed.stream().anyMatch(stage -> coversAStage(stage, model))) {
            placed.forEach(stage -> stage.setY(stage.getY() + CLEARANCE));
        }
    }

    /** Points each required reference of a new element at the first candidate, for the user to change. */
    static void fillReferences(EObject element, EObject owner) {
        for (EReference reference : element.eClass().getEAllReferences()) {
            if (reference.isRequired() && !element.eIsSet(reference)) {
                PropertyRules.choices(owner, reference).stream()
                        .findFirst()
                        .ifPresent(first -> element.eSet(reference, first));
            }
        }
    }

    private static boolean fits(EObject element, EObject owner, List<EObject> added) {
        for (EReference reference : element.eClass().getEAllReferences()) {
            if (reference.isRequired() && !element.eIsSet(reference)) {
                return false;
            }
        }
        EObject model = EcoreUtil.getRootContainer(owner);
        for (EObject target : element.eCrossReferences()) {
            if (!EcoreUtil.isAncestor(model, target) && !added.contains(target)) {
                return false;
            }
        }
        if (element instanceof Arc arc && arc.getSource().eContainer() == model) {
            return Elements.findArc(ArcKind.of(arc), arc.getSource(), arc.getTarget())
                    .isEmpty();
        }
        return element.eContents().stream().allMatch(part -> fits(part, owner, added));
    }

    private static boolean coversAStage(Stage stage, LifeCycle model) {
        return model.getStages().stream()
                .anyMatch(other -> other != stage
                        && Math.hypot(other.getX() - stage.getX(), other.getY() - stage.getY()) < CLEARANCE);
    }
}
