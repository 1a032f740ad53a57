/** Sampling error and parameter uncertainty. */
package org.perron.study.builtin.uncertainty;
