package org.perron.editor.canvas;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.actions.ActionFactory;
import org.perron.model.lifecycle.Stage;
import org.perron.ui.Controls;
import org.perron.ui.session.SessionListener;

/** The editor's side of the Edit menu, and the context menu that {@code plugin.xml} fills. */
public final class DiagramMenus implements SessionListener {
    private final Diagram diagram;
    private final DiagramEdits edits;
    private final IActionBars bars;

    private final Map<ActionFactory, Action> editActions = new LinkedHashMap<>();

    public DiagramMenus(Diagram diagram, IEditorSite site) {
        this.diagram = diagram;
        bars = site.getActionBars();
        edits = diagram.edits();
        editActions.put(ActionFactory.CUT, Controls.action("Cu&t", edits::cut));
        editActions.put(ActionFactory.COPY, Controls.action("&Copy", edits::copy));
        editActions.put(ActionFactory.PASTE, Controls.action("&Paste", edits::paste));
        editActions.put(ActionFactory.DELETE, Controls.action("&Delete", edits::delete));
        editActions.put(ActionFactory.SELECT_ALL, Controls.action("Select &All", edits::selectAll));
        editActions.forEach((global, action) -> action.setActionDefinitionId(global.getCommandId()));
        MenuManager menu = new MenuManager();
        diagram.canvas().setMenu(menu.createContextMenu(diagram.canvas()));
        diagram.canvas().addDisposeListener(event -> menu.dispose());
        site.registerContextMenu("org.perron.editor.canvas", menu, site.getSelectionProvider(), false);

        diagram.typing().onToggle(this::updateEditMenu);
        diagram.session().addListener(this);
        selectionChanged();
    }

    /** While a name or rate is typed, the Edit menu is left to the text field. */
    public void updateEditMenu() {
        diagram.session().historyActions().forEach(action -> bars.setGlobalActionHandler(action.getId(), action));
        editActions.forEach((global, action) ->
                bars.setGlobalActionHandler(global.getId(), diagram.typing().isOpen() ? null : action));
        bars.updateActionBars();
    }

    @Override
    public void selectionChanged() {
        editActions.get(ActionFactory.CUT).setEnabled(!stages().isEmpty());
        editActions.get(ActionFactory.COPY).setEnabled(!stages().isEmpty());
        editActions.get(ActionFactory.DELETE).setEnabled(!edits.selected().isEmpty());
    }

    private List<Stage> stages() {
        return diagram.surface().selected(Stage.class);
    }
}
