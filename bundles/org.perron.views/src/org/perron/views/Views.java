package org.perron.views;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.statushandlers.StatusManager;

/** Arranges Perron's views around the editors. The tables open and close together, to leave room for the diagram. */
public final class Views {
    public static final List<String> SIDE = ids("results", "properties", "validation");
    public static final List<String> TABLES = ids("matrix", "parameters", "scenarios");

    public static final String SCENARIOS = "org.perron.views.scenarios";

    /** It needs more height than the tables, so it has a place of its own and takes turns with them. */
    public static final String SIMULATION = "org.perron.views.simulation";

    private Views() {}

    public static void addTo(IPageLayout layout) {
        String editors = layout.getEditorArea();
        SIDE.forEach(layout.createFolder("results", IPageLayout.RIGHT, 0.69f, editors)::addView);
        layout.createPlaceholderFolder("simulation", IPageLayout.BOTTOM, 0.36f, editors)
                .addPlaceholder(SIMULATION);
        TABLES.forEach(layout.createPlaceholderFolder("tables", IPageLayout.BOTTOM, 0.6f, editors)::addPlaceholder);
    }

    /** Shows a section of a view, in the active window. */
    public static void show(String id, String section) {
        IWorkbenchPage page =
                PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
        show(page, id);
        if (page.findView(id) instanceof SessionView view) {
            view.showSection(section);
        }
    }

    public static void show(IWorkbenchPage page, String id) {
        if (id.equals(SIMULATION)) {
            hide(page, TABLES);
        } else if (TABLES.contains(id)) {
            hide(page, List.of(SIMULATION));
        }
        try {
            if (TABLES.contains(id) && TABLES.stream().noneMatch(table -> isOpen(page, table))) {
                for (String table : TABLES) {
                    page.showView(table, null, IWorkbenchPage.VIEW_CREATE);
                }
            }
            page.showView(id);
        } catch (PartInitException failure) {
            StatusManager.getManager().handle(failure.getStatus(), StatusManager.LOG | StatusManager.SHOW);
        }
    }

    /** Shows a table or the Simulation view, or hides it if it is already shown. */
    public static void toggle(IWorkbenchPage page, String id) {
        if (isOpen(page, id) && page.isPartVisible(page.findView(id))) {
            hideTables(page);
        } else {
            show(page, id);
        }
    }

    /** Leaves the diagram its full height. */
    public static void hideTables(IWorkbenchPage page) {
        hide(page, TABLES);
        hide(page, List.of(SIMULATION));
    }

    private static void hide(IWorkbenchPage page, List<String> ids) {
        for (String id : ids) {
            if (isOpen(page, id)) {
                IViewReference view = page.findViewReference(id);
                if (view.getView(false) instanceof SessionView open) {
                    open.finishTyping();
                }
                page.hideView(view);
            }
        }
    }

    private static boolean isOpen(IWorkbenchPage page, String id) {
        return page.findViewReference(id) != null;
    }

    private static List<String> ids(String... names) {
        return Stream.of(names).map(name -> "org.perron.views." + name).toList();
    }
}
