package org.perron.io.script;

import org.perron.io.script.syntax.Dialect;
import org.perron.io.script.syntax.Node;
import org.perron.io.script.value.Arguments;
import org.perron.io.script.value.Value;

/** What the parts that follow a script share. */
interface Tracing {
    Dialect dialect();

    Variables variables();

    Sightings sightings();

    /** Unknown if it cannot be followed. */
    Value evaluate(Node node);

    /** Follows a function of the script's own. */
    Value invoke(Node function, Arguments given);
}
