package org.perron.model.rates;

import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.Fertility;
import org.perron.model.lifecycle.LifeCycleFactory;
import org.perron.model.lifecycle.Reproduction;

/** The part of A = U + F + C that an arc belongs to. */
public enum ArcKind {
    TRANSITION("transition"),
    FERTILITY("fertility"),
    CLONAL_FERTILITY("clonal fertility");

    private final String noun;

    ArcKind(String noun) {
        this.noun = noun;
    }

    public static ArcKind of(Arc arc) {
        if (arc instanceof Fertility fertility) {
            return fertility.getMode() == Reproduction.CLONAL ? CLONAL_FERTILITY : FERTILITY;
        }
        return TRANSITION;
    }

    public String noun() {
        return noun;
    }

    /** An arc of this kind that is not yet part of a model. */
    public Arc create() {
        if (this == TRANSITION) {
            return LifeCycleFactory.eINSTANCE.createTransition();
        }
        Fertility fertility = LifeCycleFactory.eINSTANCE.createFertility();
        fertility.setMode(this == CLONAL_FERTILITY ? Reproduction.CLONAL : Reproduction.SEXUAL);
        return fertility;
    }
}
