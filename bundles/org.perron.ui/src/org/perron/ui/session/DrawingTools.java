package org.perron.ui.session;

/** How an editor lets its user draw. */
public enum DrawingTools {
    /** Double-clicks, and the handles T and F of a stage. */
    HANDLES,
    PALETTE
}
