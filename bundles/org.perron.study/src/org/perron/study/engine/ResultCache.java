package org.perron.study.engine;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.perron.analysis.Quantity;

/** Results that views, reports and other analyses share. A thread that asks for a result while another computes it waits. */
public final class ResultCache {
    /** Each change of a setting makes another result. */
    private static final int MAX_KEPT = 64;

    private final Map<Object, Slot> slots = new LinkedHashMap<>(MAX_KEPT, 1, true);

    private static final class Slot {
        private final Lock lock = new ReentrantLock();
        private Quantity<?> result;
    }

    /** Work that is cancelled or fails leaves nothing, so the next to ask starts afresh. */
    public <T> Quantity<T> once(Object key, Class<T> type, Supplier<Quantity<T>> work) {
        Slot slot = slot(key);
        try {
            slot.lock.lockInterruptibly();
        } catch (InterruptedException cancelled) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
        try {
            if (slot.result == null) {
                slot.result = work.get();
            }
            return slot.result.map(type::cast);
        } finally {
            slot.lock.unlock();
        }
    }

    private synchronized Slot slot(Object key) {
        Slot slot = slots.computeIfAbsent(key, any -> new Slot());
        if (slots.size() > MAX_KEPT) {
            slots.remove(slots.keySet().iterator().next());
        }
        return slot;
    }
}
