package org.perron.ui;

/**
 * What a part adapts to, so that Help can open the manual at it.
 *
 * @param link a page and perhaps a heading, such as {@code guides/workbench.md#matrix}
 */
public record ManualTopic(String link) {}
