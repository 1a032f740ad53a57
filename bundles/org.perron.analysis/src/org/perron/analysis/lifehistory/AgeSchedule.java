package org.perron.analysis.lifehistory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.matrix.StageVector;

/**
 * The life table of a cohort, from age 0 until its survivorship has fallen to a cutoff, and the indices of its curves.
 * The indices depend heavily on the cutoff. The definitions are Rage's (Jones et al. 2022).
 */
public record AgeSchedule(List<Row> rows) {
    public static final int OLDEST = 5000;
    private static final int MAX_NEWTON_STEPS = 100;

    /**
     * @param mortality q(x), the share that dies within the step
     * @param maternity m(x), the offspring of each survivor
     * @param lifeExpectancy e(x) in steps, the present one included
     */
    public record Row(int age, double survivorship, double mortality, double maternity, double lifeExpectancy) {
        /** −ln(1 − q). */
        public Quantity<Double> hazard() {
            return mortality < 1 ? Quantity.of(-Math.log1p(-mortality) + 0.0) : Quantity.undefined("all die");
        }
    }

    /** Ends at the first age at or below the cutoff, the last age with survivors, or age {@value #OLDEST}. */
    static AgeSchedule of(
            Matrix survival, StageVector offspring, StageVector expectancy, StageVector start, double cutoff) {
        List<Row> rows = new ArrayList<>();
        double[] shares = start.toArray();
        double[] next = new double[shares.length];
        for (double alive = 1; alive > 0 && rows.size() <= OLDEST; ) {
            double living = Math.min(1, survival.times(shares, next));
            rows.add(new Row(rows.size(), alive, 1 - living, offspring.dot(shares), expectancy.dot(shares)));
            for (int stage = 0; stage < shares.length; stage++) {
                shares[stage] = next[stage] / living;
            }
            alive = alive <= cutoff ? 0 : alive * living;
        }
        return new AgeSchedule(List.copyOf(rows));
    }

    public int lastAge() {
        return rows.size() - 1;
    }

    /** The first age at which survivorship is at most a share, which must not be below the cutoff. */
    public Quantity<Double> longevity(double share) {
        for (Row row : rows) {
            if (row.survivorship() <= share) {
                return Quantity.of((double) row.age());
            }
        }
        return rows.get(lastAge()).mortality() == 1
                ? Quantity.of((double) rows.size())
                : Quantity.undefined("too many are still alive at age " + lastAge());
    }

    /** Keyfitz's −Σ l ln l / Σ l. */
    public double keyfitzEntropy() {
        return sum(row -> -row.survivorship() * Math.log(row.survivorship())) / sum(Row::survivorship) + 0.0;
    }

    /** Σ d(x) e(x) / e(0) (de Vries et al. 2023), which is 1 under constant mortality. */
    double discreteEntropy() {
        return sum(row -> row.survivorship() * row.mortality() * row.lifeExpectancy())
                / rows.get(0).lifeExpectancy();
    }

    /** Demetrius's −Σ p ln p, where p is each age's share of Σ l m. */
    public Quantity<Double> demetriusEntropy() {
        return entropy(0);
    }

    /** The same with p = l m ρ^−(x+1), where ρ makes these sum to 1. */
    public Quantity<Double> scaledDemetriusEntropy() {
        return entropy(intrinsicRate());
    }

    /**
     * ln ρ, by Newton's method on ln Σ p, which is convex and falls. It starts where the largest p is 1, so no term
     * overflows, and each step rises towards the root. It is 0 without births.
     */
    private double intrinsicRate() {
        double rate = rows.stream()
                .mapToDouble(row -> Math.log(row.survivorship() * row.maternity()) / (row.age() + 1))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        for (int step = 0; step < MAX_NEWTON_STEPS; step++) {
            double total = 0;
            double ages = 0;
            for (Row row : rows) {
                double births = births(row, rate);
                total += births;
                ages += births * (row.age() + 1);
            }
            double next = rate + Math.log(total) * total / ages;
            if (total <= 1 || next == rate) {
                break;
            }
            rate = next;
        }
        return rate;
    }

    /**
     * ½ minus the area under −ln l, with both axes scaled to 1 (Wrycza and Baudisch 2014). Above 0, mortality rises
     * with age.
     */
    public Quantity<Double> survivalShape() {
        double[] cumulativeHazards =
                rows.stream().mapToDouble(row -> -Math.log(row.survivorship())).toArray();
        return area(cumulativeHazards, "deaths").map(area -> 0.5 - area);
    }

    /**
     * The area under cumulative maternity minus ½, with both axes scaled to 1 (Baudisch and Stott 2019). Above 0,
     * maternity falls with age.
     */
    public Quantity<Double> reproductionShape() {
        double[] rates = rows.stream()
                .mapToDouble(Row::maternity)
                .dropWhile(rate -> rate == 0)
                .toArray();
        double[] before = new double[rates.length];
        for (int age = 1; age < rates.length; age++) {
            before[age] = before[age - 1] + rates[age - 1];
        }
        return area(before, "births").map(area -> area - 0.5);
    }

    private static Quantity<Double> area(double[] rising, String events) {
        int last = rising.length - 1;
        return last < 2 || rising[last] <= 0
                ? Quantity.undefined("the curve has too few ages with " + events + " for a shape")
                : Quantity.ifFinite((Arrays.stream(rising).sum() / rising[last] - 0.5) / last);
    }

    private Quantity<Double> entropy(double rate) {
        double total = sum(row -> births(row, rate));
        if (total == 0) {
            return Quantity.undefined("no offspring are born by age " + lastAge());
        }
        double entropy = sum(row -> {
            double share = births(row, rate) / total;
            return share == 0 ? 0 : -share * Math.log(share);
        });
        return Quantity.ifFinite(entropy + 0.0);
    }

    private static double births(Row row, double rate) {
        return row.maternity() == 0
                ? 0
                : Math.exp(Math.log(row.survivorship() * row.maternity()) - rate * (row.age() + 1));
    }

    private double sum(ToDoubleFunction<Row> term) {
        double sum = 0;
        for (Row row : rows) {
            sum += term.applyAsDouble(row);
        }
        return sum;
    }
}
