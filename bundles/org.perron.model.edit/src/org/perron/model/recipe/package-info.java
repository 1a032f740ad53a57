/** The extension point for ways to build a model, and to reshape one. */
package org.perron.model.recipe;
