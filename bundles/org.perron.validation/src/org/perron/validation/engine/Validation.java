package org.perron.validation.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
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
 * @param findings worst first
 */
public record Validation(List<Finding> findings) {
    private static final RuleDescriptor TOO_LARGE = new RuleDescriptor(
            "too-entangled",
            Severity.ERROR,
            "The model is beyond Perron’s limits",
            "Large life cycles can be analysed when each stage is joined to few others.");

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
            if (!new Validation(findings).hasErrors()) {
                rules.stream()
                        .filter(rule -> !rule.findsErrors())
                        .forEach(rule -> findings.addAll(rule.run(inspection)));
            }
        }
        findings.sort(Comparator.comparing(Finding::severity));
        return new Validation(List.copyOf(findings));
    }

    public boolean hasErrors() {
        return count(Severity.ERROR) > 0;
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

    public long count(Severity severity) {
        return findings.stream()
                .filter(finding -> finding.severity() == severity)
                .count();
    }
}
