package org.perron.ui;

import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;

/** Menu items that call one declared command, each with a value of its parameter. They are made when the menu opens. */
public abstract class CommandList extends CompoundContributionItem {
    /** The id of that parameter, in every such command. */
    public static final String PARAMETER = "value";

    /**
     * One item.
     *
     * @param label in which an ampersand marks the mnemonic
     * @param style that of a {@link CommandContributionItem}
     */
    public record Item(String command, String label, String value, int style, boolean checked) {
        /** With a label that is shown as it is. */
        public static Item push(String command, String label, String value) {
            return new Item(command, Controls.literal(label), value, CommandContributionItem.STYLE_PUSH, false);
        }
    }

    protected abstract Stream<Item> items(IWorkbenchWindow window);

    @Override
    protected final IContributionItem[] getContributionItems() {
        IWorkbenchWindow window = Windows.current().orElseThrow();
        return items(window)
                .limit(Controls.MAX_LIST_LENGTH)
                .map(item -> contribution(window, item))
                .toArray(IContributionItem[]::new);
    }

    private static IContributionItem contribution(IWorkbenchWindow window, Item item) {
        CommandContributionItemParameter call =
                new CommandContributionItemParameter(window, null, item.command(), item.style());
        call.label = item.label();
        call.parameters = item.value().isEmpty() ? null : Map.of(PARAMETER, item.value());
        return new CommandContributionItem(call) {
            private Menu menu;

            @Override
            public void fill(Menu parent, int index) {
                menu = parent;
                super.fill(parent, index);
            }

            /** The item is checked here, because doing so through its handler would need a raw type. */
            @Override
            public void update(String property) {
                super.update(property);
                if (menu != null && !menu.isDisposed()) {
                    Stream.of(menu.getItems())
                            .filter(made -> made.getData() == this)
                            .forEach(made -> made.setSelection(item.checked()));
                }
            }
        };
    }
}
