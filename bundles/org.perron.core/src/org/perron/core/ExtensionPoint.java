package org.perron.core;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;

/** The contributions to one extension point, from the registry of Eclipse or else from the class path. */
public final class ExtensionPoint<T> {
    private final String id;
    private final Class<T> type;
    private final Set<Class<? extends RuntimeException>> expected;
    private List<IConfigurationElement> elements = List.of();
    private List<Contribution<T>> contributions = List.of();

    /** @param expected what the contract of the point lets a contribution throw */
    public ExtensionPoint(String id, Class<T> type, Set<Class<? extends RuntimeException>> expected) {
        this.id = id;
        this.type = type;
        this.expected = expected;
    }

    /** Sorted by {@code order}. The registry is read each time, since plug-ins can change while Eclipse runs. */
    public synchronized List<Contribution<T>> all() {
        IExtensionRegistry registry = RegistryFactory.getRegistry();
        List<IConfigurationElement> now = List.of(
                registry == null
                        ? ClassPathRegistry.INSTANCE.elementsOf(id)
                        : registry.getConfigurationElementsFor(id));
        if (!now.equals(elements)) {
            elements = now;
            contributions = read();
        }
        return contributions;
    }

    public Optional<Contribution<T>> find(String contributionId) {
        return all().stream().filter(one -> one.id().equals(contributionId)).findFirst();
    }

    /** The first that declares the extension of a file. */
    public Optional<Contribution<T>> forFile(Path file) {
        return all().stream().filter(one -> one.hasExtensionOf(file.toString())).findFirst();
    }

    /** Such as ".html, .pdf, .md". */
    public String usualExtensions() {
        return all().stream()
                .flatMap(one -> one.extensions().stream().limit(1))
                .distinct()
                .map(extension -> "." + extension)
                .collect(Collectors.joining(", "));
    }

    /** Built-in contributions keep their ids. Any other id that is taken is prefixed with the name of its plug-in. */
    private List<Contribution<T>> read() {
        Set<String> taken = new HashSet<>();
        List<Contribution<T>> found = new ArrayList<>();
        for (IConfigurationElement element : elements.stream()
                .sorted(Comparator.comparing(one -> !Contribution.isBuiltIn(one)))
                .toList()) {
            String plugIn = element.getContributor().getName();
            String wanted = Objects.toString(element.getAttribute("id"), plugIn);
            found.add(new Contribution<>(element, type, taken.add(wanted) ? wanted : plugIn + "." + wanted, expected));
        }
        found.sort(Comparator.comparingInt(Contribution::order));
        return List.copyOf(found);
    }
}
