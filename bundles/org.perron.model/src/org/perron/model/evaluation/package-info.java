/** Evaluates a model: the value of each formula, the matrices, and the problems that prevent them. */
package org.perron.model.evaluation;
