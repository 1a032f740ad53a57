package org.perron.views.results;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.PartInitException;
import org.perron.diagram.paint.Ink;
import org.perron.report.summary.Summary;
import org.perron.ui.Controls;
import org.perron.ui.ScrolledPage;
import org.perron.ui.Theme;
import org.perron.ui.session.Snapshot;
import org.perron.views.SessionView;
import org.perron.views.ValidationView;
import org.perron.views.Views;
import org.perron.views.blocks.ResultPage;

/**
 * The headline, over the list of analyses or the page of one. Where there is room, the list stands beside the page.
 * In {@code plugin.xml}, the key of the page to start with may follow the class.
 */
public final class ResultsView extends SessionView {
    public static final String ID = "org.perron.views.results";

    private static final String PAGE = "page";
    private static final int LIST_WIDTH = 400;
    private static final int WIDE = 2 * LIST_WIDTH + 60;

    private final Map<String, OpenPage> pages = new HashMap<>();
    private String chosenKey = "";
    private HeadlinePanel headline;
    private TopicList list;
    private Composite body;
    private Composite detail;
    private Composite stack;
    private Link back;
    private Link enlarge;
    private Label title;
    private Label question;
    private boolean wide;

    /** A page with what scrolls it. */
    private record OpenPage(ScrolledPage scroller, ResultPage page) {}

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        super.setInitializationData(element, property, data);
        chosenKey = Objects.toString(data, "");
    }

    @Override
    public void init(IViewSite site, IMemento memento) throws PartInitException {
        super.init(site, memento);
        chosenKey =
                Optional.ofNullable(memento).map(saved -> saved.getString(PAGE)).orElse(chosenKey);
    }

    @Override
    public void saveState(IMemento memento) {
        memento.putString(PAGE, chosenKey);
    }

    /** @param key that of a page; any other shows the list */
    public void open(String key) {
        finishTyping();
        chosenKey = key;
        update();
        setFocus();
    }

    @Override
    public void setFocus() {
        if (!list.setFocus(topic()) && !back.setFocus()) {
            super.setFocus();
        }
    }

    @Override
    public void selectionChanged() {
        front().ifPresent(shown -> {
            shown.page().selectionChanged();
            update();
        });
    }

    @Override
    public void modelChanged() {
        // Everything here comes with the results.
    }

    @Override
    public void finishTyping() {
        front().ifPresent(shown -> shown.page().finishTyping());
    }

    @Override
    protected String manualLink() {
        return topic().map(Topic::manual).orElse("guides/workbench.md#results");
    }

    @Override
    protected void createContent(Composite parent) {
        headline = new HeadlinePanel(
                parent, this::session, () -> Views.show(getSite().getPage(), ValidationView.ID));
        body = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(body);
        list = new TopicList(body, topic -> open(topic.key()));
        detail = new Composite(body, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(detail);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(detail);
        Composite head = Controls.grid(
                detail, layout -> layout.numColumns(2).margins(12, 6).spacing(8, 2));
        head.setBackground(Theme.colour(Ink.STAGE));
        head.setBackgroundMode(SWT.INHERIT_DEFAULT);
        back = Controls.link(head, "‹ All analyses", () -> open(""));
        ((GridData) back.getLayoutData()).horizontalSpan = 2;
        title = Controls.paragraph(head, "", Ink.TEXT);
        Theme.embolden(title, 1);
        enlarge = Controls.link(
                head,
                "",
                () -> getSite().getPage().toggleZoom(getSite().getPage().getReference(this)));
        question = Controls.paragraph(head, "", Ink.MUTED);
        ((GridData) question.getLayoutData()).horizontalSpan = 2;
        stack = new Composite(detail, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(stack);
        stack.setLayout(new StackLayout());
        parent.addListener(SWT.Resize, event -> {
            if (wide != parent.getSize().x >= WIDE) {
                wide = !wide;
                update();
            }
            updateEnlargeLink();
        });
    }

    @Override
    protected void show() {
        Optional<Summary> summary = results().flatMap(Snapshot::summary);
        List<Topic> topics = Topic.all();
        Optional<Topic> topic = topicAmong(topics);
        headline.setRiskOnPage(topic.filter(Topic::hasHeadline).isPresent());
        headline.show(
                results(), summary, results().flatMap(snapshot -> session().nextStep(snapshot)), whyNoResults());
        boolean listShown = wide || topic.isEmpty();
        list.show(topics, summary.filter(any -> listShown).map(Summary::study), topic);
        GridDataFactory.fillDefaults()
                .grab(topic.isEmpty(), true)
                .hint(LIST_WIDTH, 100)
                .minSize(1, 1)
                .applyTo(list.control());
        Controls.setShown(list.control(), listShown);
        Controls.setShown(detail, topic.isPresent());
        Controls.setShown(back, !wide);
        // A page that is waiting for results would otherwise flicker away at each slow edit.
        body.setVisible(summary.isPresent() || results().isEmpty());
        stack.setVisible(summary.isPresent());
        Optional<OpenPage> front = topic.map(this::showPage);
        body.layout(new Control[] {list.control(), back, title, enlarge, question});
        summary.ifPresent(found -> front.ifPresent(shown -> {
            shown.page().show(found);
            shown.scroller().reflow();
        }));
    }

    private OpenPage showPage(Topic topic) {
        title.setText(Controls.literal(topic.title()));
        question.setText(Controls.literal(topic.question()));
        updateEnlargeLink();
        OpenPage shown = pages.computeIfAbsent(topic.identity(), identity -> {
            ScrolledPage scroller = new ScrolledPage(stack, 1);
            return new OpenPage(scroller, topic.maker().make(scroller, this::session));
        });
        ((StackLayout) stack.getLayout()).topControl = shown.scroller();
        stack.layout();
        return shown;
    }

    private void updateEnlargeLink() {
        String word = getSite().getPage().isPageZoomed() ? "Restore" : "Enlarge";
        if (!enlarge.getText().contains(word)) {
            Controls.setLinkText(enlarge, word);
            enlarge.requestLayout();
        }
    }

    private Optional<Topic> topic() {
        return topicAmong(Topic.all());
    }

    /** Beside the list there is always a page. */
    private Optional<Topic> topicAmong(List<Topic> all) {
        Optional<Topic> chosen =
                all.stream().filter(topic -> topic.key().equals(chosenKey)).findFirst();
        return chosen.isEmpty() && wide ? all.stream().findFirst() : chosen;
    }

    private Optional<OpenPage> front() {
        return topic().map(topic -> pages.get(topic.identity()));
    }
}
