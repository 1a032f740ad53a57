package org.perron.report.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.perron.analysis.Quantity;
import org.perron.analysis.demography.MatrixAnalysis;
import org.perron.analysis.eigen.Eigenanalysis;
import org.perron.analysis.eigen.Eigenvalue;
import org.perron.analysis.lifehistory.LifeHistory;
import org.perron.analysis.matrix.Projection;
import org.perron.analysis.matrix.StageVector;
import org.perron.analysis.matrix.VitalRates;
import org.perron.analysis.stochastic.Interval;
import org.perron.analysis.structure.Structure;
import org.perron.analysis.transients.ErgodicLimit;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.ScenarioRole;
import org.perron.model.query.Elements;
import org.perron.model.query.FieldData;
import org.perron.model.scenario.CountedGrowth;
import org.perron.model.scenario.DrawnYears;
import org.perron.model.scenario.Variations;
import org.perron.model.text.Numbers;
import org.perron.model.text.Timescale;
import org.perron.model.text.Words;
import org.perron.study.engine.ModelStudy;
import org.perron.study.engine.StudyNotes;
import org.perron.study.perturbation.ElasticityRanking;
import org.perron.study.perturbation.PerturbationTarget;

/** The results of a model without errors, in plain words. */
public record Summary(ModelStudy study, MatrixAnalysis analysis) {
    public static Quantity<Summary> of(ModelStudy study) {
        return study.matrixAnalysis().map(results -> new Summary(study, results));
    }

    /** Such as "Declines 5.5% a year, halves in 12 years". Where λ is not what the population will do, it says what λ leaves out. */
    public String headline() {
        if (!hasGrowthRate()) {
            return "The model has " + Words.list(lacks()) + ", so it cannot say whether the population grows";
        }
        double lambda = analysis.eigen().lambda();
        if (lambda == 0) {
            return "Dies out within "
                    + Words.count(analysis.stageCount(), study.timescale().stepNoun());
        }
        Timescale time = study.timescale();
        boolean stationary = Eigenanalysis.isStationary(lambda);
        String pace =
                time.growthPerUnit(lambda).fold(factor -> " " + change(factor) + " " + time.perUnit(), reason -> "");
        String density = study.evaluation().dependsOnDensity() ? " at the starting density" : "";
        List<String> leftOut = leftOutOfLambda();
        String trend = stationary ? "stay constant" : (lambda > 1 ? "grow" : "decline") + pace;
        if (!leftOut.isEmpty()) {
            return "Without " + Words.list(leftOut) + ", the population would " + trend + density;
        }
        if (CountedGrowth.asEstimated(study.evaluation()).isPresent()) {
            return typicalTrend(trend);
        }
        if (stationary) {
            return "Neither grows nor declines" + density;
        }
        String span = analysis.eigen()
                .doublingOrHalvingTime()
                .flatMap(steps -> time.duration(steps, 2))
                .fold(duration -> (lambda > 1 ? ", doubles in " : ", halves in ") + duration, reason -> "");
        // A rate that will not last gives no time to double or halve in.
        return (lambda > 1 ? "Grows" : "Declines") + pace + (density.isEmpty() ? span : density);
    }

    /** False for census records that gave no deaths or no reproduction. */
    public boolean hasGrowthRate() {
        return lacks().isEmpty();
    }

    private List<String> lacks() {
        // One year may well have no deaths or no recruits.
        boolean oneYear = study.isUnder(ScenarioRole.YEAR) || study.isUnder(ScenarioRole.SITE);
        return oneYear && isCompleteWhenPooled() ? List.of() : FieldData.lacks(study.model(), analysis.rates());
    }

    private boolean isCompleteWhenPooled() {
        Optional<VitalRates> pooled = Evaluation.of(study.base()).vitalRates();
        return pooled.isEmpty() || FieldData.lacks(study.base(), pooled.get()).isEmpty();
    }

    /** For a series of counts, whose λ is that of the median trajectory. */
    private String typicalTrend(String trend) {
        Interval limits = study.lambdaInterval().orElseThrow();
        return limits.low() < 1 && limits.high() > 1
                ? "No clear trend: the typical trajectory would " + trend
                        + ", but the counts are consistent with both growth and decline"
                : "The typical trajectory would " + trend;
    }

    private List<String> leftOutOfLambda() {
        LifeCycle model = study.model();
        List<String> parts = new ArrayList<>();
        // The median growth rate of a series of counts already allows for yearly variation.
        boolean varies = !Variations.varied(model).isEmpty()
                && CountedGrowth.asEstimated(study.evaluation()).isEmpty();
        if (varies || DrawnYears.areRandom(model) && !study.isUnder(ScenarioRole.YEAR)) {
            parts.add("yearly variation");
        }
        if (!model.getCatastrophes().isEmpty()) {
            parts.add("catastrophes");
        }
        if (Elements.isManaged(model)) {
            parts.add("management");
        }
        if (Elements.hasCeiling(model)) {
            parts.add("the carrying capacity");
        }
        return parts;
    }

