package org.perron.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.perron.diagram.geometry.BoxTree;
import org.perron.diagram.geometry.Circle;
import org.perron.diagram.geometry.Curve;
import org.perron.diagram.geometry.DrawingPoint;
import org.perron.diagram.geometry.Trace;

/** The quick searches, against looking at everything. */
class GeometryTest {
    private final Random random = new Random(7);

    @Test
    void aTreeFindsEveryCircleThatACurveMeets() {
        List<Circle> circles = Stream.generate(() -> new Circle(point(), 5 + 60 * random.nextDouble()))
                .limit(300)
                .toList();
        BoxTree<Circle> tree = new BoxTree<>(circles, Circle::bounds);
        for (int i = 0; i < 100; i++) {
            Trace trace = Trace.of(curve());
            assertEquals(circles.stream().filter(trace::meets).count(), tree.count(trace::meets, trace::meets));
        }
    }

    @Test
    void aCurveIsWithinTheDistanceOfItsNearestPoint() {
        for (int i = 0; i < 100; i++) {
            Curve curve = curve();
            DrawingPoint point = curve.at(random.nextDouble()).plus(new DrawingPoint(8, -6));
            double nearest = IntStream.rangeClosed(0, 20_000)
                    .mapToDouble(step -> curve.at(step / 20_000.0).distanceTo(point))
                    .min()
                    .orElseThrow();
            assertTrue(curve.isWithin(nearest + 0.5, point));
            assertFalse(curve.isWithin(nearest - 0.5, point));
        }
    }

    private Curve curve() {
        return new Curve(point(), point(), point(), point());
    }

    private DrawingPoint point() {
        return new DrawingPoint(2000 * random.nextDouble(), 2000 * random.nextDouble());
    }
}
