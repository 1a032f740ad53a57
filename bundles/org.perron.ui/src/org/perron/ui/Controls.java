package org.perron.ui;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.perron.diagram.paint.Ink;

/** Short ways to make the controls and actions that are needed everywhere. */
public final class Controls {
    /** The time to fill a native drop-down list grows with the square of its length. */
    public static final int MAX_LIST_LENGTH = 200;

    private Controls() {}

    /** A label that wraps to the width of its cell in a grid. */
    public static Label paragraph(Composite parent, String text, Ink ink) {
        Label label = new Label(parent, SWT.WRAP);
        label.setText(literal(text));
        label.setForeground(Theme.colour(ink));
        GridDataFactory.fillDefaults().grab(true, false).hint(80, SWT.DEFAULT).applyTo(label);
        return label;
    }

    /** A composite that fills the width of its cell in a grid. The layout starts without margins. */
    public static Composite grid(Composite parent, UnaryOperator<GridLayoutFactory> layout) {
        Composite grid = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(grid);
        layout.apply(GridLayoutFactory.fillDefaults()).applyTo(grid);
        return grid;
    }

    /** What a screen reader calls the control. */
    public static void setAccessibleName(Control control, Supplier<String> name) {
        control.getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = name.get()));
    }

    /** Labels and menus would take an ampersand in the user's text for a mnemonic. */
    public static String literal(String text) {
        return text.replace("&", "&&");
    }

    public static Button button(Composite parent, String text, Runnable action) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(text);
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    /** Text that does something when it is clicked, or entered with the keyboard. */
    public static Link link(Composite parent, String text, Runnable action) {
        Link link = new Link(parent, SWT.NONE);
        setLinkText(link, text);
        link.setLinkForeground(Theme.colour(Ink.ACCENT));
        link.addListener(SWT.Selection, event -> action.run());
        GridDataFactory.swtDefaults().applyTo(link);
        return link;
    }

    public static void setLinkText(Link link, String text) {
        link.setText("<a>" + literal(text).replace('<', '‹') + "</a>");
    }

    /** Backspace counts too, because it is the delete key of a Mac. */
    public static boolean isDeleteKey(Event event) {
        return event.keyCode == SWT.DEL || event.keyCode == SWT.BS;
    }

    /** A drop-down list of values, with the first chosen. */
    public static <T> Combo choice(Composite parent, List<T> values, Function<T, String> title, Consumer<T> chosen) {
        Combo combo = new Combo(parent, SWT.READ_ONLY);
        combo.setItems(values.stream().map(title).toArray(String[]::new));
        combo.select(0);
        combo.addListener(SWT.Selection, event -> chosen.accept(values.get(combo.getSelectionIndex())));
        return combo;
    }

    public static Action action(String text, Runnable work) {
        return action(text, IAction.AS_PUSH_BUTTON, work);
    }

    public static Action action(String text, int style, Runnable work) {
        Action action = new Action(null, style) {
            @Override
            public void run() {
                // A radio action also runs when another is chosen in its place.
                if (style != AS_RADIO_BUTTON || isChecked()) {
                    work.run();
                }
            }

            @Override
            public int getAccelerator() {
                // A key after a tab is only a reminder: the control that has the focus handles it.
                return 0;
            }
        };
        action.setText(text);
        return action;
    }

    public static Action action(String text, Icon icon, Runnable work) {
        Action action = action(text, work);
        action.setImageDescriptor(icon.descriptor());
        return action;
    }

    /** Gives a control a context menu that is filled each time it opens. */
    public static void contextMenu(Control control, IMenuListener fill) {
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(fill);
        control.setMenu(menu.createContextMenu(control));
        control.addDisposeListener(event -> menu.dispose());
    }

    /** Shows a control in a grid, or takes it out. The caller lays the parent out. */
    public static void setShown(Control control, boolean shown) {
        ((GridData) control.getLayoutData()).exclude = !shown;
        control.setVisible(shown);
    }

    public static void clear(Composite parent) {
        Stream.of(parent.getChildren()).forEach(Control::dispose);
    }
}
