package org.perron.editor.canvas;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.perron.diagram.content.Overlay;
import org.perron.model.lifecycle.Scenario;
import org.perron.model.text.Words;
import org.perron.ui.Controls;
import org.perron.ui.Icon;
import org.perron.ui.session.ModelSession;
import org.perron.ui.session.ScenarioNames;

/** The strip above the canvas: tools, layout, zoom, and what the diagram shows. In a narrow window it hides the names of the tools, and wraps only if that is not enough. */
public final class DiagramToolBar {
    private static final int OVERLAY_WIDTH = 170;
    private static final int SCENARIO_WIDTH = 176;

    private DiagramToolBar() {}

    public static void fill(Composite strip, Diagram diagram) {
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(strip);
        RowLayoutFactory.fillDefaults().center(true).spacing(4).margins(4, 2).applyTo(strip);
        Map<DrawingTool, ToolItem> tools = new EnumMap<>(DrawingTool.class);
        ToolBar drawing = new ToolBar(strip, SWT.FLAT | SWT.RIGHT);
        for (DrawingTool tool : DrawingTool.values()) {
            ToolItem item = item(drawing, SWT.CHECK, tool.icon(), tool.hint(), () -> {
                diagram.canvas().setFocus();
                diagram.tools().choose(tool);
            });
            item.setText(tool.title());
            tools.put(tool, item);
        }
        ToolBar view = new ToolBar(strip, SWT.FLAT);
        item(view, SWT.PUSH, Icon.ARRANGE, "Lay out automatically", diagram.edits()::arrange);
        item(view, SWT.PUSH, Icon.ZOOM_OUT, "Zoom out", diagram.surface().zoom()::out);
        item(view, SWT.PUSH, Icon.ZOOM_IN, "Zoom in", diagram.surface().zoom()::in);
        item(view, SWT.PUSH, Icon.ZOOM_FIT, "Fit to window", diagram.surface().zoom()::fit);
        Combo overlay = Controls.choice(strip, List.of(Overlay.values()), Overlay::title, diagram::setOverlay);
        overlay.setLayoutData(new RowData(OVERLAY_WIDTH, SWT.DEFAULT));
        // A tool tip would cover the first entries of the open list.
        Controls.setAccessibleName(overlay, () -> "Choose a result to show on the diagram");
        Button values = new Button(strip, SWT.CHECK);
        values.setText("Values");
        values.setToolTipText("Show the value of each rate instead of its formula");
        values.addListener(SWT.Selection, event -> diagram.setShowValues(values.getSelection()));
        Combo scenarios = new Combo(strip, SWT.READ_ONLY);
        scenarios.setToolTipText("Choose the scenario to show. Rates that you type are stored in that scenario");
        scenarios.setLayoutData(new RowData(SCENARIO_WIDTH, SWT.DEFAULT));
        scenarios.addListener(SWT.Selection, event -> chooseScenario(diagram.session(), scenarios.getSelectionIndex()));
        Runnable update = () -> {
            showScenarios(scenarios, diagram.session());
            tools.forEach(
                    (tool, item) -> item.setSelection(tool == diagram.tools().current()));
            overlay.select(diagram.overlay().ordinal());
            // A formula looks the same in every scenario, so those are shown by their values.
            values.setEnabled(diagram.session().scenario().isEmpty());
            values.setSelection(diagram.showsValues() || !values.getEnabled());
        };
        diagram.onSettingsChange(update);
        strip.getParent().addListener(SWT.Resize, event -> showToolNamesIfTheyFit(strip, tools));
        update.run();
    }

    /** The first item is the model itself. */
    private static void chooseScenario(ModelSession session, int item) {
        List<Scenario> all = session.model().getScenarios();
        session.showScenario(item > 0 && item <= all.size() ? Optional.of(all.get(item - 1)) : Optional.empty());
    }

    private static void showScenarios(Combo list, ModelSession session) {
        List<Scenario> all = session.model().getScenarios();
        String[] names = Stream.concat(
                        Stream.of(ScenarioNames.base(session.model())),
                        all.stream().limit(Controls.MAX_LIST_LENGTH).map(Words::name))
                .toArray(String[]::new);
        if (!Arrays.equals(names, list.getItems())) {
            list.setItems(names);
            list.setVisible(!all.isEmpty());
            ((RowData) list.getLayoutData()).exclude = all.isEmpty();
            list.requestLayout();
        }
        list.select(session.scenario().map(all::indexOf).orElse(-1) + 1);
    }

    private static ToolItem item(ToolBar bar, int style, Icon icon, String toolTip, Runnable action) {
        ToolItem item = new ToolItem(bar, style);
        item.setImage(icon.image());
        item.setToolTipText(toolTip);
        item.addListener(SWT.Selection, event -> action.run());
        return item;
    }

    private static void showToolNamesIfTheyFit(Composite strip, Map<DrawingTool, ToolItem> tools) {
        tools.forEach((tool, item) -> item.setText(tool.title()));
        if (strip.computeSize(SWT.DEFAULT, SWT.DEFAULT, true).x
                > strip.getParent().getSize().x) {
            tools.values().forEach(item -> item.setText(""));
        }
        strip.layout(true);
    }
}
