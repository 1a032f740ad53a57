package org.perron.workbench;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.ui.ISaveablePart2;
import org.eclipse.ui.IWorkbenchPage;
import org.perron.editor.LifeCycleEditor;
import org.perron.editor.SaveQuestion;
import org.perron.ui.session.ModelSession;

/** Deals with the unsaved changes of all models at once, before Perron quits. */
final class Quitting {
    private Quitting() {}

    /**
     * Asks once about all models with unsaved changes, and saves them if the user wants that.
     *
     * @return whether to go on quitting
     */
    static boolean confirm(IWorkbenchPage page) {
        List<LifeCycleEditor> editors = Stream.of(page.getEditorReferences())
                .map(reference -> reference.getEditor(false))
                .filter(LifeCycleEditor.class::isInstance)
                .map(LifeCycleEditor.class::cast)
                .toList();
        editors.forEach(editor -> ModelSession.of(editor).ifPresent(ModelSession::finishTyping));
        List<LifeCycleEditor> unsaved =
                editors.stream().filter(LifeCycleEditor::isDirty).toList();
        if (unsaved.isEmpty()) {
            return true;
        }
        int answer = SaveQuestion.beforeQuitting(
                page.getWorkbenchWindow().getShell(),
                unsaved.stream().map(LifeCycleEditor::getPartName).toList());
        if (answer == ISaveablePart2.YES) {
            return unsaved.stream().allMatch(editor -> save(page, editor));
        }
        unsaved.forEach(editor -> editor.setDiscardOnQuit(answer == ISaveablePart2.NO));
        return answer == ISaveablePart2.NO;
    }

    /** The editor comes to the front first, so that the user sees which model a file dialog is for. */
    private static boolean save(IWorkbenchPage page, LifeCycleEditor editor) {
        page.bringToTop(editor);
        editor.doSave(new NullProgressMonitor());
        return !editor.isDirty();
    }
}
