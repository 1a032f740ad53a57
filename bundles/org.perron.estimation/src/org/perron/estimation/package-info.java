/** Models from data, with a package for each kind of data. */
package org.perron.estimation;
