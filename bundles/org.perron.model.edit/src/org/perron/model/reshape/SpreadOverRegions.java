package org.perron.model.reshape;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.perron.analysis.matrix.VitalRates;
import org.perron.model.edit.Edits;
import org.perron.model.edit.Rates;
import org.perron.model.edit.ViabilityEdits;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.formula.Algebra;
import org.perron.model.formula.Symbol;
import org.perron.model.input.Input;
import org.perron.model.input.InputValues;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.Correlation;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.Stage;
import org.perron.model.query.Elements;
import org.perron.model.rates.ArcKind;
import org.perron.model.recipe.Recipe;
import org.perron.model.recipe.internal.Limit;
import org.perron.model.recipe.internal.RecipeInputs;
import org.perron.model.recipe.internal.StageLimit;
import org.perron.model.scenario.EstimateErrors;
import org.perron.model.scenario.Variations;
import org.perron.model.text.Words;

/** One copy of the life cycle for each region, joined by movement. */
public final class SpreadOverRegions implements Recipe {
    private static final String ADDITIVE = "additive";
    private static final Input<List<String>> REGIONS =
            RecipeInputs.names("regions", "Regions", "The names of the regions, separated by commas.", "north, south");
    private static final Input<List<List<Double>>> MOVEMENT = RecipeInputs.rows(
                    "movement",
                    "Movement",
                    "The proportions that move between regions, row by row (columns: region of origin; rows: destination). If a column sums to less than 1, the rest die on the way.",
                    "0.9 0.2; 0.1 0.8",
                    Limit.PROBABILITY)
            .as(Input.Style.TABLE);
    private static final Input<String> FORM = Input.choice(
            "form",
            "Movement model",
            "Whether individuals move after survival and reproduction, or movement is added to the diagonal entry of each stage, as in Fahrig and Merriam (1985).",
            List.of("after-reproduction", ADDITIVE));
    private static final Input<List<String>> MOVING = RecipeInputs.names(
            "moving",
            "Stages that move",
            "The stages that move between regions, separated by commas. By default, all stages move.",
            "");
    private static final Input<Boolean> OWN_RATES =
            Input.onOff("own-rates", "Each region has its own rates", "Gives each region a copy of the parameters.");
    private static final Input<Boolean> OWN_MOVEMENT = Input.onOff(
            "own-movement",
            "Each stage has its own movement",
            "Gives each moving stage a copy of the movement parameters.");

    @Override
    public List<Input<?>> inputs() {
        return List.of(REGIONS, MOVEMENT, FORM, MOVING, OWN_RATES, OWN_MOVEMENT);
    }

    @Override
    public List<String> apply(LifeCycle model, InputValues values) {
        List<String> names = REGIONS.in(values);
        if (names.size() < 2) {
            throw REGIONS.invalid("give two or more names, separated by commas");
        }
        StageLimit.requireRoomFor((long) names.size() * model.getStages().size());
        List<List<Double>> shares = shares(values, names.size());
        boolean additive = FORM.in(values).equals(ADDITIVE);
        List<Stage> stages = List.copyOf(model.getStages());
        List<Arc> arcs = List.copyOf(model.getArcs());
        List<Stage> named = MOVING.in(values).stream()
                .map(name -> RecipeInputs.stage(name, MOVING, model))
                .toList();
        List<Stage> moving = named.isEmpty() ? stages : named;
        List<Parameter> shared = List.copyOf(model.getParameters());
        List<Region> regions = names.stream()
                .map(name -> new Region(name, stages, shared, OWN_RATES.in(values)))
                .toList();
        Map<Stage, Movement> movements = new HashMap<>();
        if (OWN_MOVEMENT.in(values)) {
            moving.forEach(
                    stage -> movements.put(stage, Movement.of(model, names, shares, Words.name(stage), additive)));
        } else {
            Movement common = Movement.of(model, names, shares, "", additive);
            moving.forEach(stage -> movements.put(stage, common));
        }
        for (int from = 0; from < regions.size(); from++) {
            for (Arc arc : arcs) {
                copy(arc, regions, from, Optional.ofNullable(additive ? null : movements.get(arc.getTarget())));
            }
            if (additive) {
                exchange(regions, from, moving, movements);
            }
        }
        List<Parameter> copied = shared.stream().filter(regions.get(0)::hasOwn).toList();
        List<String> notes = notes(model, stages, copied);
        correlate(model, regions, copied);
        addUpCeilings(model, regions);
        Edits.delete(stages);
        Edits.delete(copied);
        return notes;
    }

