package org.perron.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.perron.testing.Checks.assertClose;
import static org.perron.testing.Checks.assertContains;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.perron.analysis.Quantity;
import org.perron.analysis.demography.MatrixAnalysis;
import org.perron.diagram.content.ArcShape;
import org.perron.diagram.content.Decoration;
import org.perron.diagram.content.Overlay;
import org.perron.diagram.content.StageShape;
import org.perron.diagram.geometry.Box;
import org.perron.diagram.geometry.Circle;
import org.perron.diagram.geometry.DrawingPoint;
import org.perron.diagram.paint.Mark;
import org.perron.model.evaluation.Evaluation;
import org.perron.model.lifecycle.ActionKind;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.Fertility;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.LifeCycleFactory;
import org.perron.model.lifecycle.ManagementAction;
import org.perron.model.lifecycle.Stage;
import org.perron.model.lifecycle.TimeUnit;
import org.perron.model.text.Words;
import org.perron.testing.Samples;

class DrawingTest {
    static Stream<Arguments> models() {
        Map<String, LifeCycle> models = new LinkedHashMap<>();
        Stream.of(
                        "teasel",
                        "seals",
                        "loggerhead",
                        "killer-whale",
                        "imprimitive",
                        "insect",
                        "polycarpic",
                        "two-sexes",
                        "fixed-durations")
                .forEach(name -> models.put(name, Samples.example(name)));
        models.put(
                "opposite and parallel arcs",
                Samples.model("ab", "a>b .5", "b>a .1", "b=a 2", "b~a 1", "a=b 3", "a>a .2", "a=a .3"));
        models.put("branching", branching());
        models.put("two regions", regions());
        models.put("eight ages", Samples.leslie(8));
        return models.entrySet().stream().map(entry -> Arguments.of(entry.getKey(), entry.getValue()));
    }

    /** Five stages with about half of all possible arcs, a third of them bent by hand. */
    static Stream<Arguments> tangledModels() {
        return IntStream.range(0, 10).mapToObj(seed -> Arguments.of("seed " + seed, tangled(new Random(seed))));
    }

    private static LifeCycle tangled(Random random) {
        String stages = "abcde";
        List<String> arcs = new ArrayList<>();
        for (char from : stages.toCharArray()) {
            for (char to : stages.toCharArray()) {
                if (random.nextBoolean()) {
                    arcs.add(from + ">" + to + " ." + (10 + random.nextInt(90)));
                }
            }
        }
        LifeCycle model = Samples.model(stages, arcs.toArray(String[]::new));
        for (Arc arc : model.getArcs()) {
            if (random.nextInt(3) == 0) {
                arc.setBend(random.nextInt(200) - 100);
            }
        }
        return model;
    }

    private static LifeCycle branching() {
        return Samples.model("abcde", "a>b .3", "a>c .4", "b>d .5", "c>d .6", "d>e .7", "e>e .8", "e=a 9");
    }

    private static LifeCycle regions() {
        LifeCycle model =
                Samples.model("abcxyz", "a>b .5", "b>c .4", "c=a 2", "x>y .5", "y>z .4", "z=x 2", "a>y .1", "x>b .2");
        IntStream.range(0, 6).forEach(i -> model.getStages().get(i).setGroup(i < 3 ? "north" : "south"));
        return model;
    }

    private static Drawing plain(LifeCycle model) {
        return Drawing.of(model, Decoration.PLAIN);
    }

    private static Drawing overlaid(LifeCycle model, Overlay overlay) {
        Evaluation evaluation = Evaluation.of(model);
        return Drawing.of(
                model,
                Decoration.of(
                        evaluation,
                        Quantity.of(MatrixAnalysis.of(evaluation.vitalRates().orElseThrow())),
                        overlay,
                        true,
                        element -> element));
    }

    private static Stream<DrawingPoint> along(ArcShape arc) {
        return IntStream.rangeClosed(0, 400).mapToObj(i -> arc.curve().at(i / 400.0));
    }

