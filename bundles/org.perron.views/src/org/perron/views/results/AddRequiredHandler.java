package org.perron.views.results;

import java.util.List;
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
import org.perron.model.lifecycle.ScenarioRole;
import org.perron.model.query.ScenarioRoles;
import org.perron.ui.CommandList;
import org.perron.ui.session.ModelSession;
import org.perron.views.Views;

/** Adds what an analysis needs, or selects the element that must be edited, and shows the view in which to go on. */
public final class AddRequiredHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
        ModelSession session = ModelSession.of(page.getActiveEditor()).orElseThrow();
        String required = event.getParameter(CommandList.PARAMETER);
        String view = switch (required) {
            case "scenario" -> addScenario(session);
            case "plan" -> addPlan(session);
            case "uncertainty" ->
                selectFirst(
                        session,
                        session.model().getParameters(),
                        session.model().getStages());
            case "density" ->
                selectFirst(session, fertilities(session), session.model().getArcs());
            default -> throw new ExecutionException("Perron cannot add " + required);
        };
        Views.show(page, "org.perron.views." + view);
        return null;
    }

    private static String addScenario(ModelSession session) {
        add(session, "scenario ", ScenarioRole.UNSPECIFIED);
        return "scenarios";
    }

    private static String addPlan(ModelSession session) {
        if (ScenarioRoles.with(ScenarioRole.PLAN, session.model()).isEmpty()) {
            add(session, "plan ", ScenarioRole.PLAN);
        }
        return "simulation";
    }

    private static void add(ModelSession session, String stem, ScenarioRole role) {
        LifeCycle model = session.model();
        String name = Edits.freeName(stem, 1, model.getScenarios());
        session.history().change("Add Scenario", () -> Edits.addScenario(model, name, role));
    }

    private static List<Arc> fertilities(ModelSession session) {
        return session.model().getArcs().stream()
                .filter(Fertility.class::isInstance)
                .toList();
    }

    private static String selectFirst(
            ModelSession session, List<? extends EObject> preferred, List<? extends EObject> otherwise) {
        List<? extends EObject> candidates = preferred.isEmpty() ? otherwise : preferred;
        session.select(candidates.stream().limit(1).toList());
        return "properties";
    }
}
