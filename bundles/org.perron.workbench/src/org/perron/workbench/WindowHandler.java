package org.perron.workbench;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.perron.ui.CommandList;
import org.perron.ui.ManualTopic;
import org.perron.ui.session.ModelSession;
import org.perron.views.Views;
import org.perron.wizards.ModelOpener;
import org.perron.wizards.NewLifeCycleWizard;
import org.perron.workbench.manual.Manual;
import org.perron.workbench.manual.ManualWindow;

/** The commands of the standalone window. */
public final class WindowHandler extends AbstractHandler {
    static final String PREFIX = "org.perron.workbench.";

    @Override
    public Object execute(ExecutionEvent event) {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindow(event);
        IWorkbenchPage page = window.getActivePage();
        String value = event.getParameter(CommandList.PARAMETER);
        switch (event.getCommand().getId().replace(PREFIX, "")) {
            case IWorkbenchCommandConstants.HELP_ABOUT -> Help.showAbout(window.getShell());
            case "new" -> NewLifeCycleWizard.createEmpty(page);
            case "open" -> new ModelOpener(window).browse();
            case "openRecent" -> new ModelOpener(window).open(List.of(Path.of(value)));
            case "openExample" ->
                Example.all().stream()
                        .filter(example -> example.name().equals(value))
                        .forEach(example -> example.open(page));
            case "close" -> close(page, page.getActiveEditor());
            // By the same way as the window's own close button.
            case "quit" -> window.getShell().close();
            case "showDiagram" -> page.activate(page.getActiveEditor());
            case "resetLayout" -> page.resetPerspective();
            case "toggleTable" -> Views.toggle(page, value);
            case "manual" -> ManualWindow.show(window.getShell(), value);
            case "searchManual" -> ManualWindow.search(window.getShell());
            case "helpHere" ->
                ManualWindow.show(
                        window.getShell(),
                        Optional.ofNullable(Adapters.adapt(page.getActivePart(), ManualTopic.class))
                                .map(ManualTopic::link)
                                .orElse(Manual.INDEX));
            case "gestures" -> Help.showGestures(window.getShell());
            default -> throw new IllegalArgumentException(event.getCommand().getId());
        }
        return null;
    }

    /** Text that is being typed counts as unsaved work. */
    private static void close(IWorkbenchPage page, IEditorPart editor) {
        ModelSession.of(editor).ifPresent(ModelSession::finishTyping);
        page.closeEditor(editor, true);
    }
}
