package org.perron.model.scenario;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.perron.analysis.Quantity;
import org.perron.model.lifecycle.ActionOverride;
import org.perron.model.lifecycle.ConstantEnvironment;
import org.perron.model.lifecycle.Cycle;
import org.perron.model.lifecycle.Draw;
import org.perron.model.lifecycle.Environment;
import org.perron.model.lifecycle.IndependentDraws;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.ScenarioRole;
import org.perron.model.query.Elements;
import org.perron.model.query.Overrides;
import org.perron.model.query.ScenarioRoles;
import org.perron.model.text.Words;

/**
 * Decides which scenarios a simulation draws, and how. Every command, page and report asks here. Years are drawn, by the
 * model's environment or else with equal probabilities. Plans and sites are not.
 *
 * @param warnings sentences on what was assumed or left out, which could change a conclusion
 */
public record DrawnYears(EnvironmentSchedule schedule, List<String> warnings) {
    private static final String HOW_TO_SET_ROLES = "in the Scenarios view, or with --role NAME=year, plan or site.";

    /** A constant environment, for results under a year scenario. */
    public static DrawnYears none() {
        return new DrawnYears(EnvironmentSchedule.constant(), List.of());
    }

    /** Draws only years, and not the scenarios without a role. */
    public static Quantity<DrawnYears> of(LifeCycle model) {
        return usualEnvironment(model).map(DrawnYears::of).orElseGet(() -> equallyLikely(model, List.of()));
    }

    /**
     * As earlier releases did, this also draws the scenarios without a role, where the model has no environment or
     * yearly variation. Under demographic stochasticity it draws only those that were estimated from samples.
     */
    public static Quantity<DrawnYears> includingUnspecified(LifeCycle model, boolean demographic) {
        if (!model.getEnvironments().isEmpty() || !Variations.varied(model).isEmpty()) {
            return of(model);
        }
        List<Scenario> assumed = possibleYears(model).stream()
                .filter(scenario -> !demographic || !scenario.getSamples().isEmpty())
                .toList();
        return equallyLikely(model, assumed);
    }

    /** Independent draws leave out any plan or site that they list. A cycle or a Markov chain cannot. */
    public static Quantity<DrawnYears> of(Environment environment) {
        LifeCycle model = Elements.modelOf(environment);
        List<Scenario> years = ScenarioRoles.with(ScenarioRole.YEAR, model);
        Set<Scenario> used = ScenarioRoles.usedBy(environment);
        List<Scenario> notYears = model.getScenarios().stream()
                .filter(scenario -> used.contains(scenario) && !years.contains(scenario))
                .toList();
        List<String> warnings = new ArrayList<>();
        Quantity<EnvironmentSchedule> schedule = EnvironmentSchedule.of(environment);
        if (!notYears.isEmpty()) {
            String conflict = "the environment includes " + Words.names(notYears)
                    + ", but only scenarios with the role “year” can be used";
            if (!(environment instanceof IndependentDraws draws)) {
                return Quantity.undefined(conflict + ". Set the environment again, or change the role");
            }
            schedule = withoutScenarios(draws, notYears);
            warnings.add(Words.capitalised(conflict) + ". Only the scenarios that are years were drawn.");
        }
        List<Scenario> unused =
                years.stream().filter(year -> !used.contains(year)).toList();
        if (!unused.isEmpty()
                && !(environment instanceof ConstantEnvironment)
                && model.getEnvironments().size() == 1) {
            warnings.add("The environment leaves out the " + (unused.size() == 1 ? "year " : "years ")
                    + Words.names(unused) + ". To draw every year, set the environment again.");
        }
        return schedule.map(known -> withRoleWarnings(model, known, warnings));
    }

    /** Draws the scenarios that the user has named, whatever their roles. */
    public static Quantity<DrawnYears> named(LifeCycle model, List<String> names, List<Double> weights) {
        List<Scenario> notYears = Stream.of(ScenarioRole.PLAN, ScenarioRole.SITE)
                .flatMap(role -> ScenarioRoles.with(role, model).stream())
                .filter(scenario -> names.contains(scenario.getName()))
                .toList();
        List<String> warnings = notYears.isEmpty()
                ? List.of()
                : List.of("As requested, " + Words.names(notYears) + (notYears.size() == 1 ? " was" : " were")
                        + " drawn at random like a year, although the model gives another role.");
        return EnvironmentSchedule.independent(model, names, weights)
                .map(schedule -> new DrawnYears(schedule, warnings));
    }

    /** Whether the model has years that follow each other at random. */
    public static boolean areRandom(LifeCycle model) {
        return usualEnvironment(model)
                .map(environment -> !(environment instanceof Cycle || environment instanceof ConstantEnvironment))
                .orElseGet(() -> ScenarioRoles.with(ScenarioRole.YEAR, model).size() > 1);
    }

    /** The first environment that is not a cycle, or else the first cycle. */
    public static Optional<Environment> usualEnvironment(LifeCycle model) {
        List<Environment> all = model.getEnvironments();
        return all.stream()
                .filter(environment -> !(environment instanceof Cycle))
                .findFirst()
                .or(() -> all.stream().findFirst());
    }

