/** Scenarios that are compared, or that follow each other in a cycle. */
package org.perron.study.builtin.scenarios;