    /** The main points about structure and elasticity, as sentences. */
    public String gist() {
        if (!hasGrowthRate()) {
            return "λ and the results that follow from it describe only this incomplete model.";
        }
        List<String> sentences = new ArrayList<>();
        boolean fromCounts = CountedGrowth.asEstimated(study.evaluation()).isPresent();
        if (!fromCounts) {
            study.lambdaInterval().optional().map(Summary::trendWithin).ifPresent(sentences::add);
        }
        CountSummary.of(study).map(CountSummary::estimates).ifPresent(sentences::add);
        commonestStage().ifPresent(sentences::add);
        List<PerturbationTarget> ranking = ElasticityRanking.of(study);
        if (ranking.size() > 1 && !fromCounts) {
            sentences.add(largestElasticity(ranking.get(0)));
        }
        if (!study.findings().isEmpty()) {
            sentences.add("Validation reported " + study.validation().tally()
                    + ". Read the findings before relying on these results.");
        }
        return String.join(" ", sentences);
    }

    /** As a sentence. */
    public String largestElasticity(PerturbationTarget target) {
        String value = ElasticityRanking.elasticity(target, study)
                .map(found -> " (" + Numbers.rounded(found, 2) + ")")
                .orElse("");
        return Words.capitalised(target.describe()) + " has the largest elasticity" + value
                + ", so a given percentage change in it has the most effect on λ.";
    }

    private static String trendWithin(Interval limits) {
        return limits.low() < 1 && limits.high() > 1
                ? "The 95% interval of λ includes 1, so the data do not show whether the population is growing or declining."
                : "The 95% interval of λ lies entirely " + (limits.high() <= 1 ? "below" : "above") + " 1.";
    }

    /** As a sentence. Empty for a single stage, or without a stable stage distribution. */
    public Optional<String> commonestStage() {
        return analysis.eigen()
                .stableStage()
                .optional()
                .filter(shares -> shares.size() > 1)
                .map(this::commonestStage);
    }

    private String commonestStage(StageVector shares) {
        int commonest = 0;
        for (int stage = 1; stage < shares.size(); stage++) {
            commonest = shares.get(stage) > shares.get(commonest) ? stage : commonest;
        }
        return "In the long run," + (ErgodicLimit.period(analysis) > 1 ? " averaged over the cycle," : "")
                + " the most common stage is " + Words.quoted(study.stageNames().get(commonest)) + ", with "
                + Numbers.percent(shares.get(commonest), 2) + " of the population.";
    }

    /** Such as "λ = 1.4749" or, with sample sizes, "λ = 0.79 (0.73 to 0.85)". The width of the interval decides the digits. */
    public String lambda() {
        if (!hasGrowthRate()) {
            return "No growth rate";
        }
        Optional<Interval> interval = study.lambdaInterval()
                .optional()
                .filter(limits -> limits.high() - limits.low() > 1e-4 && limits.high() < 1000);
        if (interval.isEmpty()) {
            return "λ = " + Numbers.growthRate(analysis.eigen().lambda());
        }
        Interval limits = interval.get();
        DoubleFunction<String> rate = SupportedDigits.growthRate(limits);
        return "λ = " + rate.apply(limits.estimate()) + " (" + rate.apply(limits.low()) + " to "
                + rate.apply(limits.high()) + ")";
    }

    public List<Fact> growth() {
        Eigenanalysis eigen = analysis.eigen();
        Timescale time = study.timescale();
        List<Fact> facts = new ArrayList<>();
        String step = time.unitsPerStep() == 1
                ? "each " + time.noun()
                : "in each time step of " + Words.amount(Numbers.readable(time.step()), time.noun());
        facts.add(Fact.of(
                "Growth rate λ",
                Quantity.of(eigen.lambda()),
                Numbers::growthRate,
                hasGrowthRate()
                        ? "the factor by which the population changes " + step + ", in the long run"
                        : "not the growth rate of the population, because the model has " + Words.list(lacks())));
        if (time.unitsPerStep() != 1) {
            facts.add(Fact.of(
                    "Growth " + time.perUnit(),
                    time.growthPerUnit(eigen.lambda()),
                    Numbers::growthRate,
                    "the factor by which the population changes in one " + time.noun()));
        }
        CountSummary.of(study).ifPresent(counts -> facts.addAll(counts.facts()));
        facts.add(Fact.of("Intrinsic rate r", eigen.intrinsicRate(), "ln λ, per time step"));
        if (!study.hasSingleRate()) {
            facts.add(Fact.of("Damping ratio", eigen.dampingRatio(), settling()));
            facts.add(structure());
        }
        return facts;
    }

