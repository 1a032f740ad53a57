package org.perron.workbench;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.FrameworkWiring;

/** The user's own plug-ins. The launcher puts the same ones on the class path of commands. */
final class PlugIns {
    private PlugIns() {}

    /** For this run only. Returns a sentence for each that cannot be used. */
    static List<String> install(Path folder) {
        List<String> problems = new ArrayList<>();
        Map<Bundle, String> installed = new LinkedHashMap<>();
        BundleContext system = FrameworkUtil.getBundle(Platform.class)
                .getBundleContext()
                .getBundle(Constants.SYSTEM_BUNDLE_LOCATION)
                .getBundleContext();
        for (File jar : Objects.requireNonNullElse(
                folder.toFile().listFiles((parent, name) -> name.endsWith(".jar")), new File[0])) {
            try {
                installed.put(system.installBundle("reference:" + jar.toURI()), jar.toString());
            } catch (BundleException failure) {
                problems.add(jar + " cannot be installed: " + failure.getMessage());
            }
        }
        if (!installed.isEmpty()) {
            system.getBundle().adapt(FrameworkWiring.class).resolveBundles(installed.keySet());
        }
        installed.forEach((bundle, file) -> {
            if (bundle.getState() == Bundle.INSTALLED) {
                problems.add(
                        file
                                + " cannot be used, because it requires a plug-in or package that this version of Perron does not have.");
            }
        });
        return problems;
    }
}
