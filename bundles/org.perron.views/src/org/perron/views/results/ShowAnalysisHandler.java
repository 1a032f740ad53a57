package org.perron.views.results;

import java.util.Map;
import java.util.Objects;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.perron.ui.CommandList;
import org.perron.views.Views;

/** Shows a page of the Results view: the one that its parameter names, or the one that belongs to its command. */
public final class ShowAnalysisHandler extends AbstractHandler {
    private static final Map<String, String> PAGES = Map.of(
            "org.perron.views.whatIf.show",
            "what-if",
            "org.perron.views.perturbation.show",
            "sensitivity",
            "org.perron.views.theory.show",
            "theory");

    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
        Views.show(page, ResultsView.ID);
        if (page.findView(ResultsView.ID) instanceof ResultsView view) {
            view.open(Objects.toString(
                    event.getParameter(CommandList.PARAMETER),
                    PAGES.getOrDefault(event.getCommand().getId(), "")));
        }
        return null;
    }
}
