/** Transient dynamics and density dependence. */
package org.perron.study.builtin.dynamics;
