package org.perron.views.blocks;

import java.util.Optional;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.perron.diagram.paint.Ink;
import org.perron.report.content.Block;
import org.perron.ui.Controls;
import org.perron.ui.Theme;

/** Says what a model needs before an analysis applies, over a button that adds it. */
final class RequirementPanel {
    private final Label words;
    private final Button button;
    private String command = "";

    RequirementPanel(Composite parent) {
        Composite area = Controls.grid(parent, layout -> layout.margins(10, 10).spacing(0, 8));
        area.setBackground(Theme.colour(Ink.STAGE));
        area.setBackgroundMode(SWT.INHERIT_DEFAULT);
        words = Controls.paragraph(area, "", Ink.TEXT);
        button = Controls.button(area, "", this::runCommand);
        GridDataFactory.swtDefaults().applyTo(button);
    }

    void show(Block.Requirement requirement) {
        command = requirement.command();
        words.setText(Controls.literal(requirement.text()));
        button.setText(Controls.literal(requirement.button()));
        Controls.setShown(button, !requirement.button().isEmpty() && command().isPresent());
    }

    /** Empty if the plug-in that has the command is not installed. */
    private Optional<ParameterizedCommand> command() {
        try {
            return Optional.of(PlatformUI.getWorkbench()
                            .getService(ICommandService.class)
                            .deserialize(command))
                    .filter(found -> found.getCommand().isDefined());
        } catch (CommandException unknown) {
            return Optional.empty();
        }
    }

    private void runCommand() {
        try {
            PlatformUI.getWorkbench()
                    .getService(IHandlerService.class)
                    .executeCommand(command().orElseThrow(), null);
        } catch (CommandException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
