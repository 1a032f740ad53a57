package org.perron.study.engine;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.ScenarioRole;
import org.perron.model.lifecycle.ValueOverride;
import org.perron.model.query.Elements;
import org.perron.model.query.Overrides;
import org.perron.model.query.ScenarioRoles;
import org.perron.model.text.Words;

/**
 * Where a model came from.
 *
 * @param file the name of its file without the folder; empty if it has none
 * @param assumptions what was assumed in reading it, as sentences
 * @param overrides what was changed afterwards, likewise
 * @param checksum the SHA-256 of its file, or of what saving it would write; empty if that was not worked out
 */
public record Origin(String file, List<String> assumptions, List<String> overrides, String checksum) {
    private static final String SCENARIO_NOTE = "These results are for the scenario ";

    public Origin(String file, List<String> assumptions) {
        this(file, assumptions, List.of(), "");
    }

    public static String scenarioNote(Scenario scenario) {
        return SCENARIO_NOTE + Words.quoted(scenario) + ".";
    }

    /** Before a change is written into its model. */
    public static String changeNote(ValueOverride change) {
        EObject owner = Overrides.ownerOf(change);
        boolean hasYears =
                !ScenarioRoles.with(ScenarioRole.YEAR, Elements.modelOf(owner)).isEmpty();
        String how = change.isRelative()
                ? " is multiplied by " + change.getValue()
                : " is set to " + change.getValue() + " instead of " + Overrides.ownFormula(owner);
        return Words.capitalised(Overrides.describe(owner)) + how + (hasYears ? ", in every year." : ".");
    }

    Origin withOverride(String note) {
        return new Origin(
                file,
                assumptions,
                Stream.concat(overrides.stream(), Stream.of(note)).toList(),
                checksum);
    }

    Origin withoutScenario() {
        return new Origin(
                file,
                assumptions,
                overrides.stream()
                        .filter(note -> !note.startsWith(SCENARIO_NOTE))
                        .toList(),
                checksum);
    }

    public List<String> notes() {
        return Stream.concat(assumptions.stream(), overrides.stream()).toList();
    }

    /** The name of the file without its extension, to name exports after. */
    public String stemOr(String otherwise) {
        return file.isEmpty() ? otherwise : file.replaceFirst("(?<=.)\\.[^.]*$", "");
    }
}
