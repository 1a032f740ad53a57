package org.perron.editor;

import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.part.EditorActionBarContributor;
import org.perron.editor.canvas.DiagramMenus;

/** Connects the Edit menu to the actions of the active editor. */
public final class EditorContributor extends EditorActionBarContributor {
    @Override
    public void setActiveEditor(IEditorPart editor) {
        editor.getAdapter(DiagramMenus.class).updateEditMenu();
    }
}
