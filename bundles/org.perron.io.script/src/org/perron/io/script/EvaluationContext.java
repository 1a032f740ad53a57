package org.perron.io.script;

import org.perron.io.script.syntax.Dialect;
import org.perron.io.script.syntax.Node;
import org.perron.io.script.value.Arguments;
import org.perron.io.script.value.Value;

/** The state of a script that is being evaluated, shared by the classes that handle each kind of node. */
interface EvaluationContext {
    Dialect dialect();

    Variables variables();

    MatrixCandidates candidates();

    /** Returns {@link Value.Unknown} if the value cannot be worked out. */
    Value evaluate(Node node);

    /** Calls a function that the script defines. */
    Value invoke(Node function, Arguments given);
}
