package org.perron.estimation.life;

import java.util.LinkedHashMap;
import java.util.Map;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.VitalRates;
import org.perron.analysis.structure.Structure;
import org.perron.model.build.AgeClasses;
import org.perron.model.build.LifeTable;
import org.perron.model.build.Timing;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.input.InputValues;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.LifeCycleFactory;

/** The Leslie models that one life table gives under several timings. */
public record Censuses(LifeTable table, Map<Timing, Quantity<VitalRates>> rates) {
    public static Censuses of(InputValues values) {
        LifeTableRecipe.Reading reading = LifeTableRecipe.read(values);
        Map<Timing, Quantity<VitalRates>> rates = new LinkedHashMap<>();
        for (Timing timing : LifeTableRecipe.timingsToCompare(values)) {
            LifeCycle model = LifeCycleFactory.eINSTANCE.createLifeCycle();
            AgeClasses.build(model, reading.schedule().under(timing), timing, reading.open());
            rates.put(
                    timing, Evaluation.of(model).vitalRates().map(Quantity::of).orElseGet(Quantity::outOfRange));
        }
        return new Censuses(reading.schedule().under(LifeTableRecipe.timing(values)), rates);
    }

    public Quantity<Double> lambda(Timing timing) {
        return rates.get(timing).map(found -> Structure.of(found.projection()).growthRate());
    }
}
