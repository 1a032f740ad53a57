package org.perron.views;

import java.util.Map;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.perron.diagram.content.Overlay;
import org.perron.ui.CommandList;

/** The commands of Perron's own editor that views offer. They are disabled while a Sirius editor is active. */
enum EditorCommand {
    EDIT_RATE("editRate", Map.of()),
    COLOUR_GROUPS("setOverlay", Map.of(CommandList.PARAMETER, Overlay.GROUPS.name()));

    private final String id;
    private final Map<String, String> parameters;

    EditorCommand(String name, Map<String, String> parameters) {
        id = "org.perron.editor." + name;
        this.parameters = parameters;
    }

    boolean isEnabled() {
        return command().isEnabled();
    }

    void runIfEnabled() {
        if (!isEnabled()) {
            return;
        }
        try {
            ParameterizedCommand call = ParameterizedCommand.generateCommand(command(), parameters);
            PlatformUI.getWorkbench().getService(IHandlerService.class).executeCommand(call, null);
        } catch (CommandException failure) {
            throw new IllegalStateException(failure);
        }
    }

    private Command command() {
        return PlatformUI.getWorkbench().getService(ICommandService.class).getCommand(id);
    }
}
