/** What the built-in analyses share. */
package org.perron.study.builtin;
