package org.perron.ui.session;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.perron.analysis.matrix.Detail;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.Sample;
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
import org.perron.validation.engine.SuggestedArc;
import org.perron.validation.engine.Validation;

/** The study of a copy of the model, with the mapping between its elements and those being edited. */
public final class Snapshot {

    private final ModelStudy study;
    private final Guidance guidance;
    private final Optional<Summary> summary;
    private final List<PerturbationTarget> listedTargets;
    private final Map<EObject, EObject> copies;
    private final Map<EObject, EObject> originals;
    private final Map<EObject, ParameterResult> parameterResults = new HashMap<>();

    /** @param scenario the one to apply, as an element of the original model */
    record Options(int time, Optional<Scenario> scenario, Detail detail) {}

    private Snapshot(ModelStudy study, ModelState.Copy copy) {
        this.study = study;
        copies = copy.elements();
        originals = copy.originals();
        listedTargets = PerturbationTarget.firstOf(study.base(), Controls.MAX_LIST_LENGTH);
        guidance = Guidance.of(study.model(), study.findings());
        boolean drawingUnfinished = guidance.nextStep().isPresent();
        summary = Summary.of(study)
                .optional()
                .filter(found ->
                        !drawingUnfinished || found.study().growthRate().orElseThrow() > 0);

        study.parameters().forEach(result -> parameterResults.put(result.parameter(), result));
    }

    /** Copies and analyses a model. Any thread may call it. */
    static Snapshot of(ModelState state, Origin origin, Options options, ResultCache cache) {
        ModelState.Copy copy = state.copy();
        Adjustments adjustments = Adjustments.none(copy.model());
        List<String> notes = List.of();
        if (options.scenario().map(copy.elements()::get).orElse(null) instanceof Scenario scenario) {
            adjustments = Adjustments.none(state.copy().model()).applying(scenario);
            notes = List.of(Origin.scenarioNote(scenario));
            // The scenario adds samples, whose lists must also exist before threads share the copy.
            copy.model().getSamples().forEach(Sample::getOutcomes);
        }
        Origin noted = new Origin(origin.file(), origin.assumptions(), notes, origin.checksum());
        ModelStudy study = ModelStudy.at(copy.model(), noted, options.time(), options.detail(), cache)
                .with(adjustments);
        // Cached here, so that the headline does not compute it on the UI thread.
        study.lambdaInterval();
        return new Snapshot(study, copy);
    }

    public ModelStudy study() {
        return study;
    }

    public Guidance guidance() {
        return guidance;
    }

    /** The first rates and parameters that can be perturbed. They are kept, since finding them reads every arc. */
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

    /** Without those that are held back. */
    public Validation shownFindings() {
        return study.validation().only(guidance.findings());
    }

    /** What to look at for a finding: the ends of the arc that it suggests, or else its elements. */
    public List<EObject> placesOf(Finding finding) {
        Optional<SuggestedArc> arc = SuggestedArc.of(finding);
        if (arc.isEmpty()) {
            return elementsOf(finding);
        }
        return Stream.of(arc.get().sourceIn(study.model()), arc.get().targetIn(study.model()))
                .map(originals::get)
                .distinct()
                .toList();
    }

    public Optional<Double> rate(Arc original) {
        return Optional.ofNullable((Arc) copies.get(original)).flatMap(study.evaluation()::rate);
    }

    public Optional<ParameterResult> resultFor(Parameter original) {
        return Optional.ofNullable(parameterResults.get(copies.get(original)));
    }
}
