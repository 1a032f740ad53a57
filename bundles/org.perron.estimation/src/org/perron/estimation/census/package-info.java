/** Estimates a model from records of marked individuals. */
package org.perron.estimation.census;