    private static List<String> notes(LifeCycle model, List<Stage> stages, List<Parameter> copied) {
        List<String> notes = new ArrayList<>();
        if (Evaluation.of(model).dependsOnDensity() || Stages.formulasUse(new Symbol.Total(), model)) {
            notes.add("In formulas, N is the total of all regions, and n(stage) is the number in that stage in"
                    + " the same region.");
        }
        if (!model.getActions().isEmpty()) {
            notes.add(
                    "Each region has the removals and releases of the original model. The same applies in every plan.");
        }
        if (!model.getCatastrophes().isEmpty() || !Variations.varied(model).isEmpty()) {
            notes.add("All regions have the same yearly variation, and catastrophes affect them all at the same time.");
        }
        if (Elements.hasCeiling(model)) {
            notes.add("The carrying capacity is the sum over all regions, and limits their total population.");
        }
        List<Parameter> uncertain = copied.stream()
                .filter(parameter -> parameter.getDistribution() != null && !EstimateErrors.isEstimated(parameter))
                .toList();
        if (!uncertain.isEmpty()) {
            notes.add("The uncertainty of " + Words.names(uncertain) + " is drawn independently for each region.");
        }
        notes.addAll(StageElements.lostSamples(stages));
        return notes;
    }

    /** The copies of a parameter vary together, and keep its correlations. */
    private static void correlate(LifeCycle model, List<Region> regions, List<Parameter> copied) {
        List<Correlation> originals = List.copyOf(model.getCorrelations());
        List<Parameter> varied = copied.stream()
                .filter(parameter -> parameter.getVariation() != null)
                .toList();
        for (Region one : regions) {
            for (Region other : regions) {
                originals.forEach(pair -> ViabilityEdits.setCorrelation(
                        one.parameter(pair.getFirst()), other.parameter(pair.getSecond()), pair.getCoefficient()));
                if (one != other) {
                    varied.forEach(parameter ->
                            ViabilityEdits.setCorrelation(one.parameter(parameter), other.parameter(parameter), 1));
                }
            }
        }
    }

    private static void addUpCeilings(LifeCycle model, List<Region> regions) {
        if (Elements.hasCeiling(model)) {
            List<String> ceilings = regions.stream()
                    .map(region -> region.localised(model.getCeiling()))
                    .toList();
            boolean alike = Set.copyOf(ceilings).size() == 1;
            model.setCeiling(
                    alike ? Algebra.product(Integer.toString(regions.size()), ceilings.get(0)) : Algebra.sum(ceilings));
        }
    }

    private static void copy(Arc arc, List<Region> regions, int from, Optional<Movement> movement) {
        Region home = regions.get(from);
        Map<Integer, String> destinations =
                movement.map(moves -> moves.from(from)).orElse(Map.of(from, "1"));
        destinations.forEach((to, share) -> Rates.derive(
                ArcKind.of(arc),
                home.stage(arc.getSource()),
                regions.get(to).stage(arc.getTarget()),
                rates -> Algebra.product(share, home.localised(rates.apply(arc)))));
    }

    private static void exchange(List<Region> regions, int from, List<Stage> moving, Map<Stage, Movement> movements) {
        for (Stage stage : moving) {
            Stage home = regions.get(from).stage(stage);
            home.unsetDuration();
            Map<Integer, String> destinations = movements.get(stage).from(from);
            destinations.forEach((to, share) ->
                    Rates.derive(ArcKind.TRANSITION, home, regions.get(to).stage(stage), rates -> share));
        }
    }

    private static List<List<Double>> shares(InputValues values, int regions) {
        List<List<Double>> rows = MOVEMENT.in(values);
        if (rows.size() != regions || rows.stream().anyMatch(row -> row.size() != regions)) {
            throw MOVEMENT.invalid("it needs " + regions + " rows of " + regions + " numbers, one for each region");
        }
        for (int column = 0; column < regions; column++) {
            if (Movement.total(rows, column) > 1 + VitalRates.SURVIVAL_ROUNDING) {
                throw MOVEMENT.invalid(
                        "column " + (column + 1) + " adds up to more than 1. Each column is a region of origin");
            }
        }
        return rows;
    }
}
