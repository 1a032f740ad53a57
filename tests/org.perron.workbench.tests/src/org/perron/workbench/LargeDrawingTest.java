package org.perron.workbench;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.SWTGraphics;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.Test;
import org.perron.editor.canvas.Diagram;
import org.perron.editor.figure.GraphicsPainter;
import org.perron.model.lifecycle.Stage;
import org.perron.testing.Samples;

/** A drawing that is painted bit by bit ends as one that is painted at once. */
@WorkbenchTests
class LargeDrawingTest {
    /** Of 255. Text is smoothed a little differently in an image. */
    private static final int SAME_SHADE = 40;

    @Test
    void theScreenCatchesUpWithEachChange() {
        Ui.open(Samples.leslie(600));
        Ui.until("the drawing", () -> DiagramUi.diagram().drawing().stages().size() == 600);
        seesTheDrawing();
        Stage first = Ui.model().getStages().get(0);
        Ui.session().select(List.of(first));
        seesTheDrawing();
        Ui.session().history().change("Move", () -> first.setY(first.getY() + 90));
        seesTheDrawing();
        Ui.session()
                .history()
                .change("Delete", () -> EcoreUtil.remove(Ui.model().getArcs().get(0)));
        seesTheDrawing();
        DiagramUi.canvas().scrollToX(70);
        seesTheDrawing();
        Ui.menu("Diagram", "Fit to Window");
        seesTheDrawing();
    }

    /** As when the system asks for the strip under a scroll bar, again and again. */
    @Test
    void slicesThatDoNotReachTheScreenAreShownInTheEnd() {
        Ui.open(Samples.leslie(2000));
        Ui.until("the drawing", () -> DiagramUi.diagram().drawing().stages().size() == 2000);
        seesTheDrawing();
        IFigure layer = DiagramUi.diagram().figureOf(Ui.model()).getParent();
        AtomicBoolean begun = new AtomicBoolean();
        DiagramUi.canvas().addListener(SWT.Paint, event -> begun.set(true));
        DiagramUi.diagram().fit();
        while (!begun.get()) {
            Display.getCurrent().readAndDispatch();
        }
        picture(elsewhere ->
                paintOn(elsewhere, graphics -> IntStream.range(0, 100).forEach(slice -> layer.paint(graphics))));
        seesTheDrawing();
    }

    private static void seesTheDrawing() {
        Ui.settle();
        ImageData expected = picture(LargeDrawingTest::paintAtOnce);
        Ui.until("the painting", () -> areAlike(expected, picture(LargeDrawingTest::copyScreen)));
    }

    private static void paintAtOnce(Image image) {
        Diagram diagram = DiagramUi.diagram();
        paintOn(image, graphics -> {
            Stream.of(List.of(Ui.model()), Ui.model().getStages(), Ui.model().getArcs())
                    .flatMap(List::stream)
                    .forEach(element ->
                            GraphicsPainter.paint(diagram.figureOf(element).marks(), graphics, diagram.transform()));
            diagram.pinnedLegend().paint(graphics);
        });
    }

    private static void paintOn(Image image, Consumer<Graphics> painting) {
        GC context = new GC(image);
        context.setBackground(DiagramUi.canvas().getBackground());
        context.fillRectangle(image.getBounds());
        SWTGraphics graphics = new SWTGraphics(context);
        Point scroll = DiagramUi.canvas().getViewport().getViewLocation();
        graphics.translate(-scroll.x, -scroll.y);
        painting.accept(graphics);
        graphics.dispose();
        context.dispose();
    }

    private static void copyScreen(Image image) {
        GC screen = new GC(image.getDevice());
        screen.copyArea(
                image, DiagramUi.canvas().toDisplay(0, 0).x, DiagramUi.canvas().toDisplay(0, 0).y);
        screen.dispose();
    }

    private static ImageData picture(Consumer<Image> painting) {
        Rectangle area = DiagramUi.canvas().getClientArea();
        Image image = new Image(DiagramUi.canvas().getDisplay(), area.width, area.height);
        painting.accept(image);
        ImageData data = image.getImageData();
        image.dispose();
        return data;
    }

    /** The edges are left out, since scroll bars may lie over them. */
    private static boolean areAlike(ImageData one, ImageData other) {
        int edge = 20;
        return IntStream.range(edge, one.height - edge)
                .allMatch(y -> IntStream.range(edge, one.width - edge)
                        .allMatch(x -> Math.abs(green(one, x, y) - green(other, x, y)) <= SAME_SHADE));
    }

    private static int green(ImageData data, int x, int y) {
        return data.palette.getRGB(data.getPixel(x, y)).green;
    }
}
