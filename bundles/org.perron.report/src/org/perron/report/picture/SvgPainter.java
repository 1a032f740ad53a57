package org.perron.report.picture;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.perron.diagram.geometry.Box;
import org.perron.diagram.geometry.Circle;
import org.perron.diagram.geometry.Curve;
import org.perron.diagram.geometry.DrawingPoint;
import org.perron.diagram.paint.Dash;
import org.perron.diagram.paint.Ink;
import org.perron.diagram.paint.Mark;
import org.perron.diagram.paint.Painter;
import org.w3c.dom.Element;

/** Writes each mark as one plain SVG element, with text as text, so that a figure can be touched up in any editor. */
final class SvgPainter implements Painter {
    private final Element root = SvgDocuments.create().createElementNS(SvgDocuments.NAMESPACE, "svg");
    private final Box view;

    SvgPainter(Box view) {
        this.view = view;
        rectangle(view).setAttribute("fill", colour(Ink.PAPER));
    }

    String finish() {
        return SvgDocuments.write(root, view);
    }

    @Override
    public void disc(Mark.Disc disc) {
        Circle circle = disc.circle();
        outline(
                add(
                        "circle",
                        Map.of("cx", circle.centre().x(), "cy", circle.centre().y(), "r", circle.radius())),
                colour(disc.fill()),
                disc.outline(),
                disc.width());
    }

    @Override
    public void line(Mark.Line line) {
        Curve curve = line.curve();
        Element path = add("path", Map.of());
        path.setAttribute(
                "d",
                "M" + points(List.of(curve.start())) + "C"
                        + points(List.of(curve.leaving(), curve.arriving(), curve.end())));
        outline(path, "none", line.ink(), line.width());
        if (line.dash() != Dash.SOLID) {
            path.setAttribute(
                    "stroke-dasharray",
                    SvgDocuments.numbers(Arrays.stream(line.dash().pattern(line.width()))
                            .asDoubleStream()
                            .toArray()));
        }
    }

    @Override
    public void patch(Mark.Patch patch) {
        Element polygon = add("polygon", Map.of());
        polygon.setAttribute("points", points(patch.corners()));
        polygon.setAttribute("stroke-linejoin", "round");
        outline(polygon, colour(patch.fill()), patch.outline(), 1);
    }

    @Override
    public void frame(Mark.Frame frame) {
        Element rectangle = rectangle(frame.box());
        rectangle.setAttribute("rx", SvgDocuments.numbers(frame.rounding()));
        outline(rectangle, "none", frame.ink(), 1);
    }

    @Override
    public void text(Mark.Text text) {
        Element element = add("text", Map.of("x", text.anchor().x(), "y", text.baseline(), "font-size", text.size()));
        element.setAttribute("fill", colour(text.ink()));
        element.setAttribute("text-anchor", text.centred() ? "middle" : "start");
        element.setTextContent(text.text());
    }

    private Element rectangle(Box box) {
        return add("rect", Map.of("x", box.left(), "y", box.top(), "width", box.width(), "height", box.height()));
    }

    private Element add(String name, Map<String, Double> lengths) {
        Element element = root.getOwnerDocument().createElementNS(SvgDocuments.NAMESPACE, name);
        lengths.forEach((attribute, length) -> element.setAttribute(attribute, SvgDocuments.numbers(length)));
        root.appendChild(element);
        return element;
    }

    private static void outline(Element element, String fill, Ink ink, double width) {
        element.setAttribute("fill", fill);
        element.setAttribute("stroke", colour(ink));
        element.setAttribute("stroke-width", SvgDocuments.numbers(width));
    }

    private static String points(List<DrawingPoint> points) {
        return points.stream()
                .map(point -> SvgDocuments.numbers(point.x(), point.y()))
                .collect(Collectors.joining(" "));
    }

    private static String colour(Ink ink) {
        return String.format(Locale.ROOT, "#%06x", ink.rgb(false));
    }
}
