package org.perron.workbench.manual;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.perron.model.text.Words;
import org.perron.ui.Controls;
import org.perron.ui.Theme;
import org.perron.workbench.manual.Contents.Entry;

/** The side of the manual's window: a search field, above the contents or the results of the search. */
final class Navigator {
    private static final int WIDTH = 310;

    private final Text field;
    private final Label summary;
    private final Tree tree;
    private final Font bold;
    private final Consumer<String> show;
    private final List<Entry> groups = Contents.groups();
    private ManualSearch search;
    private Query query = new Query("");
    private String openPage = Manual.INDEX;

    /**
     * @param show receives the link of the line that is selected
     * @param read moves the focus to the page
     * @param queryChanged is told after each change to the search field
     */
    Navigator(Composite parent, Consumer<String> show, Runnable read, Runnable queryChanged) {
        this.show = show;
        Composite side = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(6, 6).applyTo(side);
        GridDataFactory.fillDefaults().grab(false, true).hint(WIDTH, 100).applyTo(side);
        field = new Text(side, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        field.setMessage("Search the manual");
        Controls.setAccessibleName(field, field::getMessage);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(field);
        summary = new Label(side, SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).hint(80, SWT.DEFAULT).applyTo(summary);
        tree = new Tree(side, SWT.SINGLE | SWT.FULL_SELECTION | SWT.NO_SCROLL | SWT.V_SCROLL);
        Controls.setAccessibleName(tree, () -> query.isEmpty() ? "Contents" : "Search results");
        GridDataFactory.fillDefaults().grab(true, true).applyTo(tree);
        bold = Theme.font(tree, SWT.BOLD, 0);

        field.addListener(SWT.Modify, event -> {
            query = new Query(field.getText());
            list();
            queryChanged.run();
        });
        field.addListener(SWT.KeyDown, this::leaveFieldOnKey);
        tree.addListener(SWT.Selection, event -> showSelected());
        tree.addListener(SWT.DefaultSelection, event -> read.run());
        list();
    }

    Query query() {
        return query;
    }

    Control searchField() {
        return field;
    }

    void startSearch() {
        field.setFocus();
        field.selectAll();
    }

    void endSearch() {
        if (field.getCharCount() > 0) {
            field.setText("");
        }
    }

    /** Selects a page in the contents. The results of a search keep their own selection. */
    void setOpenPage(String name) {
        openPage = name;
        if (!query.isEmpty()) {
            return;
        }
        for (TreeItem group : tree.getItems()) {
            for (TreeItem page : group.getItems()) {
                if (page.getData().equals(name)) {
                    group.setExpanded(true);
                    tree.setSelection(page);
                }
            }
        }
    }

    /** Enter and the down arrow show the best result, and the arrow keys then go through the others. */
    private void leaveFieldOnKey(Event event) {
        if (!List.of((int) SWT.CR, SWT.KEYPAD_CR, SWT.ARROW_DOWN).contains(event.keyCode)) {
            return;
        }
        event.doit = false;
        if (tree.getItemCount() > 0) {
            if (!query.isEmpty()) {
                tree.setSelection(tree.getItem(0).getItem(0));
                showSelected();
            }
            tree.setFocus();
        }
    }

    private void showSelected() {
        if (tree.getSelectionCount() > 0) {
            show.accept((String) tree.getSelection()[0].getData());
        }
    }

    private void list() {
        tree.removeAll();
        if (query.isEmpty()) {
            // The last group starts closed, so that the headings of all groups fit on a small screen.
            groups.forEach(group -> add(group).setExpanded(group != groups.get(groups.size() - 1)));
            setOpenPage(openPage);
        } else {
            listResults();
        }
        Controls.setShown(summary, !query.isEmpty());
        summary.getParent().layout(true);
    }

    private void listResults() {
        if (search == null) {
            search = new ManualSearch();
        }
        List<Entry> pages = search.find(query);
        pages.forEach(page -> add(page).setExpanded(true));
        int sections = pages.stream().mapToInt(page -> page.children().size()).sum();
        summary.setText(
                pages.isEmpty()
                        ? "Nothing was found. Try fewer or other words."
                        : "Found in " + Words.count(sections, "section") + ".");
    }

    private TreeItem add(Entry entry) {
        TreeItem parent = new TreeItem(tree, SWT.NONE);
        describe(parent, entry);
        parent.setFont(bold);
        entry.children().forEach(child -> describe(new TreeItem(parent, SWT.NONE), child));
        return parent;
    }

    private static void describe(TreeItem item, Entry entry) {
        item.setText(entry.title());
        item.setData(entry.link());
    }
}
