package org.perron.workbench;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.perron.core.Product;

/** The boxes of the Help menu. */
final class Help {
    private static final List<List<String>> GESTURES = List.of(
            List.of("Add a stage", "double-click the canvas, or S"),
            List.of("Draw a transition", "drag from a stage’s edge, or T"),
            List.of("Draw a fertility", "drag a stage’s F handle, or F"),
            List.of("Draw an arrow from a stage to itself", "release the drag on the same stage"),
            List.of("Rename, or change a rate", "double-click, Enter or F2"),
            List.of("Select", "click, drag a box, or Tab"),
            List.of("Move", "drag, or the arrow keys; hold Alt to turn off snapping"),
            List.of("Bend an arrow", "drag it"),
            List.of("Reconnect an arrow", "select it, then drag one end"),
            List.of("Zoom", "+ and -, or Ctrl and the mouse wheel; 0 fits the window"));

    private Help() {}

    static void showAbout(Shell parent) {
        show(parent, "About Perron", body -> {
            new Label(body, SWT.NONE).setImage(parent.getImage());
            Label text = new Label(body, SWT.NONE);
            text.setText(
                    "Perron " + Product.version()
                            + "\n\nPerron builds, checks and analyses matrix population models.\n\n"
                            + "Free software under the Eclipse Public License 2.0.\nBuilt on Eclipse RCP, EMF, GEF, ELK, Jama and JFreeChart.");
        });
    }

    static void showGestures(Shell parent) {
        show(
                parent,
                "Mouse and Keys",
                body -> GESTURES.stream()
                        .flatMap(List::stream)
                        .forEach(text -> new Label(body, SWT.NONE).setText(text)));
    }

    private static void show(Shell parent, String title, Consumer<Composite> fill) {
        new MessageDialog(parent, title, null, null, MessageDialog.NONE, 0, "Close") {
            @Override
            protected Control createMessageArea(Composite area) {
                Composite body = new Composite(area, SWT.NONE);
                GridLayoutFactory.fillDefaults()
                        .numColumns(2)
                        .margins(10, 10)
                        .spacing(24, 6)
                        .applyTo(body);
                fill.accept(body);
                return area;
            }
        }.open();
    }
}
