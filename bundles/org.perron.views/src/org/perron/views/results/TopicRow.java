package org.perron.views.results;

import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleControlAdapter;
import org.eclipse.swt.accessibility.AccessibleControlEvent;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.perron.diagram.paint.Ink;
import org.perron.ui.Controls;
import org.perron.ui.Theme;

/** One analysis in the list: its term over its question. A click, Enter or Space opens it, and the arrow keys move on. */
final class TopicRow extends Canvas {
    private static final int INDENT = 12;
    private static final int PADDING = 1;

    private final Topic topic;
    private final Font questionFont;
    private boolean hovered;
    private boolean chosen;

    TopicRow(Composite parent, Topic topic, Runnable open) {
        super(parent, SWT.DOUBLE_BUFFERED);
        this.topic = topic;
        questionFont = Theme.font(this, SWT.NORMAL, -1);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(this);
        setCursor(getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        Controls.setAccessibleName(this, () -> topic.title() + ". " + topic.question());
        getAccessible().addAccessibleControlListener(new AccessibleControlAdapter() {
            @Override
            public void getRole(AccessibleControlEvent event) {
                event.detail = ACC.ROLE_PUSHBUTTON;
            }
        });
        addPaintListener(event -> paint(event.gc));
        IntStream.of(SWT.MouseEnter, SWT.MouseExit, SWT.FocusIn, SWT.FocusOut)
                .forEach(type -> addListener(type, event -> {
                    hovered = type == SWT.MouseEnter || hovered && type != SWT.MouseExit;
                    redraw();
                }));
        addListener(SWT.MouseUp, event -> {
            if (event.button == 1 && getClientArea().contains(event.x, event.y)) {
                open.run();
            }
        });
        addTraverseListener(event -> {
            event.doit = event.detail != SWT.TRAVERSE_RETURN;
            event.detail = switch (event.detail) {
                case SWT.TRAVERSE_ARROW_NEXT -> SWT.TRAVERSE_TAB_NEXT;
                case SWT.TRAVERSE_ARROW_PREVIOUS -> SWT.TRAVERSE_TAB_PREVIOUS;
                default -> event.detail;
            };
        });
        addListener(SWT.KeyDown, event -> {
            if (event.character == SWT.CR || event.character == ' ') {
                open.run();
            }
        });
    }

    void setChosen(boolean now) {
        chosen = now;
        redraw();
    }

    @Override
    public Point computeSize(int width, int height, boolean changed) {
        GC gc = new GC(this);
        int lines = gc.getFontMetrics().getHeight();
        gc.setFont(questionFont);
        lines += gc.getFontMetrics().getHeight();
        gc.dispose();
        return new Point(INDENT, lines + 2 * PADDING + 1);
    }

    private void paint(GC gc) {
        Point size = getSize();
        gc.setBackground(Theme.colour(chosen || hovered ? Ink.STAGE : Ink.PAPER));
        gc.fillRectangle(0, 0, size.x, size.y);
        gc.setForeground(Theme.diluted(Ink.FAINT, 0.6));
        gc.drawLine(INDENT, 0, size.x - INDENT, 0);
        int line = gc.getFontMetrics().getHeight();
        gc.setForeground(Theme.colour(Ink.ACCENT));
        gc.drawString(topic.title(), INDENT, PADDING + 1, true);
        gc.drawString("›", size.x - 2 * INDENT, (size.y - line) / 2, true);
        gc.setFont(questionFont);
        gc.setForeground(Theme.colour(Ink.MUTED));
        gc.drawString(topic.question(), INDENT, PADDING + 1 + line, true);
        if (isFocusControl()) {
            gc.drawFocus(2, 1, size.x - 4, size.y - 1);
        }
    }
}
