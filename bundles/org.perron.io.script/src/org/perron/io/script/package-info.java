/**
 * Finds the matrix of an R, MATLAB or Python script by following its arithmetic. Nothing is executed: what is not
 * plain arithmetic on known numbers is unknown.
 */
package org.perron.io.script;
