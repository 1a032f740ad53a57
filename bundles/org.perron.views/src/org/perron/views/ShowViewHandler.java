package org.perron.views;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.perron.ui.CommandList;

/** Shows the view whose id, with ".show" after it, is that of the command. */
public final class ShowViewHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        String id = event.getCommand().getId().replaceFirst("\\.show$", "");
        String section = event.getParameter(CommandList.PARAMETER);
        if (section == null) {
            Views.show(HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage(), id);
        } else {
            Views.show(id, section);
        }
        return null;
    }
}
