package org.perron.analysis.stochastic;

import java.util.List;
import org.perron.analysis.Quantity;

/** Criterion E of the IUCN Red List (version 3.1): a risk of extinction within a time, which is never more than 100 years. */
public enum CriterionE {
    CRITICALLY_ENDANGERED("Critically Endangered", 0.5, 10, 3),
    ENDANGERED("Endangered", 0.2, 20, 5),
    VULNERABLE("Vulnerable", 0.1, 100, 0);
    public static final String NONE = "none";
    private static final double LONGEST_YEARS = 100;
    private final String title;
    private final double risk;
    private final double years;
    private final double generations;

    CriterionE(String title, double risk, double years, double generations) {
        this.title = title;
        this.risk = risk;
        this.years = years;
        this.generations = generations;
    }

    /** The highest category that is met, or {@link #NONE}. Undefined if the runs end before the category is known. */
    public static Quantity<String> of(List<Double> riskByStep, double yearsPerStep, double generationYears) {
        for (CriterionE category : values()) {
            double horizon = Math.min(LONGEST_YEARS, Math.max(category.years, category.generations * generationYears));
            long steps = (long) Math.floor(horizon / yearsPerStep + 1e-9);
            if (riskByStep.get((int) Math.min(steps, riskByStep.size() - 1)) >= category.risk) {
                return Quantity.of(category.title);
            }
            if (steps >= riskByStep.size()) {
                return Quantity.undefined("the test for " + category.title + " needs runs of " + steps + " steps");
            }
        }
        return Quantity.of(NONE);
    }
}
