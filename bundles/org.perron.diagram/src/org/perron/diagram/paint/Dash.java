package org.perron.diagram.paint;

/** Line patterns, which tell kinds of arc apart without colour. */
public enum Dash {
    SOLID(0, 0),
    DASHED(7, 4),
    DOTTED(2, 3);

    private final int on;
    private final int off;

    Dash(int on, int off) {
        this.on = on;
        this.off = off;
    }

    /** The lengths of dash and gap, which grow with a wide line; empty for a solid one. */
    public int[] pattern(double width) {
        double scale = Math.max(1, width / 3);
        return this == SOLID ? new int[0] : new int[] {(int) Math.round(on * scale), (int) Math.round(off * scale)};
    }
}
