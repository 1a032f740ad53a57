package org.perron.views;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** Perron's views around the editors of an Eclipse IDE. The standalone product has a layout of its own. */
public final class LifeCyclePerspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        IFolderLayout files = layout.createFolder("files", IPageLayout.LEFT, 0.15f, editors);
        files.addView(IPageLayout.ID_PROJECT_EXPLORER);
        files.addPlaceholder("org.eclipse.sirius.*");
        Views.addTo(layout);
        Stream.of(Views.SIDE, Views.TABLES, List.of(Views.SIMULATION))
                .flatMap(List::stream)
                .forEach(layout::addShowViewShortcut);
    }
}
