package org.perron.sirius;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EObject;

/** Calls into Sirius, GMF and the workspace by name, because they are not there to compile against. */
final class Reflection {
    private Reflection() {}

    /** A class, method or feature is not as Perron expects it, or has failed. */
    static final class Mismatch extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Mismatch(String name, Throwable cause) {
            super("This version of Sirius does not work as Perron expects: " + name, cause);
        }
    }

    static Class<?> type(String bundle, String name) {
        try {
            return Optional.ofNullable(Platform.getBundle(bundle))
                    .orElseThrow(ClassNotFoundException::new)
                    .loadClass(name);
        } catch (ClassNotFoundException absent) {
            throw new Mismatch(name, absent);
        }
    }

    static Object constant(Class<?> type, String name) {
        try {
            return type.getField(name).get(null);
        } catch (ReflectiveOperationException absent) {
            throw new Mismatch(name, absent);
        }
    }

    /** @param target a class, for a static method */
    static Object call(Object target, String name, Object... arguments) {
        try {
            Method method = Stream.of((target instanceof Class<?> type ? type : target.getClass()).getMethods())
                    .filter(each -> each.getName().equals(name) && takes(each.getParameterTypes(), arguments))
                    .findFirst()
                    .orElseThrow(NoSuchMethodException::new);
            method.trySetAccessible();
            return method.invoke(target, arguments);
        } catch (ReflectiveOperationException failure) {
            throw new Mismatch(name, failure);
        }
    }

    /** An instance of an interface, whose methods are told apart by name. */
    static Object implement(Class<?> type, BiFunction<String, List<Object>, Object> methods) {
        return Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, (self, method, arguments) -> switch (method.getName()) {
                    case "equals" -> self == arguments[0];
                    case "hashCode" -> System.identityHashCode(self);
                    case "toString" -> "Perron’s " + type.getSimpleName();
                    default ->
                        methods.apply(method.getName(), arguments == null ? List.of() : Arrays.asList(arguments));
                });
    }

    /** An object as an instance of an interface, with one method added or replaced. */
    static Object extend(Object original, Class<?> type, String name, Supplier<Object> result) {
        return Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (self, method, arguments) ->
                        method.getName().equals(name) ? result.get() : method.invoke(original, arguments));
    }

    /** Those of a collection that have a type. */
    static <T> List<T> items(Object collection, Class<T> type) {
        return collection instanceof Collection<?> all
                ? all.stream().filter(type::isInstance).map(type::cast).toList()
                : List.of();
    }

    /** Null if the object has no such feature. */
    static Object get(EObject object, String feature) {
        return Optional.ofNullable(object.eClass().getEStructuralFeature(feature))
                .map(object::eGet)
                .orElse(null);
    }

    static Optional<EObject> reference(EObject object, String feature) {
        return get(object, feature) instanceof EObject target ? Optional.of(target) : Optional.empty();
    }

    /** Runs optional work, and logs a mismatch instead of throwing it. */
    static void logging(Runnable work) {
        try {
            work.run();
        } catch (Mismatch mismatch) {
            ILog.get().error(mismatch.getMessage(), mismatch.getCause());
        }
    }

    private static boolean takes(Class<?>[] types, Object[] arguments) {
        return types.length == arguments.length
                && IntStream.range(0, types.length)
                        .allMatch(i -> types[i].isPrimitive()
                                ? arguments[i] instanceof Boolean || arguments[i] instanceof Integer
                                : types[i].isInstance(arguments[i]));
    }

    static Object create(Class<?> type, Object... arguments) {
        try {
            return Stream.of(type.getConstructors())
                    .filter(each -> takes(each.getParameterTypes(), arguments))
                    .findFirst()
                    .orElseThrow(NoSuchMethodException::new)
                    .newInstance(arguments);
        } catch (ReflectiveOperationException failure) {
            throw new Mismatch(type.getName(), failure);
        }
    }
}
