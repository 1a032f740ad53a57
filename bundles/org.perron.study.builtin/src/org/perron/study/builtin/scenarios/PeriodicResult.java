package org.perron.study.builtin.scenarios;

import static org.perron.study.Presentation.NO_KEY;

import java.util.ArrayList;
import java.util.List;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.StageVector;
import org.perron.analysis.periodic.PeriodicModel;
import org.perron.model.scenario.EnvironmentSequence;
import org.perron.model.text.Numbers;
import org.perron.study.ChartData;
import org.perron.study.JsonBuilder;
import org.perron.study.Medium;
import org.perron.study.Presentation;
import org.perron.study.StageColumn;
import org.perron.study.builtin.Values;
import org.perron.study.engine.PresentedNumbers;

/** Scenarios that repeat in a fixed order. */
record PeriodicResult(EnvironmentSequence sequence, PeriodicModel seasons) {
    private static final int MAX_SHOWN = 12;

    void present(Presentation out) {
        double perStep = Math.pow(seasons.lambda(), 1.0 / sequence.states().size());
        String answer = "With " + sequence.description() + ", the population changes by a factor of "
                + Numbers.growthRate(seasons.lambda()) + " per cycle, or " + Numbers.growthRate(perStep)
                + " per time step.";
        out.conclusion(answer);
        if (out.medium() == Medium.BRIEF) {
            return;
        }
        out.paragraph(answer + " Each phase of the cycle lasts one time step.");
        out.number(
                "lambda",
                "Growth per cycle",
                Quantity.of(seasons.lambda()),
                Numbers::growthRate,
                "λ of the product of the matrices");
        out.number(
                "lambdaPerStep",
                "Growth per time step",
                Quantity.of(perStep),
                Numbers::growthRate,
                "the geometric mean over the cycle");
        out.valueOrReason("The structure of each phase", seasons.phases())
                .ifPresent(phases -> presentPhases(Values.first(MAX_SHOWN, phases), out));
        out.json(json -> json.list("phases", seasons.phases().map(all -> Values.indices(all.size())), this::addPhase));
    }

    private void presentPhases(List<PeriodicModel.Phase> phases, Presentation out) {
        List<String> names = new ArrayList<>();
        List<StageColumn> structures = new ArrayList<>();
        for (int i = 0; i < phases.size(); i++) {
            names.add(i + 1 + ": " + sequence.states().get(i).name());
            structures.add(Values.column(names.get(i), Quantity.of(phases.get(i).stableStage()), Numbers::rough));
        }
        double[] changes = Values.array(phases, phase -> phase.growth() - 1);
        out.chart(
                "Growth in each phase",
                "The change in population size during each phase, in the long run.",
                Quantity.of(new ChartData.Bars("Change", names, changes, share -> Numbers.percent(share, 2))));
        out.byStage("Phase structures", "The stage structure at the start of each phase", structures);
        for (int i = 0; i < phases.size(); i++) {
            out.heatMap(
                    NO_KEY,
                    "Elasticity, phase " + (i + 1),
                    "The elasticity of the cycle’s λ to the entries of phase " + names.get(i),
                    Quantity.of(PresentedNumbers.rowsOf(phases.get(i).elasticity())));
        }
    }

    /** The JSON has every phase, each as one object. */
    private void addPhase(int index, JsonBuilder json) {
        PeriodicModel.Phase phase = seasons.phases().orElseThrow().get(index);
        json.text("scenario", sequence.states().get(index).name()).number("growth", phase.growth());
        json.numbers("stableStage", phase.stableStage().toArray());
        json.numbers("reproductiveValue", phase.reproductiveValue().map(StageVector::toArray));
        json.matrix("elasticity", Quantity.of(PresentedNumbers.rowsOf(phase.elasticity())));
    }
}
