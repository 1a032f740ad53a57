/** The Simulation view: years, yearly variation, carrying capacity, catastrophes, plans and settings. */
package org.perron.views.simulation;
