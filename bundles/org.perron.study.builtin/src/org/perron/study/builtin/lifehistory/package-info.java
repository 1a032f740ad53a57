/** Life-history traits and loop analysis. */
package org.perron.study.builtin.lifehistory;
