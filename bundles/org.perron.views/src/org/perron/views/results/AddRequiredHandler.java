package org.perron.views.results;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.perron.model.edit.Edits;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.Fertility;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.ScenarioRole;
import org.perron.model.query.Elements;
import org.perron.model.query.ScenarioRoles;
import org.perron.ui.CommandList;
import org.perron.ui.session.ModelSession;
import org.perron.views.Views;

/** Adds what an analysis needs, or selects the element that must be edited, and shows the view in which to go on. */
public final class AddRequiredHandler extends AbstractHandler {
    private static final String SCENARIOS = "org.perron.views.scenarios";
    private static final String PROPERTIES = "org.perron.views.properties";

    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
        ModelSession session = ModelSession.of(page.getActiveEditor()).orElseThrow();
        LifeCycle model = session.model();
        String required = event.getParameter(CommandList.PARAMETER);
        switch (required) {
            case "scenario" -> {
                add(session, "scenario ", ScenarioRole.UNSPECIFIED);
                Views.show(page, SCENARIOS);
            }
            case "plan" -> {
                if (ScenarioRoles.with(ScenarioRole.PLAN, model).isEmpty()) {
                    session.showScenario(Optional.of(add(session, "plan ", ScenarioRole.PLAN)));
                }
                Views.show(Views.SIMULATION, "plans");
            }
            case "uncertainty" -> edit(page, session, model.getParameters(), model.getStages());
            case "density" -> edit(page, session, fertilities(session), model.getArcs());
            default -> throw new ExecutionException("Perron cannot add " + required);
        }
        return null;
    }

    private static Scenario add(ModelSession session, String stem, ScenarioRole role) {
        LifeCycle model = session.model();
        String name = Edits.freeName(stem, 1, model.getScenarios());
        session.history().change("Add Scenario", () -> Edits.addScenario(model, name, role));
        return Elements.find(name, model.getScenarios()).orElseThrow();
    }

    private static List<Arc> fertilities(ModelSession session) {
        return session.model().getArcs().stream()
                .filter(Fertility.class::isInstance)
                .toList();
    }

    /** Shows the properties of the first element. */
    private static void edit(
            IWorkbenchPage page,
            ModelSession session,
            List<? extends EObject> preferred,
            List<? extends EObject> otherwise) {
        List<? extends EObject> candidates = preferred.isEmpty() ? otherwise : preferred;
        session.select(candidates.stream().limit(1).toList());
        Views.show(page, PROPERTIES);
    }
}
