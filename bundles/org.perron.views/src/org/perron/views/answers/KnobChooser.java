package org.perron.views.answers;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.whatif.Knob;
import org.perron.ui.Controls;
import org.perron.ui.session.ModelSession;

/** A list of what can be changed in a model, headed by a choice of nothing. */
final class KnobChooser {
    private final Combo combo;
    private final String none;
    private List<Knob> knobs = List.of();

    KnobChooser(Composite parent, String title, String none, Runnable changed) {
        this.none = none;
        new Label(parent, SWT.NONE).setText(title);
        combo = new Combo(parent, SWT.READ_ONLY);
        GridDataFactory.fillDefaults().grab(true, false).hint(80, SWT.DEFAULT).applyTo(combo);
        combo.setItems(none);
        combo.addListener(SWT.Selection, event -> changed.run());
    }

    /** The knob of the first selected element, if that is a parameter or an arc. */
    static Optional<Knob> selectedIn(ModelSession session) {
        return session.selection().stream()
                .findFirst()
                .flatMap(element -> element instanceof Parameter parameter
                        ? Optional.of(new Knob.OfParameter(parameter.getName()))
                        : Optional.of(element).filter(Arc.class::isInstance).map(arc -> Knob.OfArc.of((Arc) arc)));
    }

    /** In a large model, those that are not listed are reached by selecting them. */
    void show(ModelSession session, Optional<Knob> chosen) {
        List<Knob> all = Knob.allOf(session.model());
        List<Knob> now = Stream.of(
                        all.stream().limit(Controls.LONGEST_LIST),
                        chosen.filter(all::contains).stream(),
                        selectedIn(session).stream())
                .flatMap(some -> some)
                .distinct()
                .toList();
        if (!now.equals(knobs)) {
            knobs = now;
            combo.setItems(Stream.concat(Stream.of(none), knobs.stream().map(Knob::label))
                    .toArray(String[]::new));
        }
        combo.select(chosen.map(knobs::indexOf).orElse(-1) + 1);
    }

    /** Empty also when what was chosen has left the model. */
    Optional<Knob> chosen() {
        return Optional.of(combo.getSelectionIndex() - 1)
                .filter(index -> index >= 0)
                .map(knobs::get);
    }
}
