/** The manual, read from its Markdown and shown without a browser. */
package org.perron.workbench.manual;
