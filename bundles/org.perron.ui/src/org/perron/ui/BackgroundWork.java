package org.perron.ui;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The tasks and exports whose results have not yet reached the window. Tests wait for them. */
public final class BackgroundWork {
    private static final Set<Object> PENDING = ConcurrentHashMap.newKeySet();

    private BackgroundWork() {}

    public static boolean isPending() {
        return !PENDING.isEmpty();
    }

    static void begin(Object task) {
        PENDING.add(task);
    }

    static void end(Object task) {
        PENDING.remove(task);
    }
}
