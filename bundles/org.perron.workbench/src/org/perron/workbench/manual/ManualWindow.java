package org.perron.workbench.manual;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.perron.ui.Controls;
import org.perron.ui.ScrolledPage;

/** The one window of the manual: its pages beside the one that is open. */
public final class ManualWindow {
    private static final Point SIZE = new Point(1060, 900);
    private static final int CONTENTS_WIDTH = 210;
    private static final int MARGIN = 20;

    private final Shell shell;
    private final Table contents;
    private final ScrolledPage page;
    private final List<String> names;
    private String current = "";
    private ManualPage shown;

    private ManualWindow(Shell workbench) {
        shell = new Shell(workbench.getDisplay(), SWT.SHELL_TRIM);
        shell.setData(this);
        shell.setImage(workbench.getImage());
        Rectangle screen = workbench.getMonitor().getClientArea();
        int width = Math.min(SIZE.x, screen.width);
        shell.setBounds(screen.x + screen.width - width, screen.y, width, Math.min(SIZE.y, screen.height));
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(1, 0).applyTo(shell);
        contents = new Table(shell, SWT.SINGLE | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults()
                .grab(false, true)
                .hint(CONTENTS_WIDTH, 100)
                .applyTo(contents);
        Map<String, String> titles = Manual.contents();
        names = List.copyOf(titles.keySet());
        titles.values().forEach(title -> new TableItem(contents, SWT.NONE).setText(title));
        contents.addListener(SWT.Selection, event -> go(names.get(contents.getSelectionIndex())));
        page = new ScrolledPage(shell, 1);
        page.setShowFocusedControl(false);
        GridLayoutFactory.fillDefaults().margins(MARGIN, MARGIN).spacing(0, 10).applyTo(page.body());
        GridDataFactory.fillDefaults().grab(true, true).applyTo(page);
        shell.layout();
    }

    /** @param link a page and perhaps a heading, such as {@code guides/workbench.md#matrix} */
    public static void show(Shell workbench, String link) {
        ManualWindow window = Stream.of(workbench.getDisplay().getShells())
                .map(Shell::getData)
                .filter(ManualWindow.class::isInstance)
                .map(ManualWindow.class::cast)
                .findFirst()
                .orElseGet(() -> new ManualWindow(workbench));
        window.follow(link);
        window.shell.setMinimized(false);
        window.shell.open();
    }

    private void follow(String link) {
        if (link.contains("://")) {
            Program.launch(link);
        } else {
            go(link).setFocus();
        }
    }

    /** Returns the heading that is then at the top. */
    private Control go(String link) {
        String[] parts = Manual.locate(link).split("#", 2);
        String name = parts[0];
        if (!name.equals(current)) {
            current = name;
            Controls.clear(page.body());
            shown = new ManualPage(
                    page.body(), Manual.page(name).orElseThrow(), page.getSize().x - 3 * MARGIN, this::follow);
            new PageKeys(page, contents, this::follow);
            contents.setSelection(names.indexOf(name));
            shell.setText((names.contains(name)
                            ? contents.getItem(names.indexOf(name)).getText() + " – "
                            : "") + "Perron Manual");
            page.reflow();
        }
        Control heading =
                shown.heading(parts[parts.length - 1]).orElse(page.body().getChildren()[0]);
        page.setOrigin(0, heading.getLocation().y - MARGIN);
        return heading;
    }
}
