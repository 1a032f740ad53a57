package org.perron.sirius;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.common.util.URI;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Display;
import org.perron.diagram.Layout;
import org.perron.model.FileProblem;
import org.perron.model.file.ModelFiles;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.text.Words;
import org.perron.ui.ModelDestination;

/** A model that is made while something in a Modeling Project is selected is saved there, and opens as a diagram. */
public final class ProjectDestinations implements IAdapterFactory {
    /** A resource's type when it is a file, and the depth that refreshes it alone. */
    private static final int FILE = 1;

    private static final int DEPTH_ZERO = 0;
    private static final String SUFFIX = "." + ModelFiles.EXTENSION;

    @Override
    public <T> T getAdapter(Object resource, Class<T> type) {
        Object project = Reflection.call(
                Sirius.type("modelingproject.ModelingProject"),
                "asModelingProject",
                Objects.requireNonNullElse(Reflection.call(resource, "getProject"), resource));
        Object session = (Boolean) Reflection.call(project, "some")
                ? Reflection.call(Reflection.call(project, "get"), "getSession")
                : null;
        Object folder =
                Reflection.call(resource, "getType").equals(FILE) ? Reflection.call(resource, "getParent") : resource;
        ModelDestination destination = model -> save(model, folder, new SiriusSession(session));
        return session == null ? null : type.cast(destination);
    }

    @Override
    public Class<?>[] getAdapterList() {
        return new Class<?>[] {ModelDestination.class};
    }

    private static void save(LifeCycle model, Object folder, SiriusSession session) throws FileProblem {
        Path place = ((IPath) Reflection.call(folder, "getLocation")).toPath();
        String title = askForName(place, model);
        String name = fileName(title);
        if (model.getName().isBlank()) {
            model.setName(withoutSuffix(title));
        }
        Layout.complete(model);
        ModelFiles.save(model, place.resolve(name));
        Object file = Reflection.call(folder, "getFile", IPath.fromPortableString(name));
        Reflection.call(file, "refreshLocal", DEPTH_ZERO, new NullProgressMonitor());
        URI uri = URI.createPlatformResourceURI(
                Reflection.call(file, "getFullPath").toString(), true);
        Supplier<Optional<LifeCycle>> loaded = () -> session.models().stream()
                .filter(each -> each.eResource().getURI().equals(uri))
                .findFirst();
        if (loaded.get().isEmpty()) {
            session.change(
                    "Add Model",
                    () -> Reflection.call(session.session(), "addSemanticResource", uri, new NullProgressMonitor()));
        }
        session.selectViewpoint();
        loaded.get().ifPresent(added -> {
            session.represent(added);
            session.diagrams(added).stream().findFirst().ifPresent(session::open);
        });
    }

    /** Sirius loses the diagram of a file that is renamed later. */
    private static String askForName(Path place, LifeCycle model) throws FileProblem {
        String suggestion = model.getName()
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]+", "-")
                .replaceAll("^-|-$", "");
        InputDialog dialog = new InputDialog(
                Display.getCurrent().getActiveShell(),
                "Name the Model",
                "&File name, in " + Words.quoted(place.getFileName().toString()) + ":",
                suggestion,
                typed -> whyNotName(place, typed.strip()).orElse(null));
        if (dialog.open() != Window.OK) {
            throw new FileProblem("The model has not been added to the project, because it needs a file name.");
        }
        return dialog.getValue().strip();
    }

    static Optional<String> whyNotName(Path place, String typed) {
        if (typed.isEmpty()) {
            return Optional.of("Type a name.");
        }
        if (typed.startsWith(".") || !typed.matches("[^\\\\/:*?\"<>|#%\\p{Cc}]+")) {
            return Optional.of("A name cannot start with a full stop, or contain any of \\ / : * ? \" < > | # %");
        }
        return Files.exists(place.resolve(fileName(typed)))
                ? Optional.of("The file " + Words.quoted(fileName(typed)) + " already exists.")
                : Optional.empty();
    }

    private static String fileName(String typed) {
        return withoutSuffix(typed) + SUFFIX;
    }

    private static String withoutSuffix(String typed) {
        return ModelFiles.hasExtension(typed) ? typed.substring(0, typed.length() - SUFFIX.length()) : typed;
    }
}
