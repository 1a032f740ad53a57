/** Labelled fields that are bound to the model. */
package org.perron.views.form;
