/** The kinds and sets of rates. */
package org.perron.model.rates;
