package org.perron.model.query;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.perron.model.formula.Symbol;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.Fertility;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.LifeCycleFactory;
import org.perron.model.lifecycle.Named;
import org.perron.model.lifecycle.Parameter;
import org.perron.model.lifecycle.Role;
import org.perron.model.lifecycle.SimulationSettings;
import org.perron.model.lifecycle.Stage;
import org.perron.model.lifecycle.Transition;
import org.perron.model.rates.ArcKind;
import org.perron.model.text.Words;

/** Finds elements by name or by their ends. */
public final class Elements {
    private Elements() {}

    public static LifeCycle modelOf(EObject element) {
        return (LifeCycle) EcoreUtil.getRootContainer(element);
    }

    /** The first of the candidates that has this name. */
    public static <E extends Named> Optional<E> find(String name, List<E> candidates) {
        return candidates.stream()
                .filter(candidate -> candidate.getName().equals(name))
                .findFirst();
    }

    /** By its name, or else by its number, counting from 1. */
    public static Optional<Stage> findStage(String name, LifeCycle model) {
        List<Stage> stages = model.getStages();
        return stages.stream()
                .filter(stage -> Words.name(stage).equals(name))
                .findFirst()
                .or(() -> IntStream.range(0, stages.size())
                        .filter(i -> name.equals(Integer.toString(i + 1)))
                        .mapToObj(stages::get)
                        .findFirst());
    }

    /** The arcs from one stage to another, of any kind. */
    public static List<Arc> arcsBetween(Stage source, Stage target) {
        return arcsFrom(source).stream()
                .filter(arc -> arc.getTarget() == target)
                .toList();
    }

    public static List<Arc> arcsFrom(Stage source) {
        return modelOf(source).getArcs().stream()
                .filter(arc -> arc.getSource() == source)
                .toList();
    }

    public static Optional<Arc> findArc(ArcKind kind, Stage source, Stage target) {
        return arcsBetween(source, target).stream()
                .filter(arc -> ArcKind.of(arc) == kind)
                .findFirst();
    }

    /** The model's simulation settings, or else the defaults, which are not added to it. */
    public static SimulationSettings simulationOf(LifeCycle model) {
        return Objects.requireNonNullElseGet(
                model.getSimulation(), LifeCycleFactory.eINSTANCE::createSimulationSettings);
    }

    /** Whether anything is removed or released. An action without a value applies only in some scenario. */
    public static boolean isManaged(LifeCycle model) {
        return model.getActions().stream().anyMatch(action -> !action.getValue().isBlank());
    }

    /** Whether the user has given the starting number of any stage. */
    public static boolean hasStartingNumbers(LifeCycle model) {
        return model.getStages().stream().anyMatch(Stage::isSetInitialAbundance);
    }

    /** The starting number of the stages that count towards the size. */
    public static double countedStart(LifeCycle model) {
        return model.getStages().stream()
                .filter(Stage::isCounted)
                .mapToDouble(Stage::getInitialAbundance)
                .sum();
    }

    public static boolean hasCeiling(LifeCycle model) {
        return !model.getCeiling().isBlank();
    }

    /** The two stages of a text such as {@code young:adult}. A name may itself hold a colon, so each is tried. */
    public static Optional<List<Stage>> findEnds(String text, LifeCycle model) {
        for (int colon = text.indexOf(':'); colon >= 0; colon = text.indexOf(':', colon + 1)) {
            Optional<Stage> source = findStage(text.substring(0, colon).strip(), model);
            Optional<Stage> target = findStage(text.substring(colon + 1).strip(), model);
            if (source.isPresent() && target.isPresent()) {
                return Optional.of(List.of(source.get(), target.get()));
            }
        }
        return Optional.empty();
    }

    /** Whether a parameter has the role of survival or growth, or is the whole rate of a transition. */
    public static boolean isProbability(Parameter parameter) {
        if (parameter.getRole() == Role.SURVIVAL || parameter.getRole() == Role.GROWTH) {
            return true;
        }
        String name = new Symbol.ParameterValue(parameter.getName()).text();
        return modelOf(parameter).getArcs().stream()
                .anyMatch(arc ->
                        arc instanceof Transition && arc.getRate().strip().equals(name));
    }

    /** Whether the model was fitted to capture histories, which give no fertility, and has none yet. */
    public static boolean awaitsFertility(LifeCycle model) {
        return model.getRecapture() != null && model.getArcs().stream().noneMatch(Fertility.class::isInstance);
    }

    /** The quasi-extinction threshold that applies if none is given. */
    public static double defaultThreshold(LifeCycle model, boolean demographic) {
        return demographic ? 1 : countedStart(model) / 10;
    }
}
