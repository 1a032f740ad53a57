package org.perron.validation.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.perron.analysis.demography.MatrixAnalysis;
import org.perron.validation.Finding;

/** Which findings are only consequences of a break in the life cycle. */
final class Causes {
    private static final Set<String> FOLLOW_FROM_ANY_GAP = Set.of("unreachable-stage", "non-ergodic");

    private Causes() {}

    /** The cause of each finding that has one. */
    static Map<Finding, Finding> among(List<Finding> findings, Inspection inspection) {
        Optional<Finding> reducible = findings.stream()
                .filter(finding -> finding.rule().id().equals("reducible"))
                .findFirst();
        Map<Finding, Finding> causes = new HashMap<>();
        for (Finding finding : findings) {
            if (reducible.isPresent() && followsFromTheGap(finding, inspection)) {
                causes.put(finding, reducible.get());
            }
        }
        return causes;
    }

    private static boolean followsFromTheGap(Finding finding, Inspection inspection) {
        if (!finding.rule().id().equals("imprimitive")) {
            return FOLLOW_FROM_ANY_GAP.contains(finding.rule().id());
        }
        MatrixAnalysis analysis = inspection.analysis();
        return Gap.in(analysis.structure())
                .closingMakesPrimitive(analysis.rates().projection());
    }
}
