package org.perron.views.simulation;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.perron.analysis.Quantity;
import org.perron.diagram.paint.Ink;
import org.perron.model.edit.EnvironmentEdits;
import org.perron.model.edit.EnvironmentEdits.Sequence;
import org.perron.model.lifecycle.ConstantEnvironment;
import org.perron.model.lifecycle.Cycle;
import org.perron.model.lifecycle.Environment;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.MarkovChain;
import org.perron.model.lifecycle.Phase;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.query.Elements;
import org.perron.model.scenario.DrawnYears;
import org.perron.model.text.Words;
import org.perron.views.form.Form;

/** The fields for how the years follow each other: their weights, a Markov chain, or a cycle. */
record SequenceFields(SimulationForm form, List<Scenario> years) {
    /** A Markov chain has a field for each pair of years. Larger chains and cycles are edited as text, in a dialog. */
    private static final int MAX_CHAIN_YEARS = 12;

    private static final int MAX_PHASES = 40;
    private static final double MAX_WEIGHT = 1e6;

    void fill() {
        Form fields = form.fields();
        LifeCycle model = form.model();
        fields.row(() -> fields.choice(
                "Sequence of years",
                () -> List.of(Sequence.values()),
                SequenceFields::title,
                () -> EnvironmentEdits.sequence(model),
                sequence ->
                        form.change("Change Sequence of Years", () -> EnvironmentEdits.setSequence(model, sequence))));
        Environment usual =
                fields.watch(() -> DrawnYears.usualEnvironment(model)).orElse(null);
        if (usual instanceof MarkovChain chain) {
            chain(chain);
        } else if (usual instanceof Cycle cycle) {
            cycle(cycle);
        } else if (usual instanceof ConstantEnvironment) {
            fields.remark("The years are not used. Every " + form.step()
                    + " has the model’s own rates, with any yearly variation.");
        } else {
            weights();
        }
        showProblems(form);
        if (!(usual instanceof Cycle)) {
            periodicCycle();
        }
    }

    /** Why the years cannot be drawn, or what was assumed to draw them. */
    static void showProblems(SimulationForm form) {
        LifeCycle model = form.model();
        Supplier<Quantity<DrawnYears>> drawn = () -> DrawnYears.includingUnspecified(
                model, Elements.simulationOf(model).isDemographic());
        form.fields()
                .line(
                        () -> drawn.get()
                                .whyUndefined()
                                .map(reason -> Words.capitalised(reason) + ".")
                                .orElse(""),
                        Ink.ERROR);
        form.fields()
                .line(() -> drawn.get().fold(known -> String.join("\n", known.warnings()), reason -> ""), Ink.WARNING);
    }

    private static String title(Sequence sequence) {
        return switch (sequence) {
            case INDEPENDENT -> "Independent draws";
            case MARKOV -> "Markov chain";
            case CYCLE -> "Fixed cycle";
            case CONSTANT -> "Constant (years not used)";
        };
    }

    private void weights() {
        Form fields = form.fields();
        fields.remark("Each year is drawn at random, with a probability proportional to its weight.");
        fields.row(() -> {
            for (Scenario year : years) {
                fields.number(
                        "Weight of " + Words.name(year),
                        MAX_WEIGHT,
                        () -> EnvironmentEdits.weight(year),
                        weight -> form.change("Change Weight", () -> EnvironmentEdits.setWeight(year, weight)));
            }
        });
    }

    private void chain(MarkovChain chain) {
        Form fields = form.fields();
        fields.remark("Each row gives the probabilities of the year that comes next, and must sum to 1.");
        if (years.size() > MAX_CHAIN_YEARS) {
            fields.button("Edit Probabilities…", () -> form.openRecipe("environment"));
        } else {
            years.forEach(from -> fields.row(() -> years.forEach(to -> probability(chain, from, to))));
        }
        List<Optional<Scenario>> starts = Stream.concat(
                        Stream.of(Optional.<Scenario>empty()), years.stream().map(Optional::of))
                .toList();
        fields.row(() -> fields.choice(
                "First year",
                () -> starts,
                start -> start.map(Words::name).orElse("Drawn at random"),
                () -> Optional.ofNullable(chain.getStart()),
                start -> form.change("Change First Year", () -> chain.setStart(start.orElse(null)))));
    }

    private void probability(MarkovChain chain, Scenario from, Scenario to) {
        form.fields()
                .number(
                        Words.name(from) + " → " + Words.name(to),
                        1,
                        () -> EnvironmentEdits.probability(chain, from, to),
                        probability -> form.change(
                                "Change Probability",
                                () -> EnvironmentEdits.setProbability(chain, from, to, probability)));
    }

    private void cycle(Cycle cycle) {
        Form fields = form.fields();
        List<Phase> phases = fields.watch(() -> List.copyOf(cycle.getPhases()));
        fields.remark(
                "The phases repeat in this order, one in each " + form.step() + ". A year can be used more than once.");
        if (phases.size() > MAX_PHASES) {
            fields.button("Edit " + Words.count(phases.size(), "Phase") + "…", () -> form.openRecipe("environment"));
            return;
        }
        fields.row(() -> {
            for (Phase phase : phases) {
                fields.choice(
                        "Phase " + (phases.indexOf(phase) + 1),
                        () -> Stream.concat(years.stream(), Stream.of(phase.getScenario()))
                                .distinct()
                                .toList(),
                        Words::name,
                        phase::getScenario,
                        year -> form.change("Change Phase", () -> setYear(phase, year)));
            }
        });
        fields.row(() -> {
            form.editButton("Add Phase", () -> EnvironmentEdits.addPhase(cycle, years.get(0)));
            if (phases.size() > 1) {
                form.editButton("Delete Last Phase", () -> deleteLastPhase(cycle));
            }
        });
    }

    private void setYear(Phase phase, Scenario year) {
        EnvironmentEdits.storeYearRoles(form.model());
        phase.setScenario(year);
    }

    private void deleteLastPhase(Cycle cycle) {
        EnvironmentEdits.storeYearRoles(form.model());
        cycle.getPhases().remove(cycle.getPhases().size() - 1);
    }

    private void periodicCycle() {
        Form fields = form.fields();
        Optional<Cycle> cycle = fields.watch(() -> EnvironmentEdits.firstCycle(form.model()));
        if (cycle.isPresent()) {
            fields.separator();
            fields.heading("Cycle for the periodic model");
            cycle(cycle.get());
            form.editButton("Delete Cycle", () -> deleteCycle(cycle.get()));
        } else if (years.size() > 1) {
            form.editButton("Add Cycle for Periodic Model", () -> EnvironmentEdits.addCycle(form.model()));
        }
    }

    private void deleteCycle(Cycle cycle) {
        EnvironmentEdits.storeYearRoles(form.model());
        form.model().getEnvironments().remove(cycle);
    }
}
