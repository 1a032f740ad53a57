package org.perron.ui.session;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.perron.analysis.matrix.Detail;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.Scenario;
import org.perron.report.summary.Summary;
import org.perron.study.engine.Adjustments;
import org.perron.study.engine.ModelStudy;
import org.perron.study.engine.Origin;
import org.perron.study.engine.ParameterResult;
import org.perron.study.engine.ResultCache;
import org.perron.study.perturbation.PerturbationTarget;
import org.perron.ui.Controls;
import org.perron.validation.Finding;

/** The study of a copy of the model, with the way from its elements to those being edited and back. */
public final class Snapshot {

    private final ModelStudy study;
    private final Guidance guidance;
    private final Optional<Summary> summary;
    private final List<PerturbationTarget> listedTargets;
    private final Map<EObject, EObject> copies;
    private final Map<EObject, EObject> originals = new HashMap<>();
    private final Map<EObject, ParameterResult> parameterResults = new HashMap<>();

    private Snapshot(ModelStudy study, Map<EObject, EObject> copies) {
        this.study = study;
        this.copies = copies;
        listedTargets = PerturbationTarget.firstOf(study.base(), Controls.MAX_LIST_LENGTH);
        guidance = Guidance.of(study.model(), study.findings());
        summary = Summary.of(study)
                .optional()
                .filter(any ->
                        guidance.nextStep().isEmpty() || study.growthRate().orElseThrow() > 0);
        copies.forEach((original, copy) -> originals.put(copy, original));
        study.parameters().forEach(result -> parameterResults.put(result.parameter(), result));
    }

    /** Copies the model now. The slow rest is left to the supplier, which any thread may call. */
    static Supplier<Snapshot> prepare(
            LifeCycle model, Origin origin, int time, Optional<Scenario> scenario, Detail detail, ResultCache cache) {
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        LifeCycle copy = (LifeCycle) copier.copy(model);
        copier.copyReferences();
        Optional<Scenario> applied = scenario.map(shown -> (Scenario) copier.get(shown));
        return () -> {
            Adjustments adjustments = applied.map(
                            shown -> Adjustments.none(EcoreUtil.copy(copy)).applying(shown))
                    .orElse(Adjustments.none(copy));
            Origin told = new Origin(
                    origin.file(),
                    origin.assumptions(),
                    applied.map(Origin::scenarioNote).stream().toList(),
                    origin.checksum());
            ModelStudy study = ModelStudy.at(copy, told, time, detail, cache).with(adjustments);
            // The headline needs it, and must not work it out on the UI thread.
            study.lambdaInterval();
            return new Snapshot(study, copier);
        };
    }

    public ModelStudy study() {
        return study;
    }

    public Guidance guidance() {
        return guidance;
    }

    /** The first of what can be changed in the model. Finding them takes a pass over every arc. */
    public List<PerturbationTarget> listedTargets() {
        return listedTargets;
    }

    /** Empty for a model with errors, and for a drawing that is under way and has no loop yet. */
    public Optional<Summary> summary() {
        return summary;
    }

    public EObject original(EObject copy) {
        return originals.get(copy);
    }

    public List<EObject> elementsOf(Finding finding) {
        return finding.remark().elements().stream()
                .map(originals::get)
                .filter(Objects::nonNull)
                .toList();
    }

    public Optional<Double> rate(Arc original) {
        return Optional.ofNullable((Arc) copies.get(original)).flatMap(study.evaluation()::rate);
    }

    public Optional<ParameterResult> resultFor(Parameter original) {
        return Optional.ofNullable(parameterResults.get(copies.get(original)));
    }
}
