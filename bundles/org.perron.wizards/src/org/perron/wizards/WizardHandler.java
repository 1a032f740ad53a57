package org.perron.wizards;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.perron.model.recipe.internal.RegisteredRecipe;
import org.perron.ui.CommandList;
import org.perron.ui.session.ModelSession;

/** The commands that open a wizard, or go straight to one of its pages. */
public final class WizardHandler extends AbstractHandler {
    static final String BUILD = "org.perron.wizards.build";
    static final String RESHAPE = "org.perron.wizards.reshape";

    @Override
    public Object execute(ExecutionEvent event) {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindow(event);
        switch (event.getCommand().getId()) {
            case BUILD -> new NewLifeCycleWizard(recipe(event)).open(window);
            case RESHAPE ->
                ModelSession.of(HandlerUtil.getActiveEditor(event))
                        .ifPresent(session -> new ReshapeWizard(recipe(event), session).open(window));
            case "org.perron.wizards.import" -> new ModelOpener(window).importFiles();
            case "org.perron.wizards.importScenarios" -> new ModelOpener(window).importScenarios();
            case "org.perron.wizards.importClipboard" -> new ModelOpener(window).importClipboard();
            case "org.perron.wizards.exportModel" -> new ExportModelWizard().open(window);
            case "org.perron.ui.exportReport" -> new ExportReportWizard().open(window);
            default -> throw new IllegalArgumentException(event.getCommand().getId());
        }
        return null;
    }

    private static RegisteredRecipe recipe(ExecutionEvent event) {
        return RegisteredRecipe.withId(event.getParameter(CommandList.PARAMETER));
    }
}
