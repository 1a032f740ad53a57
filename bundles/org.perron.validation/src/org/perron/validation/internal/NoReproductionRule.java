package org.perron.validation.internal;

import java.util.List;
import org.perron.model.rates.RateSet;
import org.perron.validation.Remark;
import org.perron.validation.Rule;
import org.perron.validation.Subject;
import org.perron.validation.engine.Inspection;

/** Warns of a model in which nobody is born. */
public final class NoReproductionRule implements Rule {
    @Override
    public List<Remark> check(Subject subject) {
        if (!Inspection.of(subject).reproduction().isZero()) {
            return List.of();
        }
        return List.of(
                Remark.about(
                        RateSet.FERTILITY.arcs(subject.model()),
                        "No stage has a fertility above 0, so λ describes survival alone, and R0 and generation time are undefined."));
    }
}
