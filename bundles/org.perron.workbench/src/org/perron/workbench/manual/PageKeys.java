package org.perron.workbench.manual;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.events.TraverseEvent;
import org.eclipse.swt.widgets.Control;
import org.perron.ui.ScrolledPage;

/** Reads a page of the manual by keyboard: Tab goes from link to link, Enter follows one, and other keys scroll. */
final class PageKeys {
    private final ScrolledPage page;
    private final Control outside;
    private final Consumer<String> follow;
    private final List<StyledText> texts;

    private record Link(StyledText text, StyleRange range) {}

    /** @param outside takes the focus after the last link */
    PageKeys(ScrolledPage page, List<StyledText> texts, Control outside, Consumer<String> follow) {
        this.page = page;
        this.outside = outside;
        this.follow = follow;
        this.texts = texts;
        for (StyledText text : texts) {
            text.addTraverseListener(event -> traverse(text, event));
            text.addVerifyKeyListener(event -> event.doit = !scroll(event.keyCode));
            text.addListener(SWT.FocusOut, event -> text.setSelection(0));
        }
    }

    private static Stream<Link> linksIn(StyledText text) {
        return Stream.of(text.getStyleRanges())
                .filter(range -> range.data != null)
                .map(range -> new Link(text, range));
    }

    private void traverse(StyledText text, TraverseEvent event) {
        int selected = text.getSelectionCount() > 0 ? text.getSelection().x : -1;
        if (event.detail == SWT.TRAVERSE_RETURN) {
            linksIn(text)
                    .filter(link -> link.range().start == selected)
                    .findFirst()
                    .ifPresent(link -> page.getDisplay().asyncExec(() -> follow.accept((String) link.range().data)));
        } else if (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
            neighbour(text, selected, event.detail == SWT.TRAVERSE_TAB_NEXT)
                    .ifPresentOrElse(this::select, outside::setFocus);
            event.detail = SWT.TRAVERSE_NONE;
            event.doit = true;
        }
    }

    private Optional<Link> neighbour(StyledText text, int offset, boolean next) {
        int place = texts.indexOf(text);
        return next
                ? texts.stream()
                        .skip(place)
                        .flatMap(PageKeys::linksIn)
                        .filter(link -> link.text() != text || link.range().start > offset)
                        .findFirst()
                : texts.stream()
                        .limit(place + 1L)
                        .flatMap(PageKeys::linksIn)
                        .filter(link -> link.text() != text || link.range().start < offset)
                        .reduce((earlier, later) -> later);
    }

    private void select(Link link) {
        link.text().setFocus();
        link.text().setSelectionRange(link.range().start, link.range().length);
        page.showControl(link.text());
    }

    /** Returns whether the key is one that scrolls. */
    private boolean scroll(int key) {
        int line = page.getVerticalBar().getIncrement();
        int screen = page.getClientArea().height - line;
        int whole = page.body().getSize().y;
        int distance = switch (key) {
            case SWT.ARROW_UP -> -line;
            case SWT.ARROW_DOWN -> line;
            case SWT.PAGE_UP -> -screen;
            case SWT.PAGE_DOWN -> screen;
            case SWT.HOME -> -whole;
            case SWT.END -> whole;
            default -> 0;
        };
        page.setOrigin(0, page.getOrigin().y + distance);
        return distance != 0;
    }
}
