package org.perron.validation;

import java.util.List;
import java.util.function.BiConsumer;
import org.eclipse.emf.ecore.EObject;
import org.perron.model.lifecycle.LifeCycle;

/**
 * A change that corrects a finding.
 *
 * @param label an imperative phrase for a menu
 * @param change receives the model being edited and the remark's elements in it. Rules run on a copy, so it must reach
 *     elements only through these arguments.
 */
public record Fix(String label, BiConsumer<LifeCycle, List<EObject>> change) {}
