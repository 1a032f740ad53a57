package org.perron.workbench;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.eclipse.ui.IWorkbenchPage;
import org.osgi.framework.FrameworkUtil;
import org.perron.editor.ModelInput;
import org.perron.model.FileProblem;
import org.perron.model.build.BuilderDraft;
import org.perron.model.file.ModelFiles;
import org.perron.model.lifecycle.LifeCycle;

/** A model that comes with Perron. The build copies them into this bundle. */
record Example(URL location) {
    static List<Example> all() {
        return Collections.list(FrameworkUtil.getBundle(Example.class)
                        .findEntries("examples", "*." + ModelFiles.EXTENSION, false))
                .stream()
                .map(Example::new)
                .sorted(Comparator.comparing(Example::isIllustrative).thenComparing(Example::name))
                .toList();
    }

    /** The name of its file, without the extension. */
    String name() {
        return location.getPath().replaceAll("^.*/|\\.[^.]*$", "");
    }

    private boolean isIllustrative() {
        return load().getSource().equals(BuilderDraft.ILLUSTRATIVE);
    }

    LifeCycle load() {
        try (InputStream in = location.openStream()) {
            return ModelFiles.read(in.readAllBytes(), name());
        } catch (IOException | FileProblem damaged) {
            throw new IllegalStateException("An example is missing or damaged", damaged);
        }
    }

    /** As an unsaved copy, to be changed freely. */
    void open(IWorkbenchPage page) {
        ModelInput.unsaved(load(), name()).open(page);
    }
}
