package org.perron.editor.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.LayerConstants;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.FreeformGraphicalRootEditPart;
import org.eclipse.gef.ui.parts.ScrollingGraphicalViewer;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.perron.analysis.Quantity;
import org.perron.diagram.Drawing;
import org.perron.diagram.Layout;
import org.perron.diagram.content.Decoration;
import org.perron.diagram.content.Overlay;
import org.perron.diagram.paint.Ink;
import org.perron.editor.figure.MarksFigure;
import org.perron.editor.figure.ViewTransform;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.Stage;
import org.perron.study.engine.ModelStudy;
import org.perron.study.perturbation.Ltre;
import org.perron.ui.LatestTask;
import org.perron.ui.StatusLine;
import org.perron.ui.Theme;
import org.perron.ui.session.ModelSession;
import org.perron.ui.session.SessionListener;
import org.perron.ui.session.Snapshot;

/** The canvas of one model. It keeps the drawing up to date, and its selection in step with the session's. */
public final class Diagram implements SessionListener {
    private final ModelSession session;
    private final ScrollingGraphicalViewer viewer = new ScrollingGraphicalViewer();
    private final List<Runnable> settingsListeners = new ArrayList<>();
    private final Surface surface;
    private final Typing typing;
    private final Tools tools;
    private final PinnedLegend legend;
    private final LatestTask contributions = new LatestTask(Display.getCurrent());
    private Optional<Snapshot> results = Optional.empty();
    private Decoration decoration = Decoration.PLAIN;
    private Overlay overlay = Overlay.NONE;
    private boolean showValues;
    private boolean ignoringSelection;

    public Diagram(Composite parent, EditDomain domain, ModelSession session) {
        this.session = session;
        viewer.createControl(parent);
        MarksFigure feedback = new MarksFigure();
        surface = new Surface(session, viewer, feedback, this::refresh);
        typing = new Typing(surface);
        legend = new PinnedLegend(surface);
        canvas().setBackground(Theme.colour(Ink.PAPER));
        canvas().addDisposeListener(event -> contributions.cancel());
        FreeformGraphicalRootEditPart root = new FreeformGraphicalRootEditPart() {
            /** A press on the empty canvas goes to the root. Its own marquee is drawn by XOR, which some systems do not show. */
            @Override
            public DragTracker getDragTracker(Request request) {
                return new MarqueeGesture(surface);
            }
        };
        viewer.setRootEditPart(root);
        root.getLayer(LayerConstants.FEEDBACK_LAYER).add(legend.figure());
        root.getLayer(LayerConstants.FEEDBACK_LAYER).add(feedback);
        viewer.setEditPartFactory((context, element) -> part(element));
        domain.addViewer(viewer);
        tools = new Tools(domain, surface, typing, () -> settingsListeners.forEach(Runnable::run));
        viewer.setKeyHandler(new DiagramKeys(surface, typing, tools));
        viewer.setContents(session.model());
        viewer.addSelectionChangedListener(event -> {
            if (!ignoringSelection) {
                session.select(Stream.of(((IStructuredSelection) event.getSelection()).toArray())
                        .flatMap(part ->
                                part instanceof ElementPart selected ? Stream.of(selected.element()) : Stream.empty())
                        .toList());
            }
        });
        session.addListener(this);
        if (session.results().isPresent()) {
            resultsChanged();
        }
    }

    public FigureCanvas canvas() {
        return surface.canvas();
    }

    public ModelSession session() {
        return session;
    }

    public Drawing drawing() {
        return surface.drawing();
    }

    public ViewTransform transform() {
        return surface.transform();
    }

    Surface surface() {
        return surface;
    }

    Tools tools() {
        return tools;
    }

    /** Shows the whole drawing. */
    public void fit() {
        surface.zoom().fit();
    }

    /** The figure of a stage or arc, or the backdrop for the model itself. */
    public MarksFigure figureOf(EObject element) {
        return element == session.model()
                ? ((LifeCyclePart) viewer.getContents()).backdrop()
                : surface.figureOf(element);
    }