    public List<Fact> lifeHistory() {
        LifeHistory history = analysis.lifeHistory();
        return List.of(
                Fact.of(
                        marked("Net reproductive rate R0"),
                        history.netReproductiveRate(),
                        "the factor by which the population changes per generation"),
                time(
                        "Generation time",
                        history.generationTime(),
                        "the time for the population to change by a factor of R0"),
                time(
                        "Parent–offspring age gap",
                        history.generationTimeAgeDifference(),
                        "the mean age of the parents of newborns, at the stable stage distribution"),
                time(
                        "Cohort generation time",
                        history.meanAgeOfParents(),
                        "the mean age at which a cohort has its offspring"));
    }

    /** The label with a mark if it rests on guessed fertilities. */
    public String marked(String label) {
        return study.model().isFertilityGuessed() ? label + " " + StudyNotes.GUESS_MARK : label;
    }

    /** In the model's unit of time. */
    public Quantity<StageVector> lifeExpectancy() {
        return analysis.lifeHistory()
                .lifeExpectancy()
                .flatMap(steps -> StageVector.ifFinite(Arrays.stream(steps.toArray())
                        .map(count -> count * study.timescale().unitsPerStep())
                        .toArray()));
    }

    /** Each eigenvalue or conjugate pair, largest first, with its modulus and what its part of the population does. */
    public List<Fact> modes() {
        return analysis.eigen().eigenvalues().optional().orElse(List.of()).stream()
                .filter(value -> value.imaginary() >= 0)
                .map(value -> new Fact(
                        written(value),
                        "modulus " + Numbers.brief(value.modulus()),
                        behaviour(value),
                        OptionalDouble.of(value.modulus())))
                .toList();
    }

    /** How fast the stage structure converges, as a sentence. */
    public String convergence() {
        return analysis.eigen()
                .dampingRatio()
                .fold(
                        ratio -> "The damping ratio is " + Numbers.brief(ratio) + ": " + settling() + ".",
                        reason -> "The damping ratio is undefined, because " + reason + ".");
    }

    /** Where a projection ends, and why if that is early. */
    public static String outcome(Projection projection, Timescale time) {
        List<StageVector> abundance = projection.abundance();
        return "The population goes from " + Numbers.readable(abundance.get(0).sum()) + " to "
                + Numbers.brief(abundance.get(projection.steps()).sum()) + " individuals in "
                + Words.count(projection.steps(), time.stepNoun()) + "."
                + projection
                        .stoppedBecause()
                        .map(reason -> " The projection stops there: " + reason + ".")
                        .orElse("");
    }

    /** A complex eigenvalue with its conjugate. */
    public static String written(Eigenvalue value) {
        return Numbers.brief(value.real())
                + (value.imaginary() == 0 ? "" : " ± " + Numbers.brief(value.imaginary()) + "i");
    }

    private String behaviour(Eigenvalue value) {
        if (value.modulus() == 0) {
            return "vanishes";
        }
        String trend = value.modulus() > 1 ? "grows" : "decays";
        return (Eigenanalysis.isStationary(value.modulus()) ? "persists" : trend)
                + value.oscillationPeriod()
                        .fold(
                                period -> ", oscillating every " + Numbers.rounded(period, 3) + " "
                                        + study.timescale().stepNoun() + "s",
                                reason -> "");
    }

    private Fact time(String label, Quantity<Double> steps, String meaning) {
        return Fact.ofTime(marked(label), steps, study.timescale(), meaning);
    }

    private String settling() {
        return analysis.eigen()
                .convergenceTime()
                .flatMap(steps -> study.timescale().duration(steps, 2))
                .fold(span -> "departures from the stable structure shrink tenfold in " + span, reason -> reason);
    }

    private Fact structure() {
        Structure structure = analysis.structure();
        String label = "Structure";
        if (structure.isPrimitive()) {
            return new Fact(label, "primitive", "any starting population converges to the stable stage distribution");
        }
        if (structure.isIrreducible()) {
            return structure
                    .period()
                    .fold(
                            period -> new Fact(
                                    label,
                                    "imprimitive",
                                    "the stage structure cycles every "
                                            + Words.count(
                                                    period, study.timescale().stepNoun())),
                            reason -> new Fact(label, "no loop", "nothing survives or is born"));
        }
        return new Fact(
                label,
                "reducible",
                structure.blocks().size() + " groups of stages that can all reach each other; "
                        + (structure.isErgodic() ? "ergodic" : "not ergodic"));
    }

    private static String change(double factor) {
        if (factor >= 3) {
            return Numbers.rounded(factor, 2) + "-fold";
        }
        // Two digits would round a steep decline to 100%.
        return factor < 0.005 ? "over 99.5%" : Numbers.percent(Math.abs(factor - 1), 2);
    }
}
