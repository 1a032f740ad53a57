/** The values of a script, and the arithmetic and indexing that the three languages share. */
package org.perron.io.script.value;
