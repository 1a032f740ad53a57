package org.perron.ui.session;

import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.ScenarioRole;
import org.perron.model.query.ScenarioRoles;
import org.perron.report.summary.ManagementWords;

/** What lists and tables call the model when no scenario is applied to it. */
public final class ScenarioNames {
    private ScenarioNames() {}

    public static String base(LifeCycle model) {
        return ScenarioRoles.with(ScenarioRole.PLAN, model).isEmpty() ? "Base model" : ManagementWords.CURRENT;
    }
}
