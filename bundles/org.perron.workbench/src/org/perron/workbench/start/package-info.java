/** What runs before Eclipse does, as plain Java. It may use only the JDK and {@code org.perron.core}. */
package org.perron.workbench.start;
