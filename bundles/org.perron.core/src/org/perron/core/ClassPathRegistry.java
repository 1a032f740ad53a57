package org.perron.core;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IContributor;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;

/** The extension registry where there is no OSGi. It reads the {@code plugin.xml} of each jar on the class path. */
final class ClassPathRegistry {
    static final ClassPathRegistry INSTANCE = new ClassPathRegistry();

    private final IExtensionRegistry registry = RegistryFactory.createRegistry(null, null, null);
    private final Map<String, byte[]> unparsed = new LinkedHashMap<>();
    private final Set<String> pointsRead = new HashSet<>();

    private ClassPathRegistry() {
        try {
            for (URL file :
                    Collections.list(ClassPathRegistry.class.getClassLoader().getResources("plugin.xml"))) {
                try (InputStream in = file.openStream()) {
                    unparsed.put(file.toExternalForm(), in.readAllBytes());
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Parses only the files that mention the point, which keeps short commands fast. */
    synchronized IConfigurationElement[] elementsOf(String point) {
        if (pointsRead.add(point)) {
            String declaration = "<extension-point id=\"" + point.substring(point.lastIndexOf('.') + 1);
            for (String file : List.copyOf(unparsed.keySet())) {
                String text = new String(unparsed.get(file), StandardCharsets.UTF_8);
                if (text.contains(point) || text.contains(declaration)) {
                    add(file, unparsed.remove(file));
                }
            }
        }
        return registry.getConfigurationElementsFor(point);
    }

    /** If the file is malformed, the registry says so on standard error. */
    private void add(String file, byte[] content) {
        IContributor contributor = ContributorFactorySimple.createContributor(plugInOf(file));
        registry.addContribution(new ByteArrayInputStream(content), contributor, false, file, null, null);
    }

    private static String plugInOf(String file) {
        try (InputStream in = new URL(new URL(file), JarFile.MANIFEST_NAME).openStream()) {
            return Objects.toString(new Manifest(in).getMainAttributes().getValue("Bundle-SymbolicName"), file)
                    .split(";")[0];
        } catch (IOException noManifest) {
            return file;
        }
    }
}
