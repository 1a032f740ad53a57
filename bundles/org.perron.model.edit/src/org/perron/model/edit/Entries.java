package org.perron.model.edit;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.Stage;
import org.perron.model.query.Elements;
import org.perron.model.rates.ArcKind;
import org.perron.model.text.TypedInput;

/** Editing a model through the entries of its matrix, or of one of the matrix's parts. */
public final class Entries {
    private Entries() {}

    /** The arcs that add up to an entry. */
    public static List<Arc> arcs(Stage source, Stage target, Set<ArcKind> kinds) {
        return Elements.arcsBetween(source, target).stream()
                .filter(arc -> kinds.contains(ArcKind.of(arc)))
                .toList();
    }

    /** The likely kind of an entry of A: fertility if it exceeds 1, or leads from a later stage to the first. */
    public static ArcKind likelyKind(int row, int column, double value) {
        return value > 1 || row == 0 && column > 0 ? ArcKind.FERTILITY : ArcKind.TRANSITION;
    }

    /**
     * Gives an entry a formula, making or deleting its arc as needed. The entry must have at most one arc.
     *
     * @return whether the kind of a new arc had to be guessed
     */
    public static boolean set(
            LifeCycle model, Optional<Scenario> scenario, int row, int column, Set<ArcKind> kinds, String formula) {
        Stage source = model.getStages().get(column);
        Stage target = model.getStages().get(row);
        List<Arc> arcs = arcs(source, target, kinds);
        Optional<Double> number = TypedInput.number(formula);
        boolean zero = formula.isBlank() || number.equals(Optional.of(0.0));
        if (zero) {
            clear(arcs, scenario);
        } else if (arcs.isEmpty()) {
            ArcKind kind = kinds.size() == 1 ? kinds.iterator().next() : likelyKind(row, column, number.orElse(0.0));
            Rates.setFormula(scenario, Edits.addArc(kind, source, target, "0"), formula);
            return kinds.size() > 1;
        } else {
            Rates.setFormula(scenario, arcs.get(0), formula);
        }
        return false;
    }

    /** A scenario cannot delete an arc, so there its rate becomes 0. */
    public static void clear(List<Arc> arcs, Optional<Scenario> scenario) {
        if (scenario.isEmpty()) {
            Edits.delete(arcs);
        } else {
            arcs.forEach(arc -> Rates.setFormula(scenario, arc, "0"));
        }
    }
}
