package org.perron.model.query;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.perron.model.lifecycle.Environment;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.ScenarioRole;

/** The scenarios of a model by what they stand for. */
public final class ScenarioRoles {
    /** The roles that a user can choose. */
    public static final List<ScenarioRole> CHOICES = List.of(ScenarioRole.YEAR, ScenarioRole.PLAN, ScenarioRole.SITE);

    private static final Pattern CALENDAR_YEAR = Pattern.compile("(?<![0-9.])(19|20)[0-9]{2}(?![0-9]|\\.[0-9])");
    private static final Pattern DATE =
            Pattern.compile("(?i)(a|m|y|t|yr|year|mat|matrix)?[ _.]?(19|20)[0-9]{2}([-–/_. ]+([0-9]{2}|[0-9]{4}))?");

    private ScenarioRoles() {}

    /** In the model's order. A scenario without a stored role is a year if an environment uses it. */
    public static List<Scenario> with(ScenarioRole role, LifeCycle model) {
        Set<Scenario> inEnvironments = inEnvironments(model);
        return model.getScenarios().stream()
                .filter(scenario -> roleOf(scenario, inEnvironments) == role)
                .toList();
    }

    public static ScenarioRole of(Scenario scenario) {
        return roleOf(scenario, inEnvironments(Elements.modelOf(scenario)));
    }

    /** Years, then plans, sites, and those without a role. */
    public static List<Scenario> grouped(LifeCycle model) {
        return Stream.concat(CHOICES.stream(), Stream.of(ScenarioRole.UNSPECIFIED))
                .flatMap(role -> with(role, model).stream())
                .toList();
    }

    /** Such as "year", or "no role". */
    public static String noun(ScenarioRole role) {
        return role == ScenarioRole.UNSPECIFIED ? "no role" : role.getLiteral();
    }

    /** Whether a name is a calendar year and no more, such as 1987, 2001-02 or A1987. */
    public static boolean isCalendarYear(String name) {
        return DATE.matcher(name.strip()).matches();
    }

    /** The first calendar year in a name. */
    public static Optional<String> calendarYearIn(String name) {
        return CALENDAR_YEAR.matcher(name).results().map(year -> year.group()).findFirst();
    }

    public static Set<Scenario> usedBy(Environment environment) {
        Set<Scenario> used = new HashSet<>();
        List<EObject> parts = new ArrayList<>(environment.eContents());
        parts.add(environment);
        for (EObject part : parts) {
            part.eCrossReferences().forEach(scenario -> used.add((Scenario) scenario));
        }
        return used;
    }

    private static Set<Scenario> inEnvironments(LifeCycle model) {
        Set<Scenario> used = new HashSet<>();
        model.getEnvironments().forEach(environment -> used.addAll(usedBy(environment)));
        return used;
    }

    private static ScenarioRole roleOf(Scenario scenario, Set<Scenario> inEnvironments) {
        boolean unspecified = scenario.getRole() == ScenarioRole.UNSPECIFIED;
        return unspecified && inEnvironments.contains(scenario) ? ScenarioRole.YEAR : scenario.getRole();
    }
}
