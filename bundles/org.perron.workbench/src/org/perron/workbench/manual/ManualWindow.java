package org.perron.workbench.manual;

import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.perron.ui.Controls;
import org.perron.ui.ScrolledPage;

/** The one window of the manual: the contents and the search, beside the page that is open. */
public final class ManualWindow {
    private static final Point SIZE = new Point(1160, 900);
    private static final int MARGIN = 20;

    private final Shell shell;
    private final Navigator navigator;
    private final ScrolledPage page;
    private String current = "";
    private ManualPage shown;

    /** Where reading starts: the heading or the match that was last scrolled to. */
    private Control place;

    private ManualWindow(Shell workbench) {
        Display display = workbench.getDisplay();
        shell = new Shell(display, SWT.SHELL_TRIM);
        shell.setData(this);
        shell.setImage(workbench.getImage());
        Rectangle screen = workbench.getMonitor().getClientArea();
        int width = Math.min(SIZE.x, screen.width);
        shell.setBounds(screen.x + screen.width - width, screen.y, width, Math.min(SIZE.y, screen.height));
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(1, 0).applyTo(shell);
        navigator = new Navigator(shell, this::go, this::focusPage, this::markMatches);
        page = new ScrolledPage(shell, 1);
        page.setShowFocusedControl(false);
        GridLayoutFactory.fillDefaults().margins(MARGIN, MARGIN).spacing(0, 10).applyTo(page.body());
        GridDataFactory.fillDefaults().grab(true, true).applyTo(page);
        shell.layout();
        // A filter, because a key event goes only to the control that has the focus.
        Listener searchKeys = this::searchOnKey;
        display.addFilter(SWT.KeyDown, searchKeys);
        shell.addDisposeListener(event -> display.removeFilter(SWT.KeyDown, searchKeys));
    }

    /** @param link a page and perhaps a heading, such as {@code guides/workbench.md#matrix} */
    public static void show(Shell workbench, String link) {
        ManualWindow window = of(workbench);
        window.navigator.endSearch();
        window.follow(link);
        window.open();
    }

    /** Opens the window with the focus in its search field. */
    public static void search(Shell workbench) {
        ManualWindow window = of(workbench);
        if (window.shown == null) {
            window.go(Manual.INDEX);
        }
        window.open();
        window.navigator.startSearch();
    }

    private static ManualWindow of(Shell workbench) {
        return Stream.of(workbench.getDisplay().getShells())
                .map(Shell::getData)
                .filter(ManualWindow.class::isInstance)
                .map(ManualWindow.class::cast)
                .findFirst()
                .orElseGet(() -> new ManualWindow(workbench));
    }

    private void open() {
        shell.setMinimized(false);
        shell.open();
    }

    private void searchOnKey(Event event) {
        if (!(event.widget instanceof Control control) || control.getShell() != shell) {
            return;
        }
        if (event.keyCode == 'f' && event.stateMask == SWT.MOD1) {
            event.doit = false;
            navigator.startSearch();
        } else if (event.keyCode == SWT.ESC) {
            navigator.endSearch();
        }
    }

    private void markMatches() {
        shown.mark(navigator.query());
    }

    private void follow(String link) {
        if (link.contains("://")) {
            Program.launch(link);
        } else {
            go(link);
            focusPage();
        }
    }

    /** GTK scrolls the page to its top when the focus enters it. */
    private void focusPage() {
        Point origin = page.getOrigin();
        place.setFocus();
        page.setOrigin(origin);
    }

    private void go(String link) {
        String[] parts = Manual.locate(link).split("#", 2);
        if (!parts[0].equals(current)) {
            BusyIndicator.showWhile(shell.getDisplay(), () -> load(parts[0]));
        }
        place = shown.heading(parts[parts.length - 1]);
        int top = heightOnPage(place) - MARGIN;
        // In a long section, the match may be far below the heading.
        Control match = shown.bestMatchUnder(place);
        int visible = page.getClientArea().height;
        if (heightOnPage(match) + match.getSize().y > top + visible) {
            place = match;
            top = heightOnPage(match) - visible / 3;
        }
        page.setOrigin(0, top);
    }

    private void load(String name) {
        current = name;
        Controls.clear(page.body());
        shown = new ManualPage(
                page.body(), Manual.page(name).orElseThrow(), page.getSize().x - 3 * MARGIN, this::follow);
        new PageKeys(page, shown.texts(), navigator.searchField(), this::follow);
        markMatches();
        navigator.setOpenPage(name);
        shell.setText((name.equals(Manual.INDEX) ? "" : shown.title() + " – ") + "Perron Manual");
        page.reflow();
    }

    private int heightOnPage(Control control) {
        int height = 0;
        for (Control part = control; part != page.body(); part = part.getParent()) {
            height += part.getLocation().y;
        }
        return height;
    }
}
