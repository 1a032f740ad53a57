/** The Perron–Frobenius theory of a matrix. */
package org.perron.study.builtin.theory;
