package org.perron.diagram.geometry;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Finds the items that a line or a shape may touch. Each level halves the items along the longer side of their bounds:
 * a bounding volume hierarchy (Ericson 2005, Real-Time Collision Detection, chapter 6).
 */
public final class BoxTree<T> {
    private static final int LEAF_SIZE = 8;

    private final Box bounds;
    private final List<T> items;
    private final List<BoxTree<T>> halves;

    public BoxTree(Collection<T> all, Function<T, Box> boundsOf) {
        bounds = Box.union(all.stream().map(boundsOf));
        items = new ArrayList<>(all);
        if (items.size() <= LEAF_SIZE) {
            halves = List.of();
        } else {
            boolean wide = bounds.width() > bounds.height();
            items.sort(Comparator.comparing(boundsOf, Comparator.comparingDouble(wide ? Box::left : Box::top)));
            int middle = items.size() / 2;
            halves = List.of(
                    new BoxTree<>(items.subList(0, middle), boundsOf),
                    new BoxTree<>(items.subList(middle, items.size()), boundsOf));
        }
    }

    /** @param near must hold for every box around an item that passes the test */
    public int count(Predicate<Box> near, Predicate<T> test) {
        if (!near.test(bounds)) {
            return 0;
        }
        if (!halves.isEmpty()) {
            return halves.get(0).count(near, test) + halves.get(1).count(near, test);
        }
        int count = 0;
        for (T item : items) {
            count += test.test(item) ? 1 : 0;
        }
        return count;
    }
}
