/** Reads the data of R's .RData and .rds files. Code in them is passed over. */
package org.perron.io.script.rdata;
