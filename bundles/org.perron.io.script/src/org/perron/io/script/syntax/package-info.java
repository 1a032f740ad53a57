/**
 * Parses as much of R, MATLAB and Python as scripts about matrices use. A statement that it cannot parse does not stop
 * the rest.
 */
package org.perron.io.script.syntax;
