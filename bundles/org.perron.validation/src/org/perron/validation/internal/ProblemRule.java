package org.perron.validation.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.emf.ecore.EObject;
import org.perron.model.edit.Edits;
import org.perron.model.evaluation.Problem;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Named;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.text.Words;
import org.perron.validation.Fix;
import org.perron.validation.Remark;
import org.perron.validation.Rule;
import org.perron.validation.Subject;
import org.perron.validation.engine.Inspection;

/** Reports one kind of {@link Problem}, chosen by the id of the rule in {@code plugin.xml}. */
public final class ProblemRule implements Rule, IExecutableExtension {
    private Problem.Kind kind;

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        kind = Problem.Kind.valueOf(
                element.getAttribute("id").toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    @Override
    public List<Remark> check(Subject subject) {
        return Inspection.of(subject).evaluation().problems().stream()
                .filter(problem -> problem.kind() == kind)
                .map(problem -> new Remark(problem.message(), problem.elements(), fix(problem)))
                .toList();
    }

    private static Optional<Fix> fix(Problem problem) {
        if (problem.kind() == Problem.Kind.DUPLICATE_NAME && problem.elements().size() > 1) {
            return Optional.of(new Fix("Number the repeated names", ProblemRule::numberDuplicates));
        }
        // The value is left empty for the user to fill in: any number here would be a guess.
        return problem.missingParameter()
                .map(name -> new Fix(
                        "Add the parameter " + Words.quoted(name),
                        (model, elements) -> Edits.addParameter(model, name, "")));
    }

    private static void numberDuplicates(LifeCycle model, List<EObject> duplicates) {
        List<Named> named = model.eContents().stream()
                .filter(Named.class::isInstance)
                .map(Named.class::cast)
                .toList();
        for (EObject element : duplicates.subList(1, duplicates.size())) {
            Named duplicate = (Named) element;
            String stem = duplicate.getName() + (duplicate instanceof Parameter ? "_" : " ");
            Edits.rename(duplicate, Edits.freeName(stem, 2, named));
        }
    }
}
