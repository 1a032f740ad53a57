package org.perron.diagram.content;

/** A result that can be shown on the diagram. */
public enum Overlay {
    NONE("No overlay"),
    ELASTICITY("Elasticity"),
    STABLE_STAGE("Stable stage distribution"),
    REPRODUCTIVE_VALUE("Reproductive value"),
    GROUPS("Groups of connected stages"),
    SAMPLE_SIZE("Sample size"),
    CONTRIBUTION("LTRE contribution");

    private final String title;

    Overlay(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