    /** The years as they were observed, also where yearly variation has taken their place in a simulation. */
    public static Quantity<DrawnYears> observed(LifeCycle model) {
        Optional<Environment> environment =
                usualEnvironment(model).filter(found -> !(found instanceof ConstantEnvironment));
        return environment.map(DrawnYears::of).orElseGet(() -> equallyLikely(model, possibleYears(model)));
    }

    /** The scenarios that are drawn, each once. The model may be a copy. */
    public List<Scenario> scenariosIn(LifeCycle model) {
        Set<String> names = Set.copyOf(schedule.names());
        return model.getScenarios().stream()
                .filter(scenario -> names.contains(scenario.getName()))
                .toList();
    }

    /**
     * A model in which the changes apply to every scenario that is drawn.
     *
     * @param changes already written into the model and its years, but not into other scenarios
     */
    public LifeCycle withChanges(LifeCycle model, List<ValueChanges> changes) {
        if (changes.isEmpty()) {
            return model;
        }
        LifeCycle copy = EcoreUtil.copy(model);
        List<Scenario> notYears = new ArrayList<>(scenariosIn(copy));
        notYears.removeAll(ScenarioRoles.with(ScenarioRole.YEAR, copy));
        changes.forEach(change -> change.carryInto(notYears, copy));
        return copy;
    }

    private static Quantity<DrawnYears> equallyLikely(LifeCycle model, List<Scenario> assumed) {
        Set<Scenario> candidates = new HashSet<>(ScenarioRoles.with(ScenarioRole.YEAR, model));
        List<String> warnings = new ArrayList<>();
        if (candidates.size() == 1
                && assumed.isEmpty()
                && changesAnything(candidates.iterator().next())) {
            warnings.add(Words.names(candidates)
                    + " is the only year, so no years were drawn, and the model’s own values were used throughout."
                    + " Add a second year.");
        }
        candidates.addAll(assumed);
        List<String> names = model.getScenarios().stream()
                .filter(candidates::contains)
                .map(Scenario::getName)
                .toList();
        Quantity<EnvironmentSchedule> schedule = names.size() < 2
                ? Quantity.of(EnvironmentSchedule.constant())
                : EnvironmentSchedule.independent(model, names, Collections.nCopies(names.size(), 1.0));
        return schedule.map(known -> withRoleWarnings(model, known, warnings));
    }

    /** The scenarios without a role that change no removal or release. */
    private static List<Scenario> possibleYears(LifeCycle model) {
        return ScenarioRoles.with(ScenarioRole.UNSPECIFIED, model).stream()
                .filter(scenario -> scenario.getOverrides().stream().noneMatch(ActionOverride.class::isInstance))
                .toList();
    }

    private static boolean changesAnything(Scenario year) {
        return year.getOverrides().stream()
                .anyMatch(override ->
                        !Overrides.formula(override).equals(Overrides.ownFormula(Overrides.ownerOf(override))));
    }

    private static Quantity<EnvironmentSchedule> withoutScenarios(
            IndependentDraws environment, List<Scenario> leftOut) {
        List<Draw> draws = environment.getDraws().stream()
                .filter(draw -> !leftOut.contains(draw.getScenario()))
                .toList();
        if (draws.isEmpty()) {
            return Quantity.of(EnvironmentSchedule.constant());
        }
        return EnvironmentSchedule.independent(Elements.modelOf(environment), draws);
    }

    private static DrawnYears withRoleWarnings(LifeCycle model, EnvironmentSchedule schedule, List<String> others) {
        Set<String> drawn = Set.copyOf(schedule.names());
        Map<Boolean, List<Scenario>> unspecified = ScenarioRoles.with(ScenarioRole.UNSPECIFIED, model).stream()
                .collect(Collectors.partitioningBy(scenario -> drawn.contains(scenario.getName())));
        List<String> warnings = new ArrayList<>();
        if (!unspecified.get(true).isEmpty()) {
            warnings.add("No role is set for " + Words.names(unspecified.get(true))
                    + ". Each was drawn at random as a year, so this result is wrong if any is a plan or a site."
                    + " Set the roles " + HOW_TO_SET_ROLES);
        }
        if (!unspecified.get(false).isEmpty()) {
            warnings.add("No role is set for " + Words.names(unspecified.get(false))
                    + ". These scenarios were not drawn, so this result is wrong if any is a year. Set the roles "
                    + HOW_TO_SET_ROLES);
        }
        for (ScenarioRole role : ScenarioRoles.CHOICES) {
            List<Scenario> guessed = ScenarioRoles.with(role, model).stream()
                    .filter(Scenario::isRoleGuessed)
                    .toList();
            if (!guessed.isEmpty()) {
                warnings.add(
                        "Perron guessed the role " + Words.quoted(role.getLiteral()) + " for " + Words.names(guessed)
                                + ". Only years are drawn at random. Confirm or change the roles " + HOW_TO_SET_ROLES);
            }
        }
        warnings.addAll(others);
        return new DrawnYears(schedule, List.copyOf(warnings));
    }
}
