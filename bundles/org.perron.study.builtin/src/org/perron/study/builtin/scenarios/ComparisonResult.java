package org.perron.study.builtin.scenarios;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.perron.analysis.Quantity;
import org.perron.analysis.demography.MatrixAnalysis;
import org.perron.analysis.lifehistory.LifeHistory;
import org.perron.analysis.perturbation.ExactLtre;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.lifecycle.ScenarioRole;
import org.perron.model.query.ScenarioRoles;
import org.perron.model.scenario.ScenarioModel;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;
import org.perron.report.format.Json;
import org.perron.report.summary.ManagementWords;
import org.perron.study.ChartData;
import org.perron.study.JsonBuilder;
import org.perron.study.Medium;
import org.perron.study.Presentation;
import org.perron.study.StageColumn;
import org.perron.study.TableBuilder;
import org.perron.study.builtin.Values;
import org.perron.study.engine.ModelStudy;
import org.perron.study.engine.PresentedNumbers;
import org.perron.study.perturbation.Ltre;
import org.perron.study.perturbation.PerturbationTarget;

/**
 * Scenarios side by side, and why each differs in λ from the first.
 *
 * @param exact one for each difference, or none if they were not asked for
 */
record ComparisonResult(
        ModelStudy study,
        List<String> names,
        List<MatrixAnalysis> analyses,
        List<Ltre> differences,
        List<Quantity<ExactLtre>> exact) {
    /** With more scenarios than this, only their summaries fit a page. */
    private static final int MAX_DECOMPOSED = 6;

    void present(Presentation out) {
        Optional<String> answer = comparesPlans() ? answerOnPlans() : answer();
        answer.ifPresent(out::conclusion);
        // Plans that only remove or release individuals leave the matrix as it is.
        boolean allSame = differences.stream().allMatch(Ltre::changesNothing);
        if (out.medium() == Medium.BRIEF || out.medium() == Medium.REPORT && allSame) {
            return;
        }
        out.paragraph(answer.orElse("λ is " + Numbers.growthRate(lambda(0)) + " in every scenario."));
        out.table("Scenarios", "λ, R0 and the generation time in each scenario", this::addScenarios);
        double[] changes = Values.array(analyses, analysis -> analysis.eigen().lambda() - 1);
        out.chart(
                "Growth in each scenario",
                "The long-run change in population size per time step, in each scenario.",
                Quantity.of(new ChartData.Bars("λ − 1", titles(), changes, share -> Numbers.percent(share, 2))));
        List<String> titles = titles();
        Map<String, StageColumn> structures = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            String name = titles.get(i);
            out.valueOrReason(
                    "The generation time in " + Words.quoted(name),
                    analyses.get(i).lifeHistory().generationTime());
            structures.put(
                    names.get(i), Values.column(name, analyses.get(i).eigen().stableStage(), Numbers::rough));
        }
        if (names.size() <= MAX_DECOMPOSED) {
            out.byStage(
                    "Scenario structures",
                    "The stable stage distribution in each scenario",
                    List.copyOf(structures.values()));
            Values.indices(differences.size()).forEach(i -> presentDifference(i, out));
        }
        out.json(json -> {
            // The first difference also stands at the top, for scripts that compare two scenarios.
            addDifference(0, json);
            json.list("scenarios", Values.indices(names.size()), this::addScenario);
            json.list("comparisons", Values.indices(differences.size()), this::addDifference);
        });
    }

    /** Empty if λ is the same in all. */
    private Optional<String> answer() {

        List<Integer> ranked = Values.indices(names.size()).stream()
                .sorted(Comparator.comparingDouble(this::lambda))
                .toList();
        int least = ranked.get(0);
        int most = ranked.get(ranked.size() - 1);
        IntFunction<String> growth = i -> Numbers.growthRate(lambda(i)) + " in " + Words.quoted(names.get(i));
        if (lambda(least) == lambda(most)) {
            return Optional.empty();
        }
        return Optional.of(
                "Among the scenarios, λ ranges from " + growth.apply(least) + " to " + growth.apply(most) + ".");
    }

    /** Whether the model itself is compared with plans alone. */
    private boolean comparesPlans() {
        List<String> plans = ScenarioRoles.with(ScenarioRole.PLAN, study.base()).stream()
                .map(Scenario::getName)
                .toList();
        return names.get(0).equals(ScenarioModel.BASE) && plans.containsAll(names.subList(1, names.size()));
    }

    private Optional<String> answerOnPlans() {
        List<String> changed = new ArrayList<>();
        for (int i = 1; i < names.size(); i++) {
            if (lambda(i) != lambda(0)) {
                changed.add(Numbers.growthRate(lambda(i)) + " under " + Words.quoted(names.get(i)));
            }
        }
        if (changed.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of("Under current management, λ is " + Numbers.growthRate(lambda(0)) + ". It is "
                + Words.list(changed) + ".");
    }

    /** The names for a reader. Programs get {@link #names}. */
    private List<String> titles() {
        List<String> titles = new ArrayList<>(names);
        if (comparesPlans()) {
            titles.set(0, ManagementWords.CURRENT);
        }
        return titles;
    }

    private double lambda(int scenario) {
        return analyses.get(scenario).eigen().lambda();
    }

    private void addScenarios(TableBuilder table) {
        table.textColumns("Scenario").numberColumns("λ", "R0", "Generation");
        List<String> titles = titles();
        for (int i = 0; i < names.size(); i++) {
            LifeHistory history = analyses.get(i).lifeHistory();
            table.row().text(titles.get(i)).number(lambda(i), Numbers::growthRate);
            table.number(history.netReproductiveRate(), Numbers::brief);
            table.number(history.generationTime().flatMap(study.timescale()::inUnits), Numbers::brief);
        }
    }

    private void presentDifference(int index, Presentation out) {
        Ltre ltre = differences.get(index);
        String reference = comparesPlans() ? "current management" : Words.quoted(ltre.reference());
        String treatment = Words.quoted(ltre.treatment());
        if (ltre.changesNothing()) {
            out.remark(treatment + " has the same matrix as " + reference + ".");
            return;
        }
        out.heading("Why λ in " + treatment + " differs from " + reference + " by " + Numbers.brief(ltre.difference()));
        boolean hasParameters = ltre.byParameter()
                .fold(
                        shares -> shares.stream()
                                .anyMatch(share -> share.cause() instanceof PerturbationTarget.OfParameter),
                        reason -> ltre.byArc().optional().isPresent());
        if (hasParameters) {
            presentSplit("parameter", ltre, ltre.byParameter(), out);
        }
        presentSplit("rate", ltre, ltre.byArc(), out);
        List<Ltre.Share> all =
                (hasParameters ? ltre.byParameter() : ltre.byArc()).optional().orElse(List.of());
        if (all.size() > 1) {
            List<Ltre.Share> drawn = Values.first(LtreTables.MAX_LISTED, all);
            List<String> causes =
                    drawn.stream().map(share -> share.cause().label()).toList();
            double[] contributions = Values.array(drawn, Ltre.Share::contribution);
            out.chart(
                    "LTRE contributions",
                    "The contribution of each change to the difference in λ between " + reference + " and " + treatment
                            + ".",
                    Quantity.of(new ChartData.Bars("Contribution to λ", causes, contributions, Numbers::rough)));
        }
        if (!exact.isEmpty()) {
            new LtreTables(study.stageNames()).presentExact(exact.get(index), out);
        }
    }

    private static void presentSplit(String cause, Ltre ltre, Quantity<List<Ltre.Share>> found, Presentation out) {
        if (out.valueOrReason("The decomposition by " + cause, found).isEmpty()) {
            return;
        }
        List<Ltre.Share> shares = found.orElseThrow();
        List<Ltre.Share> listed = Values.first(LtreTables.MAX_LISTED, shares);
        List<Ltre.Share> others = shares.subList(listed.size(), shares.size());
        out.table("By " + cause, "Contributions to the difference in λ, by " + cause, table -> {
            table.textColumns("By " + cause).numberColumns("From", "To", "Contribution");
            for (Ltre.Share share : listed) {
                table.row().text(share.cause().label()).numbers(Numbers::brief, share.from(), share.to());
                table.number(share.contribution(), Numbers::rough);
            }
            if (!others.isEmpty()) {
                table.row().text(others.size() + " others").text("").text("").number(Ltre.sum(others), Numbers::rough);
            }
            table.row().text("remainder").text("").text("").number(ltre.remainder(shares), Numbers::rough);
        });
    }

    private void addScenario(int index, JsonBuilder json) {
        Json.addMeasures(names.get(index), analyses.get(index), json);
        json.text("name", names.get(index));
    }

    private void addDifference(int index, JsonBuilder json) {
        Ltre ltre = differences.get(index);
        json.text("reference", ltre.reference()).text("treatment", ltre.treatment());
        json.number("lambdaDifference", ltre.difference());
        json.matrix("contributions", PresentedNumbers.dense(ltre.byEntry()));
        json.number("sum", ltre.byArc().map(Ltre::sum));
        json.number("remainder", ltre.byArc().map(ltre::remainder));
        json.list("byArc", ltre.byArc(), ComparisonResult::addShare);
        json.list("byParameter", ltre.byParameter(), ComparisonResult::addShare);
        json.number("parameterRemainder", ltre.byParameter().map(ltre::remainder));
        if (!exact.isEmpty()) {
            json.object("exact", exact.get(index), new LtreTables(study.stageNames())::addExact);
        }
    }

    private static void addShare(Ltre.Share share, JsonBuilder json) {
        json.text("name", share.cause().label()).number("from", share.from()).number("to", share.to());
        json.number("contribution", share.contribution());
    }
}
