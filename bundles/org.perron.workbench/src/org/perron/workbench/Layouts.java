package org.perron.workbench;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.perron.views.Views;

/** The two arrangements of the window: the welcome page alone, or a model among its views. */
public final class Layouts implements IPerspectiveFactory {
    static final String WELCOME = "org.perron.workbench.welcomeLayout";
    static final String MODELLING = "org.perron.workbench.modellingLayout";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        if (layout.getDescriptor().getId().equals(WELCOME)) {
            layout.setEditorAreaVisible(false);
            layout.addStandaloneView(WelcomeView.ID, false, IPageLayout.LEFT, 0.95f, editors);
        } else {
            Views.addTo(layout);
            Views.SIDE.forEach(view -> layout.getViewLayout(view).setCloseable(false));
        }
    }

    /** Shows the welcome page if no editor is open, and otherwise the views. */
    static void showFitting(IWorkbenchWindow window) {
        show(window, window.getActivePage().getEditorReferences().length == 0 ? WELCOME : MODELLING);
    }

    static void show(IWorkbenchWindow window, String id) {
        IWorkbenchPage page = window.getActivePage();
        if (!page.getPerspective().getId().equals(id)) {
            page.setPerspective(window.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(id));
        }
    }
}
