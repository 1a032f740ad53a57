package org.perron.workbench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;
import org.perron.core.PrivateFolders;

/** Runs the workbench. Its arguments are files to open, and perhaps {@value #NEW_WINDOW}. */
public final class WorkbenchApplication implements IApplication {
    private static final String NEW_WINDOW = "--new-window";

    @Override
    public Object start(IApplicationContext context) {
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        List<Path> files = Stream.of(arguments)
                .filter(argument -> !argument.equals(NEW_WINDOW))
                .map(Path::of)
                .toList();
        restrictDefaultHome(home());
        OpenRequests requests = new OpenRequests(home().resolve(".metadata"));
        return !List.of(arguments).contains(NEW_WINDOW) && requests.handOver(files) ? EXIT_OK : run(files, requests);
    }

    /** Without the launcher, Eclipse creates {@code ~/.perron} before Perron runs, and lets every user read it. */
    static void restrictDefaultHome(Path home) {
        try {
            if (home.endsWith(".perron")) {
                PrivateFolders.create(home);
            }
        } catch (IOException failure) {
            ILog.get().warn(home + " could not be restricted to its owner", failure);
        }
    }

    /** Returns when the window is closed. */
    static Integer run(List<Path> files, OpenRequests requests) {
        // An arrangement that another version saved could hide a view.
        String version =
                FrameworkUtil.getBundle(WorkbenchApplication.class).getVersion().toString();
        System.setProperty("clearPersistedState", Boolean.toString(SavedState.adoptVersion(version)));
        // Where faults go, if the system and not the launcher started Perron.
        System.getProperties().putIfAbsent("perron.home", home().toString());
        Display.setAppName("Perron");
        Display display = PlatformUI.createDisplay();
        display.addListener(SWT.OpenDocument, event -> requests.add(Path.of(event.text)));
        List<String> problems = PlugIns.install(home().resolve("plugins"));
        if (!problems.isEmpty()) {
            MessageDialog.openWarning(null, "Plug-ins", String.join("\n", problems));
        }
        try {
            PlatformUI.createAndRunWorkbench(display, new PerronAdvisor(files, requests));
            return EXIT_OK;
        } finally {
            requests.close();
            display.dispose();
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
        }
    }

    private static Path home() {
        return Platform.getLocation().toPath();
    }
}
