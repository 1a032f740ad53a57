package org.perron.editor.canvas;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.menus.CommandContributionItem;
import org.perron.diagram.content.Overlay;
import org.perron.model.lifecycle.Stage;
import org.perron.model.rates.ArcKind;
import org.perron.model.text.Words;
import org.perron.ui.CommandList;

/** The items of one {@link DiagramCommand} that has a state or takes a value. Its name follows the class in {@code plugin.xml}. */
public final class DiagramChoices extends CommandList implements IExecutableExtension {
    private DiagramCommand command;

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        command = DiagramCommand.valueOf(data.toString());
    }

    @Override
    protected Stream<Item> items(IWorkbenchWindow window) {
        Diagram diagram = Adapters.adapt(window.getActivePage().getActiveEditor(), Diagram.class);
        if (diagram == null) {
            return Stream.empty();
        }
        List<Stage> stages = diagram.session().model().getStages();
        return switch (command) {
            case SNAP -> Stream.of(checkable(diagram, "S&nap to Grid and Stages", ""));
            case SHOW_VALUES -> Stream.of(checkable(diagram, "S&how Values Instead of Formulas", ""));
            case SET_OVERLAY ->
                Stream.of(Overlay.values()).map(overlay -> checkable(diagram, overlay.title(), overlay.name()));
            case SET_KIND ->
                Stream.of(ArcKind.values())
                        .map(kind -> checkable(diagram, Words.capitalised(kind.noun()), kind.name()));
            default ->
                IntStream.range(0, stages.size())
                        .mapToObj(i -> Item.push(command.id(), Words.name(stages.get(i)), Integer.toString(i)));
        };
    }

    /** An item with a value is one of several alternatives. */
    private Item checkable(Diagram diagram, String label, String value) {
        int style = value.isEmpty() ? CommandContributionItem.STYLE_CHECK : CommandContributionItem.STYLE_RADIO;
        return new Item(command.id(), label, value, style, command.isChecked(diagram, value));
    }
}
