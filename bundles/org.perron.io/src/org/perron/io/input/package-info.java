/** What the user can say about a file that is imported, and what the readers tell the user. */
package org.perron.io.input;
