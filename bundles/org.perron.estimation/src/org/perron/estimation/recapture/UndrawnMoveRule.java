package org.perron.estimation.recapture;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.perron.model.edit.Edits;
import org.perron.model.formula.Symbol;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.RecaptureFit;
import org.perron.model.lifecycle.Stage;
import org.perron.model.lifecycle.UndrawnMove;
import org.perron.model.query.Elements;
import org.perron.model.rates.ArcKind;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;
import org.perron.validation.Fix;
import org.perron.validation.Remark;
import org.perron.validation.Rule;
import org.perron.validation.Subject;

/** Warns of moves that the capture histories show and that the life cycle lacks. */
public final class UndrawnMoveRule implements Rule {
    @Override
    public List<Remark> check(Subject subject) {
        RecaptureFit fit = subject.model().getRecapture();
        if (fit == null) {
            return List.of();
        }
        return fit.getUndrawnMoves().stream()
                .filter(move -> Elements.findArc(ArcKind.TRANSITION, move.getSource(), move.getTarget())
                        .isEmpty())
                .map(UndrawnMoveRule::remark)
                .toList();
    }

    private static Remark remark(UndrawnMove move) {
        String transition = Words.describe(
                ArcKind.TRANSITION,
                Words.name(move.getSource()),
                Words.name(move.getTarget()),
                move.getSource() == move.getTarget());
        String message = "The capture histories show " + transition + " "
                + Words.amount(Numbers.readable(move.getCount()), "time") + ", but the life cycle does not have it."
                + " These survivors are missing from the matrix, so λ is underestimated."
                + " Add the transition, or correct the histories and fit the model again.";
        return Remark.about(List.of(move.getSource(), move.getTarget(), move.getRate()), message)
                .withFix(new Fix("Add " + transition, UndrawnMoveRule::add));
    }

    private static void add(LifeCycle model, List<EObject> elements) {
        String rate = new Symbol.ParameterValue(((Parameter) elements.get(2)).getName()).text();
        Edits.addArc(ArcKind.TRANSITION, (Stage) elements.get(0), (Stage) elements.get(1), rate);
    }
}
