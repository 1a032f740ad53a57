/** How growth responds to the rates, and what would reach a target. */
package org.perron.study.builtin.sensitivity;
