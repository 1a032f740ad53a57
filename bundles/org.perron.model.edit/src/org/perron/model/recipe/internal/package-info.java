/** Finds and follows recipes, and reads the inputs that Perron's own have in common. */
package org.perron.model.recipe.internal;
