package org.perron.workbench.manual;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.perron.diagram.paint.Ink;
import org.perron.model.text.Words;
import org.perron.ui.Controls;
import org.perron.ui.Theme;

/** The controls of one page of the manual. */
final class ManualPage {
    /** A column gets a share of the width by its longest cell, between these numbers of characters. */
    private static final int NARROWEST_COLUMN = 10;

    private static final int WIDEST_COLUMN = 70;

    /** From 0 to 255. A mark is painted over the text, so that it does not split the style range of a link. */
    private static final int MARK_OPACITY = 70;

    private final Map<String, Control> headings = new HashMap<>();
    private final List<StyledText> texts;
    private final Consumer<String> follow;
    private final int width;
    private Query query = new Query("");

    /** @param width that pictures and tables may take */
    ManualPage(Composite body, Node document, int width, Consumer<String> follow) {
        this.follow = follow;
        this.width = width;
        Manual.children(document).forEach(block -> add(body, block));
        texts = textsIn(body).toList();
        texts.forEach(text -> text.addPaintListener(event -> paintMarks(text, event.gc)));
    }

    private static Stream<StyledText> textsIn(Control control) {
        if (control instanceof StyledText text) {
            return Stream.of(text);
        }
        return control instanceof Composite group
                ? Stream.of(group.getChildren()).flatMap(ManualPage::textsIn)
                : Stream.empty();
    }

    /** The headings, paragraphs and cells, in reading order. */
    List<StyledText> texts() {
        return texts;
    }

    String title() {
        return texts.get(0).getText();
    }

    /** The title, if there is no such heading. */
    Control heading(String anchor) {
        return headings.getOrDefault(anchor, texts.get(0));
    }

    /** Highlights the words that are searched for. */
    void mark(Query searched) {
        query = searched;
        texts.forEach(Control::redraw);
    }

    /** The text of a section that matches the marked words best, or else its heading. */
    Control bestMatchUnder(Control heading) {
        if (query.isEmpty()) {
            return heading;
        }
        List<StyledText> section = texts.subList(texts.indexOf(heading), texts.size()).stream()
                .takeWhile(text -> text == heading || !headings.containsValue(text))
                .toList();
        List<Predicate<String>> bestFirst = List.of(
                query::isPhraseAtStartOf,
                query::isPhraseIn,
                query::hasAllWordsIn,
                words -> !query.matchesIn(words).isEmpty());
        for (Predicate<String> matches : bestFirst) {
            for (StyledText text : section) {
                if (matches.test(text.getText())) {
                    return text;
                }
            }
        }
        return heading;
    }

    private void paintMarks(StyledText text, GC gc) {
        for (MatchResult match : query.matchesIn(text.getText())) {
            gc.setAlpha(MARK_OPACITY);
            gc.setBackground(Theme.colour(Ink.WARNING));
            gc.fillRectangle(text.getTextBounds(match.start(), match.end() - 1));
        }
    }

    private void add(Composite parent, Node block) {
        if (block instanceof Heading heading) {
            StyledText text = RichText.of(parent, heading, follow);
            Theme.embolden(text, Math.max(0, 9 - 3 * heading.getLevel()));
            ((GridData) text.getLayoutData()).verticalIndent = headings.isEmpty() ? 0 : 12;
            headings.put(Words.anchor(text.getText()), text);
        } else if (block instanceof FencedCodeBlock code) {
            StyledText text = RichText.plain(parent, code.getLiteral().stripTrailing());
            text.setFont(JFaceResources.getTextFont());
            text.setBackground(Theme.colour(Ink.STAGE));
            text.setMargins(8, 6, 8, 6);
        } else if (block instanceof ListBlock list) {
            addList(parent, list);
        } else if (block instanceof TableBlock table) {
            addTable(parent, table);
        } else if (block.getFirstChild() instanceof org.commonmark.node.Image picture) {
            addPicture(parent, picture.getDestination(), Manual.text(picture.getFirstChild()));
        } else {
            RichText.of(parent, block, follow);
        }
    }

    private void addList(Composite parent, ListBlock list) {
        Composite items = grid(parent, 2);
        int number = 0;
        for (Node item : Manual.children(list).toList()) {
            Label marker = new Label(items, SWT.NONE);
            marker.setText(list instanceof OrderedList ? ++number + "." : "•");
            GridDataFactory.swtDefaults().align(SWT.END, SWT.TOP).indent(6, 0).applyTo(marker);
            Composite content = grid(items, 1);
            Manual.children(item).forEach(block -> add(content, block));
        }
    }

    private void addTable(Composite parent, TableBlock table) {
        List<Node> rows = Manual.children(table).flatMap(Manual::children).toList();
        int columns = (int) Manual.children(rows.get(0)).count();
        Composite grid = Controls.grid(
                parent, layout -> layout.numColumns(columns).spacing(0, 1).margins(0, 1));
        grid.setBackground(Theme.colour(Ink.FAINT));
        List<StyledText> cells = new ArrayList<>();
        int[] lengths = new int[columns];
        for (Node cell : rows.stream().flatMap(Manual::children).toList()) {
            StyledText text = RichText.of(grid, cell, follow);
            text.setMargins(4, 4, 8, 4);
            if (((TableCell) cell).isHeader()) {
                Theme.embolden(text, 0);
            }
            int column = cells.size() % columns;
            int longestWord = Stream.of(text.getText().split(" "))
                    .mapToInt(String::length)
                    .max()
                    .orElse(0);
            lengths[column] = Math.max(
                    Math.max(lengths[column], NARROWEST_COLUMN + longestWord),
                    Math.min(WIDEST_COLUMN, text.getCharCount()));
            cells.add(text);
        }
        for (int i = 0; i < cells.size(); i++) {
            ((GridData) cells.get(i).getLayoutData()).widthHint = (width - 16 * columns)
                    * lengths[i % columns]
                    / IntStream.of(lengths).sum();
        }
    }

    private void addPicture(Composite parent, String file, String description) {
        Image image = new Image(
                parent.getDisplay(), new ByteArrayInputStream(Manual.file(file).orElseThrow()));
        Rectangle whole = image.getBounds();
        int shownWidth = Math.min(width, whole.width);
        int shownHeight = whole.height * shownWidth / whole.width;
        Canvas canvas = new Canvas(parent, SWT.NO_FOCUS);
        GridDataFactory.swtDefaults().hint(shownWidth, shownHeight).applyTo(canvas);
        Controls.setAccessibleName(canvas, () -> description);
        canvas.addPaintListener(event -> {
            event.gc.setInterpolation(SWT.HIGH);
            event.gc.drawImage(image, 0, 0, whole.width, whole.height, 0, 0, shownWidth, shownHeight);
            event.gc.setForeground(Theme.colour(Ink.FAINT));
            event.gc.drawRectangle(0, 0, shownWidth - 1, shownHeight - 1);
        });
        canvas.addDisposeListener(event -> image.dispose());
    }

    private static Composite grid(Composite parent, int columns) {
        return Controls.grid(parent, layout -> layout.numColumns(columns).spacing(6, 4));
    }
}
