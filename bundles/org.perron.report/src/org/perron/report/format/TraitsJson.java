package org.perron.report.format;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.perron.analysis.Quantity;
import org.perron.analysis.lifehistory.LifetimeReproduction;
import org.perron.analysis.lifehistory.Traits;
import org.perron.analysis.matrix.StageVector;
import org.perron.analysis.matrix.VitalRates;
import org.perron.study.JsonBuilder;

/** Life-history traits for programs. Times are in steps. */
public final class TraitsJson {
    /** Those that are one number, in the order of their columns in a batch. */
    private static final Map<String, Function<Traits, Quantity<Double>>> SCALARS = scalars();

    private TraitsJson() {}

    private static Map<String, Function<Traits, Quantity<Double>>> scalars() {
        Map<String, Function<Traits, Quantity<Double>>> all = new LinkedHashMap<>();
        all.put("medianLifespan", traits -> traits.whole().longevity(0.5));
        all.put("longevity", traits -> traits.whole().longevity(Traits.USUAL_CUTOFF));
        all.put("lifeExpectancyFromBreeding", Traits::lifeExpectancyFromBreeding);
        all.put("lastAge", traits -> Quantity.of((double) traits.schedule().lastAge()));
        all.put("entropyK", traits -> Quantity.ifFinite(traits.schedule().keyfitzEntropy()));
        all.put("entropyKAge", traits -> Quantity.ifFinite(traits.stageEntropy()));
        all.put("entropyKStage", Traits::ageEntropy);
        all.put("entropyDUnscaled", traits -> traits.schedule().demetriusEntropy());
        all.put("entropyDScaled", traits -> traits.schedule().scaledDemetriusEntropy());
        all.put("shapeSurv", traits -> traits.schedule().survivalShape());
        all.put("shapeRep", traits -> traits.schedule().reproductionShape());
        return all;
    }

    public static Quantity<Traits> usual(VitalRates rates) {
        return Traits.of(rates, Optional.empty(), Traits.USUAL_CUTOFF, LifetimeReproduction.Births.POISSON);
    }

    public static Stream<String> keys() {
        return SCALARS.keySet().stream();
    }

    public static List<Quantity<Double>> values(Quantity<Traits> traits) {
        return SCALARS.values().stream().map(traits::flatMap).toList();
    }

    /** The keys that a batch and the traits command share, which are all but the life table. */
    public static void addTo(JsonBuilder json, Quantity<Traits> traits) {
        SCALARS.forEach((key, value) -> json.number(key, traits.flatMap(value)));
        json.numbers(
                "stageAtFirstBreeding", traits.flatMap(Traits::stageAtBreeding).map(StageVector::toArray));
        json.numbers("stageAtDeath", traits.map(Traits::stageAtDeath).map(StageVector::toArray));
        json.object("lifetimeReproduction", traits.flatMap(Traits::lifetimeReproduction), TraitsJson::addOffspring);
    }

    /** The skewness is null for each stage that lacks it, with the first of their reasons. */
    private static void addOffspring(LifetimeReproduction offspring, JsonBuilder json) {
        List<Quantity<Double>> skewness = offspring.skewness();
        json.numbers("mean", offspring.mean().toArray())
                .numbers("variance", offspring.variance().toArray());
        json.numbers(
                "skewness",
                skewness.stream()
                        .mapToDouble(each -> each.optional().orElse(Double.NaN))
                        .toArray());
        json.numbers("chanceOfNone", offspring.chanceOfNone().toArray());
        Optional<String> reason = Quantity.all(skewness).whyUndefined();
        json.object("undefined", reasons -> reason.ifPresent(text -> reasons.text("skewness", text)));
    }
}
