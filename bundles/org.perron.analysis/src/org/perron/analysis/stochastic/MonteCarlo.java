package org.perron.analysis.stochastic;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.LongStream;

/**
 * Repeated random runs, on several threads. Each run's stream depends only on the seed and its number, and results are
 * merged in order, so the number of threads changes nothing. Only a few blocks are held at once.
 *
 * @param progress receives the fraction that is done, on the caller's thread
 */
public record MonteCarlo(int runs, long seed, int threads, DoubleConsumer progress) {
    /** Enough blocks to share among the threads, and to show progress. */
    private static final int MIN_BLOCKS = 16;

    private static final int MOST_SINGLE_TRIALS = 256;
    private static final int BLOCKS_PER_THREAD = 4;

    /** A copy that reports its progress as one part of a longer job. */
    public MonteCarlo during(double from, double to) {
        return new MonteCarlo(runs, seed, threads, share -> progress.accept(from + share * (to - from)));
    }

    MonteCarlo times(int count) {
        return new MonteCarlo(count, seed, threads, progress);
    }

    /** Makes the runs one by one. */
    <T> void run(Function<SplittableRandom, T> trial, Consumer<T> merge) {
        runBlocks(MOST_SINGLE_TRIALS, streams -> streams.stream().map(trial).toList(), merge);
    }

    /** @param trials makes a run from each of at most {@code mostRuns} streams, as it would from that stream alone */
    <T> void runBlocks(int mostRuns, Function<List<SplittableRandom>, List<T>> trials, Consumer<T> merge) {
        runBlocksUntil(mostRuns, trials, merge, () -> false);
    }

    /**
     * Merges no further run once the result is known. Interrupting the caller stops the runs. If a trial runs out of memory,
     * the caller gets that error.
     */
    <T> void runBlocksUntil(
            int mostRuns, Function<List<SplittableRandom>, List<T>> trials, Consumer<T> merge, BooleanSupplier known) {
        int length = Math.max(1, Math.min(mostRuns, runs / Math.max(MIN_BLOCKS, BLOCKS_PER_THREAD * threads)));
        long base = new SplittableRandom(seed).nextLong();
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        Deque<Future<List<T>>> waiting = new ArrayDeque<>();
        try {
            long started = 0;
            long done = 0;
            while (done < runs) {
                for (; started < runs && waiting.size() < BLOCKS_PER_THREAD * threads; started += length) {
                    LongStream numbers = LongStream.range(started, Math.min(runs, started + length));
                    waiting.add(pool.submit(() -> trials.apply(streams(base, numbers))));
                }
                List<T> block = waiting.remove().get();
                for (T result : block) {
                    merge.accept(result);
                    if (known.getAsBoolean()) {
                        return;
                    }
                }
                done += block.size();
                progress.accept((double) done / runs);
            }
        } catch (InterruptedException cancelled) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof OutOfMemoryError exhausted) {
                throw exhausted;
            }
            throw failure.getCause() instanceof RuntimeException cause
                    ? cause
                    : new IllegalStateException(failure.getCause());
        } finally {
            pool.shutdownNow();
        }
    }

    private static List<SplittableRandom> streams(long base, LongStream numbers) {
        return numbers.mapToObj(number -> new SplittableRandom(base + number).split())
                .toList();
    }
}
