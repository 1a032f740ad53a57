package org.perron.views;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.handlers.HandlerUtil;

/** Shows the view whose id, with ".show" after it, is that of the command. */
public final class ShowViewHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        Views.show(
                HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage(),
                event.getCommand().getId().replaceFirst("\\.show$", ""));
        return null;
    }
}
