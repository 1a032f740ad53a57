package org.perron.views;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.statushandlers.StatusManager;

/** Arranges Perron's views around the editors. The tables open and close together, to leave room for the diagram. */
public final class Views {
    public static final List<String> SIDE = ids("results", "properties", "validation");
    public static final List<String> TABLES = ids("matrix", "parameters", "scenarios");

    private Views() {}

    public static void addTo(IPageLayout layout) {
        String editors = layout.getEditorArea();
        SIDE.forEach(layout.createFolder("results", IPageLayout.RIGHT, 0.69f, editors)::addView);
        TABLES.forEach(layout.createPlaceholderFolder("tables", IPageLayout.BOTTOM, 0.6f, editors)::addPlaceholder);
    }

    public static void show(IWorkbenchPage page, String id) {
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

    /** Shows a table, or hides all tables if that one is already shown. */
    public static void toggle(IWorkbenchPage page, String id) {
        if (isOpen(page, id) && page.isPartVisible(page.findView(id))) {
            hideTables(page);
        } else {
            show(page, id);
        }
    }

    public static void hideTables(IWorkbenchPage page) {
        TABLES.stream()
                .filter(table -> isOpen(page, table))
                .map(page::findViewReference)
                .forEach(page::hideView);
    }

    private static boolean isOpen(IWorkbenchPage page, String id) {
        return page.findViewReference(id) != null;
    }

    private static List<String> ids(String... names) {
        return Stream.of(names).map(name -> "org.perron.views." + name).toList();
    }
}
