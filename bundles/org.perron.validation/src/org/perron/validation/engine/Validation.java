package org.perron.validation.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.perron.analysis.Quantity;
import org.perron.analysis.demography.MatrixAnalysis;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.text.Words;
import org.perron.validation.Finding;
import org.perron.validation.Remark;
import org.perron.validation.RuleDescriptor;
import org.perron.validation.Severity;

/**
 * What is wrong with a model.
 *
 * @param findings worst first, and each cause just before its consequences
 * @param causes maps each finding that is only a consequence to the finding that causes it
 */
public record Validation(List<Finding> findings, Map<Finding, Finding> causes) {
    private static final RuleDescriptor TOO_LARGE = new RuleDescriptor(
            "too-entangled",
            Severity.ERROR,
            "The model exceeds Perron’s limits",
            "A large life cycle can be analysed only if each stage is connected to few other stages.");

    /** @param analysis of the evaluation's matrix */
    public static Validation of(Evaluation evaluation, Quantity<MatrixAnalysis> analysis) {
        List<ContributedRule> rules = ContributedRule.all();
        Inspection inspection = new Inspection(evaluation, analysis);
        List<Finding> findings = new ArrayList<>();
        rules.stream().filter(ContributedRule::findsErrors).forEach(rule -> findings.addAll(rule.run(inspection)));
        if (evaluation.problems().isEmpty()) {
            analysis.whyUndefined()
                    .ifPresent(reason -> findings.add(
                            new Finding(TOO_LARGE, Remark.about(List.of(), Words.capitalised(reason) + "."))));
            if (findings.stream().noneMatch(finding -> finding.severity() == Severity.ERROR)) {
                rules.stream()
                        .filter(rule -> !rule.findsErrors())
                        .forEach(rule -> findings.addAll(rule.run(inspection)));
            }
        }
        findings.sort(Comparator.comparing(Finding::severity));
        Map<Finding, Finding> causes = Causes.among(findings, inspection);
        return new Validation(causesFirst(findings, causes), causes);
    }

    private static List<Finding> causesFirst(List<Finding> findings, Map<Finding, Finding> causes) {
        Map<Finding, List<Finding>> consequences =
                findings.stream().filter(causes::containsKey).collect(Collectors.groupingBy(causes::get));
        List<Finding> ordered = new ArrayList<>();
        for (Finding finding : findings) {
            if (!causes.containsKey(finding)) {
                ordered.add(finding);
                ordered.addAll(consequences.getOrDefault(finding, List.of()));
            }
        }
        return List.copyOf(ordered);
    }

    /** The same, with only some of the findings. */
    public Validation only(List<Finding> kept) {
        Map<Finding, Finding> keptCauses = new HashMap<>(causes);
        keptCauses.values().retainAll(kept);
        return new Validation(kept, keptCauses);
    }

    /** Those that follow from no other. */
    public List<Finding> mainFindings() {
        return findings.stream().filter(finding -> causeOf(finding).isEmpty()).toList();
    }

    public Optional<Finding> causeOf(Finding finding) {
        return Optional.ofNullable(causes.get(finding));
    }

    public boolean hasErrors() {
        return !findings.isEmpty() && findings.get(0).severity() == Severity.ERROR;
    }

    /** Such as "1 error and 2 warnings". */
    public String tally() {
        List<String> counts = Stream.of(Severity.values())
                .filter(severity -> count(severity) > 0)
                .map(this::tally)
                .toList();
        return counts.isEmpty() ? "No findings" : Words.list(counts);
    }

    private String tally(Severity severity) {
        long count = count(severity);
        return severity == Severity.ADVICE
                ? Words.count(count, "piece") + " of advice"
                : Words.count(count, severity.id());
    }

    /** Only the worst kind, such as "1 error". */
    public String worstTally() {
        return findings.isEmpty() ? tally() : tally(findings.get(0).severity());
    }

    /** Consequences are not counted. */
    public long count(Severity severity) {
        return mainFindings().stream()
                .filter(finding -> finding.severity() == severity)
                .count();
    }
}