    private static String words(List<Mark> marks) {
        return marks.stream()
                .filter(Mark.Text.class::isInstance)
                .map(mark -> ((Mark.Text) mark).text())
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("models")
    void arcsRunFromRimToRimAndThroughNoStage(String name, LifeCycle model) {
        Drawing drawing = plain(model);
        drawing.arcs().forEach((arc, shape) -> {
            Circle source = drawing.stages().get(arc.getSource()).circle();
            Circle target = drawing.stages().get(arc.getTarget()).circle();
            assertEquals(
                    source.radius(), source.centre().distanceTo(shape.curve().start()), 0.01);
            assertEquals(
                    target.radius(), target.centre().distanceTo(shape.curve().end()), 0.01);
            drawing.stages()
                    .values()
                    .forEach(stage -> assertTrue(
                            along(shape).noneMatch(stage.circle().grown(-0.5)::contains), Words.describe(arc)));
        });
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("models")
    void labelsCoverNothing(String name, LifeCycle model) {
        Drawing drawing = plain(model);
        drawing.arcs().forEach((arc, shape) -> {
            Box label = shape.label().bounds();
            drawing.stages()
                    .values()
                    .forEach(stage -> assertTrue(
                            label.distanceTo(stage.circle().centre())
                                    > stage.circle().radius(),
                            Words.describe(arc)));
            for (ArcShape other : drawing.arcs().values()) {
                assertTrue(along(other).allMatch(point -> label.distanceTo(point) > 0), Words.describe(arc));
                assertTrue(other == shape || !label.meets(other.label().bounds()), Words.describe(arc));
            }
        });
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("models")
    void arcsBetweenTheSameStagesKeepApart(String name, LifeCycle model) {
        Drawing drawing = plain(model);
        Function<Arc, Set<Stage>> ends = arc -> new HashSet<>(List.of(arc.getSource(), arc.getTarget()));
        for (Arc arc : drawing.arcs().keySet()) {
            DrawingPoint middle = drawing.arcs().get(arc).curve().at(0.5);
            drawing.arcs().forEach((other, shape) -> {
                if (other != arc && ends.apply(arc).equals(ends.apply(other))) {
                    assertTrue(shape.curve().distanceTo(middle) > 20, Words.describe(arc));
                }
            });
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource({"models", "tangledModels"})
    void eachLabelIsNearestToItsOwnArc(String name, LifeCycle model) {
        Collection<ArcShape> shapes = plain(model).arcs().values();
        for (ArcShape shape : shapes) {
            DrawingPoint centre = shape.label().anchor();
            assertSame(
                    shape,
                    Collections.min(
                            shapes,
                            Comparator.comparingDouble(other -> other.curve().distanceTo(centre))),
                    shape.label().text());
        }
    }

    @Test
    void namesFitTheirStages() {
        for (String name :
                List.of("a", "dormant seeds, year 1", "Donaudampfschifffahrtsgesellschaftskapitän", "幼体幼体幼体幼体幼体幼体")) {
            LifeCycle model = Samples.model("a");
            model.getStages().get(0).setName(name);
            StageShape shape = plain(model).stages().values().iterator().next();
            assertEquals(name.replace(" ", ""), words(shape.marks()).replace(" ", ""));
            shape.marks().stream()
                    .filter(Mark.Text.class::isInstance)
                    .map(Mark::bounds)
                    .forEach(line -> assertTrue(
                            shape.circle().contains(new DrawingPoint(line.left(), line.top()))
                                    && shape.circle().contains(new DrawingPoint(line.right(), line.bottom())),
                            name));
        }
    }

    @Test
    void aChainLiesInARowWithFertilitiesArchingBack() {
        LifeCycle model = Samples.leslie(6);
        Layout.arrange(model);
        List<Stage> stages = model.getStages();
        IntStream.range(1, 6)
                .forEach(i -> assertTrue(stages.get(i).getY() == stages.get(0).getY()
                        && stages.get(i).getX() > stages.get(i - 1).getX()));
        plain(model)
                .arcs()
                .forEach((arc, shape) -> assertEquals(
                        arc instanceof Fertility,
                        shape.curve().at(0.5).y() < stages.get(0).getY() - 20));
    }

    @Test
    void branchesLieSideBySide() {
        LifeCycle model = branching();
        Layout.arrange(model);
        List<Stage> stages = model.getStages();
        assertEquals(stages.get(1).getX(), stages.get(2).getX());
        assertTrue(Math.abs(stages.get(1).getY() - stages.get(2).getY()) > 100);
        model.getArcs().stream()
                .limit(5)
                .forEach(arc ->
                        assertTrue(arc.getSource().getX() < arc.getTarget().getX()));
    }

    @Test
    void groupsHaveFramesThatDoNotMeet() {
        List<Mark> backdrop = plain(regions()).backdrop();
        List<Box> frames = backdrop.stream()
                .filter(Mark.Frame.class::isInstance)
                .map(Mark::bounds)
                .toList();
        assertEquals(2, frames.size());
        assertFalse(frames.get(0).meets(frames.get(1)));
        assertContains(words(backdrop), "north", "south");
    }

    @Test
    void kindsOfArcDifferWithoutColour() {
        Drawing drawing = plain(Samples.model("ab", "a>b .5", "b=a 2", "b~a 1"));
        assertEquals(
                3,
                drawing.arcs().values().stream()
                        .map(shape -> ((Mark.Line) shape.marks().get(0)).dash())
                        .distinct()
                        .count());
    }

    @Test
    void theLegendDescribesManagementInTheModelsTimeUnit() {
        LifeCycle model = Samples.model("ab", "a>b 1/2", "b=a 2");
        model.setTimeUnit(TimeUnit.WEEK);
        model.setCeiling("12000");
        ManagementAction release = LifeCycleFactory.eINSTANCE.createManagementAction();
        release.setKind(ActionKind.RELEASE);
        release.setStage(model.getStages().get(0));
        release.setValue("1500 at 1-10 when N < 5000");
        model.getActions().add(release);
        assertContains(
                words(overlaid(model, Overlay.NONE).backdrop()),
                "Carrying capacity: 12,000",
                "Release 1,500 individuals of stage “a” a week in weeks 1–10 when the total population is below 5,000");
    }

    @Test
    void overlaysScaleByTheirResultsAndHaveALegend() {
        LifeCycle model = Samples.model("abc", "a>b 1/2", "b>c 1/3", "b=a 6", "c=a 12");
        Drawing elastic = overlaid(model, Overlay.ELASTICITY);
        double[] widths = elastic.arcs().values().stream()
                .mapToDouble(shape -> ((Mark.Line) shape.marks().get(0)).width() / 9)
                .toArray();
        assertClose(Samples.numbers("1 1/4 3/4 1/4"), widths, 1e-12);
        assertContains(words(elastic.backdrop()), "elasticity", "44%");
        double[] areas = overlaid(model, Overlay.STABLE_STAGE).stages().values().stream()
                .mapToDouble(shape ->
                        Math.pow(((Mark.Disc) shape.marks().get(1)).circle().radius(), 2))
                .toArray();
        assertClose(Samples.numbers("4 24"), new double[] {areas[0] / areas[1], areas[0] / areas[2]}, 1e-12);
        assertContains(
                words(overlaid(model, Overlay.REPRODUCTIVE_VALUE).backdrop()),
                "reproductive value; a full circle is 6");
        assertContains(
                words(overlaid(Samples.example("killer-whale"), Overlay.GROUPS).backdrop()), "group 1 group 2");
        assertContains(
                words(overlaid(Samples.model("ab", "a>b .5"), Overlay.ELASTICITY)
                        .backdrop()),
                "Elasticity cannot be shown: λ is 0");
    }

    @Test
    void stagesOnTopOfEachOtherStillDraw() {
        LifeCycle model = Samples.model("ab", "a>b .5", "b=a 2", "a>a .1");
        model.getStages().forEach(stage -> Layout.move(stage, new DrawingPoint(0, 0)));
        assertTrue(Double.isFinite(plain(model).bounds().width()));
    }
}
