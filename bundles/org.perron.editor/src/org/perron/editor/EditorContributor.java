package org.perron.editor;

import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.part.EditorActionBarContributor;
import org.perron.editor.canvas.DiagramMenus;

/** Connects the Edit menu to the actions of the active editor. */
public final class EditorContributor extends EditorActionBarContributor {
    @Override
    public void setActiveEditor(IEditorPart editor) {
        DiagramMenus menus = editor.getAdapter(DiagramMenus.class);
        if (menus == null) {
            // Its file could not be read. The actions of the previous editor would change a model that is out of sight.
            getActionBars().clearGlobalActionHandlers();
            getActionBars().updateActionBars();
        } else {
            menus.updateEditMenu();
        }
    }
}
