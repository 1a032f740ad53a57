package org.perron.study.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.perron.analysis.matrix.VitalRates;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.lifecycle.Fertility;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.query.Elements;
import org.perron.model.query.FieldData;
import org.perron.model.scenario.CountedGrowth;
import org.perron.model.scenario.Variations;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;

/** What a reader must know to take the results of a model rightly. */
public final class StudyNotes {
    /** Marks what rests on a guess of which arcs are fertilities. */
    public static final String GUESS_MARK = "†";

    private StudyNotes() {}

    static List<String> warnings(Evaluation evaluation) {
        return Stream.concat(
                        FieldData.warnings(evaluation.model()).stream(), EstimateNotes.warnings(evaluation).stream())
                .toList();
    }

    static List<String> of(Origin origin, Evaluation evaluation, Optional<String> whyNotDense) {
        List<String> notes = new ArrayList<>(warnings(evaluation));
        notes.addAll(origin.notes());
        notes.addAll(EstimateNotes.of(evaluation.model()));
        if (evaluation.model().isFertilityGuessed()) {
            notes.add(guessNote(evaluation.model()));
        }
        if (whyNotDense.isPresent()) {
            boolean canBeAskedFor = evaluation.model().getStages().size() <= VitalRates.MAX_DENSE_STAGES;
            notes.add("The model is large, so results that need every eigenvalue or a whole matrix are left out."
                    + (canBeAskedFor ? " To include them, choose Full results in the window, or give --full." : ""));
        }
        if (evaluation.dependsOnTime()) {
            notes.add("Some rates change with time. The matrix and its analysis use the rates at t = "
                    + evaluation.time() + ". Projections start at t = 0 and update the rates at each time step.");
        }
        if (evaluation.dependsOnDensity()) {
            notes.add(
                    "Some rates depend on density. The matrix and its analysis use the rates at the starting population size (N = "
                            + Numbers.readable(evaluation.startingPopulation().sum())
                            + "). Projections update the rates at each time step.");
        }
        LifeCycle model = evaluation.model();
        CountedGrowth.in(model).optional().ifPresent(growth -> notes.addAll(countNotes(growth, evaluation)));
        if (model.getParameters().stream().anyMatch(Variations::isAboutMedian)) {
            notes.add(
                    "λ and the matrix use the median rates, without catastrophes. The mean population size grows faster than λ, because a few trajectories grow very large. The stochastic projection includes the variation.");
        } else if (!Variations.varied(model).isEmpty()
                || !model.getCatastrophes().isEmpty()) {
            notes.add(
                    "λ and the matrix use the mean rates, without catastrophes. The stochastic projection includes the variation.");
        }
        if (Elements.isManaged(model)) {
            notes.add(
                    "Removals and releases affect only the deterministic and stochastic projections. They do not affect λ, the matrix or any other result.");
        }
        if (Elements.hasCeiling(model)) {
            notes.add(
                    "The carrying capacity limits only the deterministic and stochastic projections. It does not affect λ, the equilibrium or any other result.");
        }
        return notes;
    }

    private static List<String> countNotes(CountedGrowth growth, Evaluation evaluation) {
        String assumptions =
                "The estimate from counts assumes no density dependence and no observation error, and that years are independent. It also assumes that future years will resemble those that were counted.";
        if (CountedGrowth.asEstimated(evaluation).isPresent()) {
            return List.of(assumptions);
        }
        return List.of(
                "The model’s rates have been changed since " + Words.quoted(growth.parameter())
                        + " was estimated. μ and σ² describe the counts, and not the changed model.",
                assumptions);
    }

    private static String guessNote(LifeCycle model) {
        List<String> fertilities = model.getArcs().stream()
                .filter(Fertility.class::isInstance)
                .map(arc -> Words.quoted(arc.getSource()) + " → " + Words.quoted(arc.getTarget()))
                .toList();
        String guess = fertilities.isEmpty() ? "that there are none" : Words.list(fertilities);
        return "A matrix does not say which of its entries are fertilities. Perron guessed " + guess
                + ". R0, generation times and life expectancy (marked " + GUESS_MARK + ") depend on this guess, as do"
                + " findings about survival and reproduction. λ, the stable stage distribution and the sensitivities do not.";
    }
}
