package org.perron.study;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.perron.analysis.Quantity;
import org.perron.validation.Finding;
import org.perron.validation.Subject;

/**
 * One model with its findings and results. It never changes, any thread may use it, and each result is worked out once.
 * Times are in steps, vectors in the order of the stages, and matrices {@code [to][from]}; arrays are copies. Every
 * quantity is undefined if the model has errors.
 *
 * @noimplement This interface is not intended to be implemented by clients.
 */
public interface Study extends Subject {
    /** In the order of the matrix. */
    List<String> stageNames();

    /** What validation found, worst first. */
    List<Finding> findings();

    /** Whether a finding is an error, so that there are no results. */
    boolean hasErrors();

    /** What a reader must know to take the results rightly, as sentences: what was assumed, guessed or overridden. */
    List<String> notes();

    /** A. Undefined for more than 2,000 stages. */
    Quantity<double[][]> projectionMatrix();

    /** ∂λ/∂aᵢⱼ = vᵢ wⱼ / v·w. Undefined as w is, and for more than 500 stages. */
    Quantity<double[][]> sensitivities();

    /** (aᵢⱼ / λ) ∂λ/∂aᵢⱼ, which sum to 1. Undefined as w is, and for more than 2,000 stages. */
    Quantity<double[][]> elasticities();

    /** λ over the second largest modulus of an eigenvalue. Undefined if that is 0, and for more than 500 stages. */
    Quantity<Double> dampingRatio();

    /** R0, the factor of growth from one generation to the next. Undefined if nothing is born, or some never die. */
    Quantity<Double> netReproductiveRate();

    /** log R0 / log λ. Undefined as R0 is, and if λ is 1. */
    Quantity<Double> generationTime();

    /** The steps left to live in each stage, the present one included. Undefined if some never die. */
    Quantity<double[]> lifeExpectancy();

    /**
     * The numbers in each stage at steps 0 to {@code steps}, as {@code [step][stage]}, from the model's starting numbers.
     * Undefined if the population overflows, or a rate becomes impossible on the way.
     */
    Quantity<double[][]> abundances(int steps);

    /**
     * The study of this model under one of its scenarios, in place of any other.
     *
     * @throws IllegalArgumentException if it has none of that name
     */
    Study withScenario(String name);

    /**
     * The study of this model with another value for one parameter, in every year.
     *
     * @throws IllegalArgumentException if it has none of that name
     */
    Study withParameter(String name, double value);

    /**
     * Runs an analysis. Interrupting the thread ends it with a {@link CancellationException}. If its code fails, the
     * unchecked exception names it and says where the stack trace is.
     *
     * @param analysis its command, such as {@code "simulate"}
     * @param settings its flags
     * @throws IllegalArgumentException if there is no such analysis
     * @throws InvalidSettingException if it lacks one of the settings, or a value does not fit
     */
    Quantity<Result> run(String analysis, Settings settings);
}
