package org.perron.views.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.query.Elements;
import org.perron.study.perturbation.PerturbationTarget;
import org.perron.ui.session.ModelSession;
import org.perron.ui.session.Snapshot;

/** A list of what can be changed in a model, headed by a choice of nothing. */
final class TargetChooser {
    private final Combo combo;
    private final String none;
    private List<PerturbationTarget> listed = List.of();
    private List<PerturbationTarget> targets = List.of();

    TargetChooser(Combo combo, String none, Runnable changed) {
        this.combo = combo;
        this.none = none;
        combo.setItems(none);
        combo.addListener(SWT.Selection, event -> changed.run());
    }

    /** The perturbation target of the first selected element, if that is a parameter or an arc. */
    static Optional<PerturbationTarget> selectedIn(ModelSession session) {
        return session.selection().stream()
                .findFirst()
                .flatMap(element -> element instanceof Parameter parameter
                        ? Optional.of(new PerturbationTarget.OfParameter(parameter.getName()))
                        : Optional.of(element)
                                .filter(Arc.class::isInstance)
                                .map(arc -> PerturbationTarget.OfArc.of((Arc) arc)));
    }

    /** In a large model, those that are not listed are reached by selecting them. */
    void show(ModelSession session, Optional<PerturbationTarget> chosen) {
        listed = session.results().map(Snapshot::listedTargets).orElse(listed);
        List<PerturbationTarget> now = Stream.of(
                        listed.stream(),
                        chosen.filter(own -> listed.contains(own) || isElementOf(session.model(), own)).stream(),
                        selectedIn(session).stream())
                .flatMap(some -> some)
                .distinct()
                .toList();
        if (!now.equals(targets)) {
            targets = now;
            combo.setItems(Stream.concat(Stream.of(none), targets.stream().map(PerturbationTarget::label))
                    .toArray(String[]::new));
        }
        combo.select(chosen.map(targets::indexOf).orElse(-1) + 1);
    }

    /** Empty also when what was chosen has left the model. */
    Optional<PerturbationTarget> chosen() {
        return Optional.of(combo.getSelectionIndex() - 1)
                .filter(index -> index >= 0)
                .map(targets::get);
    }

    private static boolean isElementOf(LifeCycle model, PerturbationTarget target) {
        if (target instanceof PerturbationTarget.OfArc arc) {
            return Elements.findStage(arc.source(), model)
                    .flatMap(from -> Elements.findStage(arc.target(), model)
                            .flatMap(to -> Elements.findArc(arc.kind(), from, to)))
                    .isPresent();
        }
        return target instanceof PerturbationTarget.OfParameter parameter
                && Elements.find(parameter.name(), model.getParameters()).isPresent();
    }
}
