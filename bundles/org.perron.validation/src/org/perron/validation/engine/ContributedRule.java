package org.perron.validation.engine;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.perron.core.Contribution;
import org.perron.core.ContributionFault;
import org.perron.core.ExtensionPoint;
import org.perron.validation.Finding;
import org.perron.validation.Remark;
import org.perron.validation.Rule;
import org.perron.validation.RuleDescriptor;
import org.perron.validation.Severity;
import org.perron.validation.Subject;

/** A rule from the extension registry. A failure to load or run it is reported as a finding. */
record ContributedRule(Contribution<Rule> contribution) {
    private static final ExtensionPoint<Rule> POINT =
            new ExtensionPoint<>("org.perron.validation.rules", Rule.class, Set.of());
    private static final RuleDescriptor FAILED = new RuleDescriptor(
            "rule-failed",
            Severity.WARNING,
            "A check could not be completed",
            "A validation rule failed with an internal error."
                    + " The model may be correct, but this rule did not check it.");

    static List<ContributedRule> all() {
        return POINT.all().stream().map(ContributedRule::new).toList();
    }

    boolean findsErrors() {
        return severity().equals(Severity.ERROR.name());
    }

    List<Finding> run(Subject subject) {
        try {
            return contribution.call(rule -> rule.check(subject).stream()
                    .map(remark -> new Finding(descriptor(), Objects.requireNonNull(remark)))
                    .toList());
        } catch (ContributionFault fault) {
            return List.of(new Finding(FAILED, Remark.about(List.of(), fault.getMessage())));
        }
    }

    private String severity() {
        return contribution.attribute("severity", "warning").toUpperCase(Locale.ROOT);
    }

    /** Rules may share an id, so it is the declared one. */
    private RuleDescriptor descriptor() {
        return new RuleDescriptor(
                contribution.attribute("id", contribution.id()),
                Severity.valueOf(severity()),
                contribution.title(),
                contribution.text());
    }
}
