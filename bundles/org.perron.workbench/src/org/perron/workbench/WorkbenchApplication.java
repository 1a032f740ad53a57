package org.perron.workbench;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.ConfigurationScope;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPreferenceConstants;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;
import org.perron.core.PrivateFolders;
import org.perron.core.WindowsArguments;

/** Runs the workbench. Its arguments are files to open, and perhaps {@value #NEW_WINDOW}. */
public final class WorkbenchApplication implements IApplication {
    private static final String NEW_WINDOW = "--new-window";
    private static final int DOCUMENT_WAIT_MILLISECONDS = 1500;

    @Override
    public Object start(IApplicationContext context) {
        String[] passed = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        // Those of perron.cmd start with the word “open”.
        List<String> arguments = WindowsArguments.fromLauncher()
                .map(call -> call.stream().skip(1).toList())
                .orElse(List.of(passed));
        List<String> problems = new ArrayList<>();
        List<Path> files = filesAmong(arguments, problems);
        restrictDefaultHome(home());
        OpenRequests requests = new OpenRequests(home().resolve(".metadata"));
        if (arguments.contains(NEW_WINDOW) || !problems.isEmpty() || !requests.handOver(files)) {
            return run(files, requests, problems);
        }
        List<Path> documents = files.isEmpty() && Util.isMac() ? awaitDocuments() : List.of();
        return documents.isEmpty() || requests.handOver(documents) ? EXIT_OK : run(documents, requests, problems);
    }

    /** After a double-click on Windows, Java has replaced the characters of a name that are not in the ANSI code page. */
    static List<Path> filesAmong(List<String> arguments, List<String> problems) {
        List<Path> files = new ArrayList<>();
        for (String argument : arguments) {
            try {
                if (!argument.equals(NEW_WINDOW)) {
                    files.add(Path.of(argument));
                }
            } catch (InvalidPathException damaged) {
                problems.add("The system could not pass on every character of the name “" + argument
                        + "”. Open the file with File > Open, or drop it on the window.");
            }
        }
        return files;
    }

    /** macOS passes a file that was double-clicked as an event after the start, and not as an argument. */
    private static List<Path> awaitDocuments() {
        List<Path> documents = new ArrayList<>();
        Display display = new Display();
        display.addListener(SWT.OpenDocument, event -> documents.add(Path.of(event.text)));
        AtomicBoolean waiting = new AtomicBoolean(true);
        display.timerExec(DOCUMENT_WAIT_MILLISECONDS, () -> waiting.set(false));
        while (waiting.get()) {
            if (!display.readAndDispatch() && waiting.get()) {
                display.sleep();
            }
        }
        display.dispose();
        return documents;
    }

    /**
     * Eclipse would scale by fractions such as 125% on Windows, and Draw2d, which repaints in whole points, would then leave
     * stray lines. With this preference off, SWT scales fonts exactly and coordinates by a whole number.
     */
    private static void scaleByWholeNumbers() {
        ConfigurationScope.INSTANCE
                .getNode("org.eclipse.ui.workbench")
                .putBoolean(IWorkbenchPreferenceConstants.RESCALING_AT_RUNTIME, false);
    }

    /** An earlier version, or Eclipse itself, may have created {@code ~/.perron} for every user to read. */
    static void restrictDefaultHome(Path home) {
        try {
            if (home.endsWith(".perron")) {
                PrivateFolders.create(home);
            }
        } catch (IOException failure) {
            ILog.get().warn(home + " could not be restricted to its owner", failure);
        }
    }

    /** Returns when the window is closed. The problems are sentences to show first. */
    static Integer run(List<Path> files, OpenRequests requests, List<String> earlierProblems) {
        // An arrangement that another version saved could hide a view.
        String version =
                FrameworkUtil.getBundle(WorkbenchApplication.class).getVersion().toString();
        System.setProperty("clearPersistedState", Boolean.toString(SavedState.adoptVersion(version)));
        // Where faults go, if an IDE and not the launcher started Perron.
        System.getProperties().putIfAbsent("perron.home", home().toString());
        if (Util.isWindows()) {
            scaleByWholeNumbers();
        }
        Display.setAppName("Perron");
        Display display = PlatformUI.createDisplay();
        display.addListener(SWT.OpenDocument, event -> requests.add(Path.of(event.text)));
        List<String> problems = new ArrayList<>(earlierProblems);
        problems.addAll(PlugIns.install(home().resolve("plugins")));
        if (!problems.isEmpty()) {
            MessageDialog.openWarning(null, "Perron", String.join("\n", problems));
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
