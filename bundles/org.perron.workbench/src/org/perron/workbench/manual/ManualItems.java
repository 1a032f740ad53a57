package org.perron.workbench.manual;

import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.ui.IWorkbenchWindow;
import org.perron.ui.CommandList;

/** A menu item for each page in one group of the manual. In plugin.xml, the group's title follows the class name. */
public final class ManualItems extends CommandList implements IExecutableExtension {
    private String groupTitle;

    @Override
    public void setInitializationData(IConfigurationElement element, String attribute, Object data) {
        groupTitle = (String) data;
    }

    @Override
    protected Stream<Item> items(IWorkbenchWindow window) {
        return Contents.groups().stream()
                .filter(group -> group.title().equals(groupTitle))
                .flatMap(group -> group.children().stream())
                .map(page -> Item.push("org.perron.workbench.manual", page.title(), page.link()));
    }
}
