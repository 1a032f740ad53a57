package org.perron.estimation.recapture;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.perron.estimation.recapture.data.FitRemarks;
import org.perron.estimation.recapture.fit.Factor;
import org.perron.estimation.recapture.fit.Fit;
import org.perron.estimation.recapture.fit.Rate;
import org.perron.estimation.recapture.fit.StudyDesign;
import org.perron.model.edit.Edits;
import org.perron.model.edit.Rates;
import org.perron.model.input.InputValues;
import org.perron.model.lifecycle.Draw;
import org.perron.model.lifecycle.IndependentDraws;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.LifeCycleFactory;
import org.perron.model.lifecycle.RecaptureFit;
import org.perron.model.lifecycle.Role;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.ScenarioRole;
import org.perron.model.lifecycle.Stage;
import org.perron.model.lifecycle.UndrawnMove;
import org.perron.model.query.Elements;
import org.perron.model.query.ScenarioRoles;
import org.perron.model.rates.ArcKind;
import org.perron.model.recipe.internal.Limit;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;

/** Writes a fit into its life cycle. */
record LifeCycleWriter(LifeCycle model, FittedGraph graph, Fit fit, InputValues values) {
    /** @return what became of the model's earlier rates, as sentences */
    List<String> write(RecaptureFit record, FitRemarks remarks) {
        ReplacedRates replaced = new ReplacedRates(model, graph.stages());
        FittedParameters parameters = new FittedParameters(model, fit, replaced.parameters());
        StudyDesign design = fit.model().design();
        for (int from = 0; from < graph.stages().size(); from++) {
            for (int to : design.destinations().get(from).stream().sorted().toList()) {
                FittedGraph.Move move = new FittedGraph.Move(
                        graph.stages().get(from), graph.stages().get(to));
                writeTransition(move, parameters.transition(from, to), record);
            }
        }
        record.getUsedRates().addAll(parameters.addErrors());
        if (!parameters.atBoundary().isEmpty()) {
            remarks.warn("Some estimates are at a boundary, 0 or 1: "
                    + Words.list(
                            parameters.atBoundary().stream().map(Rate::name).toList())
                    + ". They have no standard error and are treated as exact, so intervals are too narrow.");
        }
        addFertilities();
        List<String> notes = replaced.finish(parameters.written());
        weighYears(design.intervalNames());
        model.setRecapture(record);
        return notes;
    }

    private void writeTransition(FittedGraph.Move move, String formula, RecaptureFit record) {
        if (graph.undrawn().containsKey(move) && !RecaptureInputs.ADD_MOVES.in(values)) {
            String name = "u_" + Words.name(move.from()) + "_" + Words.name(move.to());
            UndrawnMove undrawn = LifeCycleFactory.eINSTANCE.createUndrawnMove();
            undrawn.setSource(move.from());
            undrawn.setTarget(move.to());
            undrawn.setCount(graph.undrawn().get(move));
            undrawn.setRate(Rates.newParameter(
                    model,
                    name,
                    formula,
                    Role.SURVIVAL,
                    "Rate of a transition that was observed but was not in the life cycle"));
            record.getUndrawnMoves().add(undrawn);
        } else {
            setRate(ArcKind.TRANSITION, move.from(), move.to(), formula);
        }
    }

    private void setRate(ArcKind kind, Stage from, Stage to, String formula) {
        Elements.findArc(kind, from, to)
                .orElseGet(() -> Edits.addArc(kind, from, to, ""))
                .setRate(formula);
    }

    private void addFertilities() {
        for (Map.Entry<String, String> pair : RecaptureInputs.pairs(RecaptureInputs.FERTILITY, values)) {
            boolean oneStage = model.getStages().size() == 1 && pair.getKey().isEmpty();
            List<Stage> ends = Elements.findEnds(oneStage ? "1:1" : pair.getKey(), model)
                    .orElseThrow(() -> RecaptureInputs.FERTILITY.invalid(
                            "write PARENT:OFFSPRING=RATE, with two of the stages " + Words.names(model.getStages())));
            String rate = Numbers.exact(Limit.RATE.read(pair.getValue(), RecaptureInputs.FERTILITY));
            String name = oneStage ? "f" : "f_" + Words.name(ends.get(0));
            String description =
                    "Offspring per individual in " + Words.quoted(ends.get(0)) + " that are alive at the next occasion";
            setRate(
                    ArcKind.FERTILITY,
                    ends.get(0),
                    ends.get(1),
                    Rates.define(model, name, rate, Role.FECUNDITY, description));
        }
    }

    /** Intervals that share a name are one scenario, which must be drawn as often as they came. */
    private void weighYears(List<String> intervals) {
        boolean repeated = Set.copyOf(intervals).size() < intervals.size();
        if (!repeated
                || !fit.model().survivalBy().contains(Factor.YEAR)
                || !model.getEnvironments().isEmpty()) {
            return;
        }
        IndependentDraws environment = LifeCycleFactory.eINSTANCE.createIndependentDraws();
        environment.setName("As observed");
        for (Scenario year : ScenarioRoles.with(ScenarioRole.YEAR, model)) {
            Draw draw = LifeCycleFactory.eINSTANCE.createDraw();
            draw.setScenario(year);
            draw.setWeight(Math.max(1, Collections.frequency(intervals, year.getName())));
            environment.getDraws().add(draw);
        }
        model.getEnvironments().add(environment);
    }
}
