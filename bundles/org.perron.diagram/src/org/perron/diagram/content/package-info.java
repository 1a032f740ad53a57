/** What a diagram shows: the shapes of its stages and arcs, and the results that are laid over them. */
package org.perron.diagram.content;
