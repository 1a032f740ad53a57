package org.perron.model.edit;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.perron.analysis.lifehistory.FixedDurations;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.MatrixBuilder;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.formula.Algebra;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.Role;
import org.perron.model.lifecycle.Stage;
import org.perron.model.rates.ArcKind;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;

/** Keeps the chance of leaving a stage consistent with its declared duration. */
public final class Durations {
    private static final int DIGITS = 12;

    private Durations() {}

    /** A stage with a duration: the share of its survivors that leave it in the model, and the share that the duration implies. */
    public record Timing(Fates fates, double actual, double implied) {}

    /** The shares depend on λ, so all are solved together. Stages that last less than a step, or for life, are left out. */
    public static List<Timing> of(Evaluation evaluation) {
        List<Fates> timed = evaluation.model().getStages().stream()
                .filter(stage -> stage.getDuration() >= 1)
                .map(stage -> Fates.of(stage, evaluation).withinGroup())
                .filter(fates -> fates.total(fates.leaving()) > 0)
                .toList();
        if (timed.isEmpty()) {
            return List.of();
        }
        Matrix present = evaluation.matrix(EnumSet.allOf(ArcKind.class));
        return FixedDurations.consistentLambda(lambda -> retimed(present, timed, lambda))
                .fold(
                        lambda -> timed.stream()
                                .map(fates -> timing(fates, lambda))
                                .toList(),
                        reason -> List.of());
    }

    private static Timing timing(Fates fates, double lambda) {
        return new Timing(fates, fates.total(fates.leaving()) / fates.survival(), growthProbability(fates, lambda));
    }

    /** Gives each such stage the right rates, through its growth parameter if it has one of its own. Survival is kept. */
    public static void correctRates(Evaluation evaluation) {
        LifeCycle model = evaluation.model();
        for (Timing timing : of(evaluation)) {
            Fates fates = timing.fates();
            String implied = Numbers.significant(timing.implied(), DIGITS);
            Optional<Parameter> own = fates.parameterFor(Role.GROWTH, timing.actual())
                    .filter(growth -> !fates.staying().isEmpty() && isUsedOnlyBy(fates.stage(), growth, model));
            if (own.isPresent()) {
                own.get().setValue(implied);
            } else if (timing.actual() != timing.implied()) {
                String name = "g" + (evaluation.numberOf(fates.stage()) + 1);
                String description = "Proportion of survivors that leave " + Words.quoted(fates.stage());
                rewrite(fates, Rates.define(model, name, implied, Role.GROWTH, description));
            }
        }
    }

    private static boolean isUsedOnlyBy(Stage stage, Parameter parameter, LifeCycle model) {
        Stream<String> otherRates =
                model.getArcs().stream().filter(arc -> arc.getSource() != stage).map(Arc::getRate);
        return !Rates.parametersBehind(model, otherRates).contains(parameter);
    }

    private static void rewrite(Fates fates, String growth) {
        List<Arc> leaving = fates.leaving();
        String survival = fates.survivalFormula(Arc::getRate);
        String allLeaving = Algebra.sum(leaving.stream().map(Arc::getRate).toList());
        leaving.forEach(arc -> arc.setRate(Algebra.product(
                survival, growth, leaving.size() == 1 ? "1" : Algebra.quotient(arc.getRate(), allLeaving))));
        List<Arc> staying = fates.staying();
        Edits.delete(staying.stream().skip(1).toList());
        staying.stream()
                .findFirst()
                .orElseGet(() -> Edits.addArc(ArcKind.TRANSITION, fates.stage(), fates.stage(), ""))
                .setRate(Algebra.product(survival, Algebra.complement(growth)));
    }

    /** The matrix with the growth that the durations imply at this λ. */
    private static Matrix retimed(Matrix present, List<Fates> timed, double lambda) {
        MatrixBuilder entries = new MatrixBuilder(present.size()).add(present, 1);
        for (Fates fates : timed) {
            int column = fates.evaluation().numberOf(fates.stage());
            double leaving = fates.survival() * growthProbability(fates, lambda);
            double before = fates.total(fates.leaving());
            entries.add(column, column, before - leaving);
            for (Arc arc : fates.leaving()) {
                int row = fates.evaluation().numberOf(arc.getTarget());
                entries.add(row, column, fates.total(List.of(arc)) * (leaving / before - 1));
            }
        }
        return entries.build()
                .orElseThrow()
                .map((row, column, rate) -> Math.max(0, rate))
                .orElseThrow();
    }

    private static double growthProbability(Fates fates, double lambda) {
        double survival = Fates.of(fates.stage(), fates.evaluation()).survival();
        return FixedDurations.growthProbability(survival, fates.stage().getDuration(), lambda);
    }
}
