package org.perron.workbench.manual;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Cursor;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.perron.diagram.paint.Ink;
import org.perron.ui.Theme;

/** A run of Markdown as text that can be selected, with its emphasis, code and links. */
final class RichText {
    private final StringBuilder text = new StringBuilder();
    private final List<StyleRange> styles = new ArrayList<>();

    private RichText() {}

    /** @param follow receives the destination of a link that is clicked */
    static StyledText of(Composite parent, Node inlines, Consumer<String> follow) {
        RichText rich = new RichText();
        Manual.children(inlines).forEach(node -> rich.add(node, new StyleRange()));
        StyledText control = plain(parent, rich.text.toString());
        control.setStyleRanges(rich.styles.toArray(StyleRange[]::new));
        Cursor hand = control.getDisplay().getSystemCursor(SWT.CURSOR_HAND);
        control.addListener(
                SWT.MouseMove, event -> control.setCursor(linkAt(control, event).isPresent() ? hand : null));
        control.addListener(
                SWT.MouseUp,
                event -> linkAt(control, event)
                        .ifPresent(link -> control.getDisplay().asyncExec(() -> follow.accept(link))));
        return control;
    }

    static StyledText plain(Composite parent, String text) {
        StyledText control = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.MULTI);
        control.setText(text);
        control.setCaret(null);
        control.setLineSpacing(2);
        control.setForeground(Theme.colour(Ink.TEXT));
        control.setBackground(Theme.colour(Ink.PAPER));
        GridDataFactory.fillDefaults().grab(true, false).hint(80, SWT.DEFAULT).applyTo(control);
        return control;
    }

    private void add(Node node, StyleRange outer) {
        StyleRange style = (StyleRange) outer.clone();
        if (node instanceof Text words) {
            append(words.getLiteral(), style);
        } else if (node instanceof Code code) {
            style.font = JFaceResources.getTextFont();
            style.background = Theme.colour(Ink.STAGE);
            append(code.getLiteral(), style);
        } else if (node instanceof SoftLineBreak) {
            append(" ", style);
        } else if (node instanceof Link link && !link.getDestination().startsWith("../")) {
            style.data = link.getDestination();
            style.underline = true;
            style.foreground = Theme.colour(Ink.ACCENT);
        }
        style.fontStyle |=
                (node instanceof StrongEmphasis ? SWT.BOLD : 0) | (node instanceof Emphasis ? SWT.ITALIC : 0);
        Manual.children(node).forEach(child -> add(child, style));
    }

    private void append(String words, StyleRange style) {
        style.start = text.length();
        style.length = words.length();
        styles.add(style);
        text.append(words);
    }

    private static Optional<String> linkAt(StyledText control, Event event) {
        int offset = control.getOffsetAtPoint(new Point(event.x, event.y));
        StyleRange style =
                offset >= 0 && offset < control.getCharCount() ? control.getStyleRangeAtOffset(offset) : null;
        return style == null ? Optional.empty() : Optional.ofNullable((String) style.data);
    }
}
