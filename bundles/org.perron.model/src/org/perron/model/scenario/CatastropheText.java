package org.perron.model.scenario;

import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.perron.analysis.Quantity;
import org.perron.model.lifecycle.Catastrophe;
import org.perron.model.lifecycle.CatastropheEffect;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.LifeCycleFactory;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.ParameterEffect;
import org.perron.model.lifecycle.Stage;
import org.perron.model.lifecycle.StageEffect;
import org.perron.model.query.Elements;
import org.perron.model.rates.RateSet;
import org.perron.model.text.Numbers;
import org.perron.model.text.TypedInput;
import org.perron.model.text.Words;

/** A catastrophe as it is typed: perhaps a name, its probability in each step, and factors on rates or parameters. */
public final class CatastropheText {
    public static final String EXAMPLE = "storm 0.05: survival of chick × 0.5, fertility × 0";

    private static final String PARAMETER = "parameter ";
    private static final Pattern WRITTEN = Pattern.compile("(?:(.*?\\S)[\\s=:]+)??([0-9.,/%eE-]+)\\s*:(.+)");

    /** A comma between digits is a decimal mark, unless the next effect needs it as a separator. */
    private static final Pattern EFFECT =
            Pattern.compile("\\G\\s*([^=×*]+?)\\s*[=×*]+\\s*([0-9]+,[0-9]+\\s*%?|[^,:=×*]+?)\\s*(?:[,:]|$)");

    private static final Pattern SET_OF_STAGE = Pattern.compile("(?i)(?<set>\\p{L}+)\\s+of\\s+(?<stage>.+)");
    private static final Pattern STAGE_THEN_SET = Pattern.compile("(?<stage>.+)[\\s.]+(?<set>\\p{L}+)");

    private CatastropheText() {}

    /** The result refers to the model's stages and parameters, but is not added to it. */
    public static Quantity<Catastrophe> parse(String text, LifeCycle model) {
        Quantity<Catastrophe> unreadable =
                Quantity.undefined("write a probability and the factors that multiply the rates, such as " + EXAMPLE);
        Matcher written = WRITTEN.matcher(text.strip());
        Optional<Double> probability = written.matches() ? numberUpTo(1, written.group(2)) : Optional.empty();
        if (probability.isEmpty()) {
            return unreadable;
        }
        Catastrophe catastrophe = LifeCycleFactory.eINSTANCE.createCatastrophe();
        catastrophe.setName(Objects.toString(written.group(1), ""));
        catastrophe.setProbability(probability.get());
        String effects = written.group(3);
        Matcher part = EFFECT.matcher(effects);
        for (int read = 0; read < effects.length(); read = part.end()) {
            Optional<Double> factor =
                    part.find() ? numberUpTo(Catastrophes.MAX_FACTOR, part.group(2)) : Optional.empty();
            if (factor.isEmpty()) {
                return unreadable;
            }
            Quantity<CatastropheEffect> effect = effectOn(part.group(1), model);
            if (effect.whyUndefined().isPresent()) {
                return Quantity.undefined(effect.whyUndefined().get());
            }
            effect.orElseThrow().setFactor(factor.get());
            catastrophe.getEffects().add(effect.orElseThrow());
        }
        return Quantity.of(catastrophe);
    }

    /** The text that {@link #parse} reads. */
    public static String of(Catastrophe catastrophe) {
        LifeCycle model = Elements.modelOf(catastrophe);
        StringJoiner text = new StringJoiner(
                ", ", (catastrophe.getName() + " " + Numbers.exact(catastrophe.getProbability())).strip() + ": ", "");
        for (CatastropheEffect effect : catastrophe.getEffects()) {
            String target = Catastrophes.target(effect);
            boolean ambiguous = effect instanceof ParameterEffect
                    && (RateSet.named(target).isPresent()
                            || Elements.findStage(target, model).isPresent());
            text.add((ambiguous ? PARAMETER : "") + target + " × " + Numbers.exact(effect.getFactor()));
        }
        return text.toString();
    }

    /** A set of rates comes before a parameter of the same name. A stage alone means its survival. */
    private static Quantity<CatastropheEffect> effectOn(String target, LifeCycle model) {
        Optional<RateSet> set = RateSet.named(target);
        if (set.isPresent()) {
            CatastropheEffect effect = LifeCycleFactory.eINSTANCE.createCatastropheEffect();
            effect.setRates(set.get().key());
            return Quantity.of(effect);
        }
        Optional<Parameter> parameter = Elements.find(target, model.getParameters());
        Optional<Stage> stage = Elements.findStage(target, model);
        if (parameter.isPresent() && stage.isPresent()) {
            return Quantity.undefined(Words.quoted(target) + " is both a parameter and a stage. Write "
                    + Words.quoted(PARAMETER + target) + " or " + Words.quoted("survival of " + target));
        }
        return parameter
                .or(() -> Elements.find(target.replaceFirst("^" + PARAMETER, ""), model.getParameters()))
                .map(CatastropheText::onParameter)
                .or(() -> stage.map(found -> onStage(RateSet.SURVIVAL, found)))
                .or(() -> onStage(SET_OF_STAGE.matcher(target), model))
                .or(() -> onStage(STAGE_THEN_SET.matcher(target), model))
                .map(Quantity::of)
                .orElseGet(() -> Quantity.undefined(Words.quoted(target)
                        + " is not a parameter, a stage or a set of rates. The sets are "
                        + Words.list(
                                Stream.of(RateSet.values()).map(RateSet::key).toList())));
    }

    private static Optional<CatastropheEffect> onStage(Matcher phrase, LifeCycle model) {
        if (!phrase.matches()) {
            return Optional.empty();
        }
        Optional<Stage> stage = Elements.findStage(phrase.group("stage").strip(), model);
        return RateSet.named(phrase.group("set")).flatMap(set -> stage.map(found -> onStage(set, found)));
    }

    private static CatastropheEffect onStage(RateSet set, Stage stage) {
        StageEffect effect = LifeCycleFactory.eINSTANCE.createStageEffect();
        effect.setRates(set.key());
        effect.setStage(stage);
        return effect;
    }

    private static CatastropheEffect onParameter(Parameter parameter) {
        ParameterEffect effect = LifeCycleFactory.eINSTANCE.createParameterEffect();
        effect.setParameter(parameter);
        return effect;
    }

    private static Optional<Double> numberUpTo(double most, String text) {
        return TypedInput.number(text).filter(value -> value >= 0 && value <= most);
    }
}
