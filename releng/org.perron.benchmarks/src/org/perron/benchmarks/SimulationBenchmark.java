package org.perron.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.perron.analysis.matrix.StageVector;
import org.perron.analysis.stochastic.MonteCarlo;
import org.perron.analysis.stochastic.StochasticProjection;
import org.perron.model.FileProblem;
import org.perron.model.file.ModelFiles;
import org.perron.model.scenario.EnvironmentSequence;
import org.perron.model.scenario.StochasticModel;

/** Steps of Hudsonia under its four years, drawn at random. */
@State(Scope.Thread)
public class SimulationBenchmark {
    private static final int RUNS = 100;
    private static final int STEPS = 20_000;

    private final SplittableRandom random = new SplittableRandom(1);
    private EnvironmentSequence years;
    private List<Jama.Matrix> copies;
    private Jama.Matrix population = new Jama.Matrix(6, 1, 1);

    @Setup
    public void read() throws FileProblem {
        years = EnvironmentSequence.of(
                        ModelFiles.load(Path.of("examples/hudsonia.lifecycle"))
                                .getEnvironments()
                                .get(0),
                        0)
                .orElseThrow();
        copies = years.matrices().stream()
                .map(matrix -> new Jama.Matrix(matrix.toArray()))
                .toList();
    }

    /** Whole futures, with their threshold and quantiles, on every core. */
    @Benchmark
    @OperationsPerInvocation(RUNS * STEPS)
    public StochasticProjection perron() {
        return StochasticProjection.of(
                        StochasticModel.of(years, Optional.empty()).process().orElseThrow(),
                        StageVector.filled(6, 1),
                        STEPS,
                        1,
                        new MonteCarlo(RUNS, 1, Runtime.getRuntime().availableProcessors(), share -> {}))
                .orElseThrow();
    }

    /** On one core. */
    @Benchmark
    public Jama.Matrix jama() {
        population = copies.get(random.nextInt(copies.size())).times(population);
        return population.timesEquals(1 / population.norm1());
    }
}
