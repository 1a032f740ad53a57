package org.perron.workbench;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;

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
        OpenRequests requests = new OpenRequests(home().resolve(".metadata"));
        return !List.of(arguments).contains(NEW_WINDOW) && requests.handOver(files) ? EXIT_OK : run(files, requests);
    }

    /** Returns when the window is closed. */
    static Integer run(List<Path> files, OpenRequests requests) {
        // An arrangement that another version saved could hide a view.
        System.setProperty(
                "clearPersistedState",
                Boolean.toString(SavedState.adoptVersion(FrameworkUtil.getBundle(WorkbenchApplication.class)
                        .getVersion()
                        .toString())));
        // Where faults go, if the system and not the launcher started Perron.
        System.getProperties().putIfAbsent("perron.home", home().toString());
        Display.setAppName("Perron");
        Display display = PlatformUI.createDisplay();
        display.addListener(SWT.OpenDocument, event -> requests.add(Path.of(event.text)));
        Optional.of(PlugIns.install(home().resolve("plugins")))
                .filter(problems -> !problems.isEmpty())
                .ifPresent(problems -> MessageDialog.openWarning(null, "Plug-ins", String.join("\n", problems)));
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
