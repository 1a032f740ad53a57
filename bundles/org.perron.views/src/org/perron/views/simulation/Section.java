package org.perron.views.simulation;

import org.perron.model.lifecycle.LifeCycle;

/** One part of the Simulation view. */
interface Section {
    /** The parameter of the command that shows it. */
    String id();

    String title();

    /** What the model has, in a few words. */
    String summary(LifeCycle model);

    void fill(SimulationForm form);
}