    /** The figure that shows the legend while its place under the drawing is out of sight. */
    public MarksFigure pinnedLegend() {
        return legend.figure();
    }

    @Override
    public void modelChanged() {
        typing.modelChanged();
        surface.zoom().stopFitting();
        surface.redraw(decoration);
    }

    @Override
    public void resultsChanged() {
        results = session.results();
        surface.showFindings(results);
        decorate();
    }

    @Override
    public void selectionChanged() {
        List<GraphicalEditPart> parts = session.selection().stream()
                .flatMap(element -> surface.partOf(element).stream())
                .toList();
        if (!parts.equals(viewer.getSelectedEditParts())) {
            withoutSelectionEvents(() -> viewer.setSelection(new StructuredSelection(parts)));
            parts.stream()
                    .findFirst()
                    .ifPresent(part -> surface.zoom().reveal(surface.focusOf((EObject) part.getModel())));
        }
    }

    @Override
    public void finishTyping() {
        typing.accept();
    }

    Typing typing() {
        return typing;
    }

    DiagramEdits edits() {
        return new DiagramEdits(surface);
    }

    Overlay overlay() {
        return overlay;
    }

    void setOverlay(Overlay chosen) {
        overlay = chosen;
        decorate();
    }

    boolean showsValues() {
        return showValues;
    }

    void setShowValues(boolean shown) {
        showValues = shown;
        decorate();
    }

    /** The listener runs when the tool, the overlay or the kind of label may have changed. */
    void onSettingsChange(Runnable listener) {
        settingsListeners.add(listener);
    }

    /** Updates the figures from the drawing, the zoom and the findings. */
    private void refresh() {
        // Removed parts deselect themselves, which must not change the session's selection.
        withoutSelectionEvents(viewer.getContents()::refresh);
    }

    private void decorate() {
        contributions.cancel();
        if (results.isPresent() && Layout.whyTooLarge(session.model()).isEmpty()) {
            decorateWith(results.get());
        } else {
            show(new Decoration(Map.of(), overlay, Map.of(), Optional.of("the analysis has not finished"), Map.of()));
        }
        settingsListeners.forEach(Runnable::run);
    }

    private void decorateWith(Snapshot snapshot) {
        ModelStudy study = snapshot.study();
        Decoration plain = Decoration.of(
                study.evaluation(),
                study.matrixAnalysis(),
                overlay,
                showValues || study.isScenario(),
                snapshot::original);
        if (overlay == Overlay.CONTRIBUTION && study.isScenario()) {
            contributions.start(() -> plain.withAmounts(contributionsIn(snapshot)), this::show, StatusLine::say);
        } else {
            show(plain);
        }
    }

    private void show(Decoration fresh) {
        boolean same = fresh.equals(decoration) || fresh.isPlain() && decoration.isPlain();
        decoration = fresh;
        if (same) {
            refresh();
        } else {
            surface.redraw(decoration);
        }
    }

    private void withoutSelectionEvents(Runnable update) {
        boolean before = ignoringSelection;
        ignoringSelection = true;
        try {
            update.run();
        } finally {
            ignoringSelection = before;
        }
    }

    private EditPart part(Object element) {
        if (element instanceof Stage stage) {
            return new StagePart(surface, typing, stage);
        }
        return element instanceof Arc arc ? new ArcPart(surface, arc) : new LifeCyclePart(surface, legend);
    }

    private static Quantity<Map<EObject, Double>> contributionsIn(Snapshot snapshot) {
        List<Arc> arcs = snapshot.study().model().getArcs();
        return Ltre.ofEachArc(snapshot.study())
                .map(shares -> IntStream.range(0, shares.size())
                        .boxed()
                        .collect(Collectors.toMap(arc -> snapshot.original(arcs.get(arc)), shares::get)));
    }
}
