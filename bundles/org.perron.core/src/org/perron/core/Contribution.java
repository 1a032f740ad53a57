package org.perron.core;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;

/** One element of an extension point. Its class is loaded only when it is first called. */
public final class Contribution<T> {
    /** Sorts after the built-in analyses and formats, but before the methods section and the fallback importers. */
    private static final int DEFAULT_ORDER = 5000;

    /** A call to the contribution's code. */
    @FunctionalInterface
    public interface Call<T, R, E extends Exception> {
        R on(T instance) throws E;
    }

    private final IConfigurationElement element;
    private final Class<T> type;
    private final String plugIn;
    private final String id;
    private final Set<Class<? extends RuntimeException>> expected;
    private T instance;

    Contribution(
            IConfigurationElement element, Class<T> type, String id, Set<Class<? extends RuntimeException>> expected) {
        this.element = element;
        this.type = type;
        this.id = id;
        this.expected = expected;
        plugIn = element.getContributor().getName();
    }

    static boolean isBuiltIn(IConfigurationElement element) {
        return element.getContributor().getName().startsWith("org.perron.");
    }

    public boolean isBuiltIn() {
        return isBuiltIn(element);
    }

    /** Unique within its extension point. */
    public String id() {
        return id;
    }

    public String plugIn() {
        return plugIn;
    }

    public String title() {
        return attribute("title", id);
    }

    public int order() {
        String order = attribute("order", "");
        return order.matches("[0-9]{1,9}") ? Integer.parseInt(order) : DEFAULT_ORDER;
    }

    public String attribute(String name, String otherwise) {
        return Objects.toString(element.getAttribute(name), otherwise);
    }

    public boolean isSet(String name) {
        return Boolean.parseBoolean(element.getAttribute(name));
    }

    /** The text of the element, on one line. */
    public String text() {
        return Objects.toString(element.getValue(), "").strip().replaceAll("\\s+", " ");
    }

    /** The file extensions that it declares, without dots, the usual one first. */
    public List<String> extensions() {
        return Stream.of(attribute("extensions", "").split("[,\\s]+"))
                .filter(extension -> !extension.isEmpty())
                .toList();
    }

    public boolean hasExtensionOf(String fileName) {
        return extensions().stream()
                .anyMatch(extension ->
                        fileName.toLowerCase(Locale.ROOT).endsWith("." + extension.toLowerCase(Locale.ROOT)));
    }

    /** @throws ContributionFault if the class cannot be loaded, throws what its contract forbids, or returns null */
    public <R, E extends Exception> R call(Call<T, R, E> call) throws E {
        try {
            return Objects.requireNonNull(call.on(instance()), "it returned null");
        } catch (CancellationException | ContributionFault passedOn) {
            throw passedOn;
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError failure) {
            if (expected.contains(failure.getClass())) {
                throw failure;
            }
            throw fault(failure);
        }
    }

    public ContributionFault fault(Throwable failure) {
        return new ContributionFault(
                "The " + element.getName() + " “" + attribute("id", id) + "” failed. "
                        + Faults.report(failure, isBuiltIn() ? "Perron" : "the plug-in " + plugIn),
                failure);
    }

    /** An instance of the class that another attribute names; empty if it names none. */
    public <O> Optional<O> create(String attribute, Class<O> wanted) {
        if (element.getAttribute(attribute) == null) {
            return Optional.empty();
        }
        return Optional.of(newInstance(attribute, wanted));
    }

    private synchronized T instance() {
        if (instance == null) {
            instance = newInstance("class", type);
        }
        return instance;
    }

    private <O> O newInstance(String attribute, Class<O> wanted) {
        try {
            return wanted.cast(element.createExecutableExtension(attribute));
        } catch (CoreException unloadable) {
            throw fault(Objects.requireNonNullElse(unloadable.getCause(), unloadable));
        }
    }
}
