/** A table that paints only what is visible, for the matrix and the scenarios. */
package org.perron.views.grid;
