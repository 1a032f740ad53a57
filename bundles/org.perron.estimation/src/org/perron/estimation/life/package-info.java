/** Life tables, as textbooks, spreadsheets and the Human Mortality Database write them. */
package org.perron.estimation.life;
