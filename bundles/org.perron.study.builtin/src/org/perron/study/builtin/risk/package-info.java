/** Stochastic projection, extinction risk and management plans. */
package org.perron.study.builtin.risk;
