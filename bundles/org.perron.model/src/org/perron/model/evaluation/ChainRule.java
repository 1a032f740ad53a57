package org.perron.model.evaluation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.EObject;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.Parameter;

/** ∂λ/∂p for all parameters in one backward pass. A forward pass for each would take quadratic time. */
final class ChainRule {
    private ChainRule() {}

    /** @return not finite where some formula on the way has no derivative by one of its own parameters */
    static Map<Parameter, Double> backwards(Formulas formulas, Values values, ToDoubleFunction<Arc> byArc) {
        Map<Parameter, Double> slopes = new HashMap<>();
        List<EObject> owners = new ArrayList<>(formulas.inOrder().keySet());
        Collections.reverse(owners);
        for (EObject owner : owners) {
            for (Parameter used : formulas.parametersUsedBy(owner)) {
                double weight = owner instanceof Arc arc ? byArc.applyAsDouble(arc) : slopes.getOrDefault(owner, 0.0);
                slopes.merge(used, weight * values.partial(owner, used), Double::sum);
            }
        }
        return slopes;
    }
}
