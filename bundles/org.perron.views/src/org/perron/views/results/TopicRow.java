package org.perron.views.results;

import java.util.List;
import java.util.Optional;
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
import org.perron.study.engine.ModelStudy;
import org.perron.ui.Controls;
import org.perron.ui.Theme;

/** One analysis in the list. A click, Enter or Space opens it, and the arrow keys move on. */
final class TopicRow extends Canvas {
    static final int INDENT = 12;
    private static final int PADDING = 2;

    private final Entry entry;
    private final Font questionFont;
    private boolean hovered;
    private boolean chosen;

    /**
     * An analysis, as it is listed for one model.
     *
     * @param prominent whether it takes a whole row, with a second line
     */
    record Entry(Topic topic, boolean applies, boolean prominent) {
        static Entry of(Topic topic, Optional<ModelStudy> study) {
            boolean conditional = !topic.needs().isEmpty();
            boolean applies = study.map(topic::appliesTo).orElse(!conditional);
            return new Entry(topic, applies, topic.main() || conditional && applies);
        }

        String secondLine() {
            return applies ? topic.question() : topic.needs();
        }

        /** Equal for entries that look the same. */
        List<Object> appearance() {
            return List.of(topic.identity(), applies);
        }
    }

    TopicRow(Composite parent, Entry entry, Runnable open) {
        super(parent, SWT.DOUBLE_BUFFERED);
        this.entry = entry;
        questionFont = Theme.font(this, SWT.NORMAL, -1);
        GridDataFactory.fillDefaults()
                .span(entry.prominent() ? 2 : 1, 1)
                .grab(true, false)
                .applyTo(this);
        setToolTipText(entry.prominent() ? null : Controls.literal(entry.secondLine()));
        setCursor(getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        Controls.setAccessibleName(this, () -> entry.topic().title() + ". " + entry.secondLine());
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
        lines += entry.prominent() ? gc.getFontMetrics().getHeight() : 0;
        gc.dispose();
        return new Point(INDENT, lines + 2 * PADDING);
    }

    private void paint(GC gc) {
        Point size = getSize();
        gc.setBackground(chosen || hovered ? Theme.diluted(Ink.SHARE, 0.4) : Theme.colour(Ink.PAPER));
        gc.fillRectangle(0, 0, size.x, size.y);
        gc.setForeground(Theme.colour(entry.applies() ? Ink.ACCENT : Ink.MUTED));
        gc.drawString(entry.topic().title(), INDENT, PADDING, true);
        if (entry.prominent()) {
            int line = gc.getFontMetrics().getHeight();
            gc.setFont(questionFont);
            gc.setForeground(Theme.colour(Ink.MUTED));
            gc.drawString(entry.secondLine(), INDENT, PADDING + line, true);
        }
        if (isFocusControl()) {
            gc.drawFocus(2, 0, size.x - 4, size.y);
        }
    }
}
