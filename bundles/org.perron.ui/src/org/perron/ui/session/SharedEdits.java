package org.perron.ui.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Shell;
import org.perron.analysis.matrix.VitalRates;
import org.perron.model.edit.Edits;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.Named;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.Stage;
import org.perron.model.rates.ArcKind;
import org.perron.model.text.TypedInput;

/** Edits that the canvas and the views both offer, so that they behave alike. Those that can refuse return why. */
public final class SharedEdits {
    private SharedEdits() {}

    public static Optional<String> rename(ModelSession session, Named element, String typed) {
        Optional<String> refusal = Edits.whyNotRename(element, typed.strip());
        if (refusal.isEmpty()) {
            session.history().change("Rename", () -> Edits.rename(element, typed.strip()));
        }
        return refusal;
    }

    public static void setRate(Shell shell, ModelSession session, Arc arc, String typed) {
        if (!typed.equals(session.formula(arc))) {
            FormulaEntry.commit(shell, session, "Change Rate", typed, formula -> session.setFormula(arc, formula));
        }
    }

    public static void setValue(Shell shell, ModelSession session, Parameter parameter, String typed) {
        if (!typed.equals(session.formula(parameter))) {
            FormulaEntry.commit(
                    shell, session, "Change Parameter", typed, formula -> session.setFormula(parameter, formula));
        }
    }

    public static Optional<String> whyNotStart(String typed) {
        return TypedInput.number(typed).filter(VitalRates::isRate).isPresent()
                ? TypedInput.whyAmbiguous(typed).map(reason -> reason + ".")
                : Optional.of("The starting number must be 0 or more.");
    }

    public static Optional<String> setStart(ModelSession session, Stage stage, String typed) {
        Optional<String> refusal = whyNotStart(typed);
        if (refusal.isEmpty()) {
            double count = TypedInput.number(typed).orElseThrow();
            session.history().change("Change Starting Number", () -> stage.setInitialAbundance(count));
        }
        return refusal;
    }

    public static void setCounted(ModelSession session, Stage stage, boolean counted) {
        session.history().change("Change Counted Stages", () -> stage.setCounted(counted));
    }

    public static Optional<String> reconnect(ModelSession session, Arc arc, Stage source, Stage target) {
        Optional<String> refusal = Edits.whyNotReconnect(arc, source, target);
        if (refusal.isEmpty()) {
            session.history().change("Reconnect", () -> Edits.reconnect(arc, source, target));
        }
        return refusal;
    }

    public static void changeKind(ModelSession session, List<Arc> arcs, ArcKind kind) {
        List<Arc> changed = new ArrayList<>();
        session.history().change("Change Kind", () -> {
            for (Arc arc : arcs) {
                changed.add(ArcKind.of(arc) == kind ? arc : Edits.changeKind(arc, kind));
            }
        });
        session.select(changed);
    }

    /** Gives a stage another row and column of the matrix, counting from 0. */
    public static void reorder(ModelSession session, Stage stage, int number) {
        session.history()
                .change("Reorder Stages", () -> session.model().getStages().move(number, stage));
    }
}
