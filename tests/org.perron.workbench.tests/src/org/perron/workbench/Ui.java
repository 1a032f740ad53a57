package org.perron.workbench;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.perron.editor.ModelInput;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.Stage;
import org.perron.model.query.Elements;
import org.perron.ui.BackgroundWork;
import org.perron.ui.session.ModelSession;
import org.perron.views.grid.CellGrid;
import org.perron.views.grid.CellRange;

/** Finds widgets by what they show, and works them as a user would. */
final class Ui {
    /** Only a failing test waits this long. */
    private static final Duration PATIENCE = Duration.ofSeconds(90);

    private static boolean awaitsBackgroundWork = true;

    private Ui() {}

    static IWorkbenchWindow window() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    }

    static IWorkbenchPage page() {
        return window().getActivePage();
    }

    static ModelSession session() {
        return ModelSession.of(page().getActiveEditor()).orElseThrow();
    }

    static LifeCycle model() {
        return session().model();
    }

    static Stage stage(String name) {
        return Elements.find(name, model().getStages()).orElseThrow();
    }

    static List<String> stageNames() {
        return model().getStages().stream().map(Stage::getName).toList();
    }

    static void open(LifeCycle model) {
        Layouts.show(window(), Layouts.MODELLING);
        ModelInput.unsaved(model, "test").open(page());
        settle();
    }

    static void open(Path file) {
        RunningWorkbench.willChoose(file);
        menu("File", "Open…");
    }

    /** Waits until all background work has reached the window. Every action here ends with it. */
    static void settle() {
        until("the background work", () -> awaitsBackgroundWork ? !BackgroundWork.isPending() : !isAnalysing());
    }

    private static boolean isAnalysing() {
        return ModelSession.of(page().getActiveEditor())
                .filter(session -> session.progress() == ModelSession.Progress.RUNNING)
                .isPresent();
    }

    /** For steps that start or cancel long work. Their actions wait only for the model's own analysis. */
    static void withoutWaiting(Runnable steps) {
        awaitsBackgroundWork = false;
        try {
            steps.run();
        } finally {
            awaitsBackgroundWork = true;
        }
    }

    static void until(String what, BooleanSupplier condition) {
        Instant deadline = Instant.now().plus(PATIENCE);
        Display display = Display.getCurrent();
        while (true) {
            ActiveWindow.replaceIfClosed();
            boolean idle = !display.readAndDispatch();
            Dialogs.assertNoneUnexpected();
            if (idle && condition.getAsBoolean()) {
                return;
            }
            assertTrue(
                    Instant.now().isBefore(deadline),
                    () -> "Gave up waiting for " + what + ". The window shows: " + texts(window().getShell()));
            LockSupport.parkNanos(100_000);
        }
    }

    /** Waits until the window shows this text somewhere. */
    static void sees(String text) {
        until("“" + text + "”", () -> texts(window().getShell()).contains(text));
    }

    /** Brings a view to the front, and returns what holds its controls. */
    static Composite view(String title) {
        menu("View", title);
        return all(window().getShell(), CTabFolder.class)
                .map(CTabFolder::getSelection)
                .filter(tab -> tab != null && tab.getText().equals(title))
                .map(tab -> (Composite) tab.getControl())
                .findFirst()
                .orElseThrow();
    }

    /** Opens a page of the Results view. */
    static Composite analysis(String title) {
        menu("View", "Analysis", title);
        return view("Results");
    }

    /** Opens a section of the Simulation view. */
    static Composite simulation(String section) {
        Composite view = view("Simulation");
        follow(view, section);
        return view;
    }

    static void follow(Control root, String text) {
        send(
                all(root, Link.class)
                        .filter(link -> link.getText().equals("<a>" + text + "</a>"))
                        .findFirst()
                        .orElseThrow(() -> new AssertionError("No link " + text + " in: " + texts(root))),
                SWT.Selection);
    }

    static <C extends Control> Stream<C> all(Control root, Class<C> type) {
        if (!root.getVisible()) {
            return Stream.empty();
        }
        Stream<C> inside = root instanceof Composite parent
                ? Stream.of(parent.getChildren()).flatMap(child -> all(child, type))
                : Stream.empty();
        return Stream.concat(Stream.of(root).filter(type::isInstance).map(type::cast), inside);
    }

    static <C extends Control> C first(Control root, Class<C> type) {
        return all(root, type)
                .findFirst()
                .orElseThrow(() -> new AssertionError("No " + type.getSimpleName() + " is on show"));
    }

    static String texts(Control root) {
        return Stream.of(
                        all(root, Label.class).map(Label::getText),
                        all(root, Link.class).map(Link::getText),
                        all(root, StyledText.class).map(StyledText::getText),
                        all(root, Table.class)
                                .flatMap(table -> Stream.of(table.getItems()))
                                .map(Ui::cells))
                .flatMap(texts -> texts)
                .collect(Collectors.joining("\n"));
    }

    private static String cells(TableItem row) {
        return IntStream.range(0, row.getParent().getColumnCount())
                .mapToObj(row::getText)
                .collect(Collectors.joining(" | "));
    }

    /** The entries of a row, as the cursor tells them. It ends where it was. */
    static String row(CellGrid grid, int row, int columns) {
        CellRange before = grid.selection();
        List<String> entries = new ArrayList<>();
        for (int column = 0; column < columns; column++) {
            grid.select(CellRange.at(row, column));
            entries.add(grid.describeCursor().replaceAll("^.*: |\\. Row .*$", ""));
        }
        grid.select(before);
        return String.join(" | ", entries);
    }

    static void send(Widget widget, int type) {
        if (widget instanceof Control control) {
            ActiveWindow.activate(control.getShell());
        }
        widget.notifyListeners(type, new Event());
        settle();
    }

    static void press(Control root, String text) {
        send(
                all(root, Button.class)
                        .filter(button -> plain(button.getText()).equals(text))
                        .findFirst()
                        .orElseThrow(),
                SWT.Selection);
    }

    static void choose(Combo list, String item) {
        list.select(list.indexOf(item));
        send(list, SWT.Selection);
    }

    /** Replaces the text of a field and presses Enter. */
    static void enter(Text field, String text) {
        field.setText(text);
        send(field, SWT.DefaultSelection);
    }

    static void editCell(Table table, int row, int column, String text) {
        table.setSelection(row);
        send(table, SWT.Selection);
        Rectangle cell = table.getItem(row).getBounds(column);
        Event click = new Event();
        click.button = 1;
        click.count = 1;
        click.setBounds(new Rectangle(cell.x + cell.width / 2, cell.y + cell.height / 2, 0, 0));
        table.notifyListeners(SWT.MouseDown, click);
        enter(first(table, Text.class), text);
    }

    static void key(Control control, int code, int modifiers) {
        Event event = new Event();
        event.keyCode = code;
        event.character = code <= Character.MAX_VALUE ? (char) code : 0;
        event.stateMask = modifiers;
        control.notifyListeners(SWT.KeyDown, event);
        settle();
    }

    static void menu(String... path) {
        pick(window().getShell().getMenuBar(), path);
    }

    static void pick(Menu menu, String... path) {
        ActiveWindow.activate(menu.getShell());
        menu.notifyListeners(SWT.Show, new Event());
        MenuItem item = Stream.of(menu.getItems())
                .filter(candidate -> plain(candidate.getText()).equals(path[0]))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No " + path[0] + " among " + labels(menu)));
        assertTrue(item.getEnabled(), path[0] + " is disabled");
        if (path.length > 1) {
            pick(item.getMenu(), Arrays.copyOfRange(path, 1, path.length));
        } else {
            item.setSelection(!item.getSelection());
            item.notifyListeners(SWT.Selection, new Event());
        }
        if (!menu.isDisposed()) {
            menu.notifyListeners(SWT.Hide, new Event());
        }
        settle();
    }

    static List<String> labels(Menu menu) {
        return Stream.of(menu.getItems())
                .map(item -> plain(item.getText()))
                .filter(text -> !text.isEmpty())
                .toList();
    }

    /** Does something that opens a dialog, fills in its fields, presses a button, and returns what the dialog said. */
    static String dialog(Runnable opener, String button, String... fields) {
        return dialog(
                opener,
                shell -> {
                    List<Text> inputs = all(shell, Text.class).toList();
                    IntStream.range(0, fields.length).forEach(i -> inputs.get(i).setText(fields[i]));
                },
                button);
    }

    /** Waits until a dialog shows this text. */
    static void sees(Shell dialog, String text) {
        until("“" + text + "” in the dialog", () -> texts(dialog).contains(text));
    }

    /** The control that follows a label. */
    static <C extends Control> C field(Control root, String label, Class<C> type) {
        return fields(root, label, type)
                .findFirst()
                .orElseThrow(() -> new AssertionError("No field " + label + " in: " + texts(root)));
    }

    static <C extends Control> Stream<C> fields(Control root, String label, Class<C> type) {
        return all(root, Label.class)
                .filter(title -> title.getText().equals(label))
                .map(title -> {
                    List<Control> siblings = List.of(title.getParent().getChildren());
                    return type.cast(siblings.get(siblings.indexOf(title) + 1));
                });
    }

    static String dialog(Runnable opener, Consumer<Shell> work, String button) {
        CompletableFuture<String> said = new CompletableFuture<>();
        Consumer<Shell> answer = shell -> said.completeAsync(() -> answer(shell, work, button), Runnable::run);
        Dialogs.expect(answer);
        try {
            opener.run();
            until("a dialog", said::isDone);
            settle();
            return said.join();
        } catch (CompletionException failure) {
            throw new AssertionError(failure.getMessage(), failure.getCause());
        } finally {
            Dialogs.stopExpecting(answer);
        }
    }

    /** Returns what the dialog said at first. Whatever happens, it is closed, so that a failing test ends. */
    private static String answer(Shell shell, Consumer<Shell> work, String button) {
        try {
            String said = texts(shell);
            work.accept(shell);
            Button found = all(shell, Button.class)
                    .filter(candidate -> plain(candidate.getText()).equals(button))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("No " + button + " in: " + texts(shell)));
            until(button + " to be enabled", found::getEnabled);
            found.notifyListeners(SWT.Selection, new Event());
            return said;
        } finally {
            if (!shell.isDisposed()) {
                shell.close();
            }
        }
    }

    /** Presses Next in a wizard, once its page has been worked out. */
    static void next(Shell dialog) {
        until("the next page", () -> isEnabled(dialog, "Next >"));
        press(dialog, "Next >");
    }

    static boolean isEnabled(Shell dialog, String button) {
        return all(dialog, Button.class).anyMatch(each -> plain(each.getText()).equals(button) && each.isEnabled());
    }

    private static String plain(String label) {
        return label.replaceAll("&|\t.*", "").strip();
    }
}
