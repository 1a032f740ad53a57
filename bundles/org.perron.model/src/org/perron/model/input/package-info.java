/** The declaration of what a user can choose, from which its flag, field, help and checks are made. */
package org.perron.model.input;
