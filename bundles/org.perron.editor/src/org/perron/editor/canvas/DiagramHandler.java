package org.perron.editor.canvas;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.perron.ui.CommandList;
import org.perron.ui.Windows;

/** Runs one {@link DiagramCommand} on the diagram of the active editor. */
public final class DiagramHandler extends AbstractHandler implements IExecutableExtension {
    private DiagramCommand command;

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        command = Stream.of(DiagramCommand.values())
                .filter(known -> known.id().equals(element.getAttribute("commandId")))
                .findFirst()
                .orElseThrow();
    }

    /** Computed at each call, because the platform asks in several contexts, and a stored state would keep changing. */
    @Override
    public boolean isEnabled() {
        return diagramOf(Windows.current()
                        .map(IWorkbenchWindow::getActivePage)
                        .map(IWorkbenchPage::getActiveEditor)
                        .orElse(null))
                .filter(command::isEnabled)
                .isPresent();
    }

    @Override
    public Object execute(ExecutionEvent event) {
        // A radio item also calls when another is chosen in its place.
        if (event.getTrigger() instanceof Event click
                && click.widget instanceof MenuItem item
                && (item.getStyle() & SWT.RADIO) != 0
                && !item.getSelection()) {
            return null;
        }
        IEditorPart editor = HandlerUtil.getActiveEditor(event);
        editor.getSite().getPage().activate(editor);
        diagramOf(editor).ifPresent(diagram -> command.run(diagram, event.getParameter(CommandList.PARAMETER)));
        return null;
    }

    private static Optional<Diagram> diagramOf(Object editor) {
        return Optional.ofNullable(Adapters.adapt(editor, Diagram.class));
    }
}
