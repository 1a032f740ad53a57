package org.perron.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Works on all cores and hands the results on in order, as soon as it can. Only so much work is held at once. */
final class OrderedWorkers<T> implements AutoCloseable {
    static final int CAPACITY = 256;

    private final ExecutorService workers =
            Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    private final Semaphore capacity = new Semaphore(CAPACITY);
    private final Consumer<T> sink;
    private CompletableFuture<?> last = CompletableFuture.completedFuture(null);

    /** @param sink is called by one thread at a time */
    OrderedWorkers(Consumer<T> sink) {
        this.sink = sink;
    }

    /** Waits until there is room for work of this size, out of {@value #CAPACITY}. */
    void add(int size, Supplier<T> work) {
        int taken = Math.min(size, CAPACITY);
        capacity.acquireUninterruptibly(taken);
        last = CompletableFuture.supplyAsync(work, workers)
                .thenAcceptBoth(last, (result, earlier) -> sink.accept(result))
                .whenComplete((done, failure) -> capacity.release(taken));
    }

    /** Waits for the rest, and throws the first failure. */
    @Override
    public void close() {
        try {
            last.join();
        } catch (CompletionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) failed.getCause();
        } finally {
            workers.shutdown();
        }
    }
}
