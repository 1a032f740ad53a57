package org.perron.wizards;

import java.util.stream.Stream;
import org.eclipse.ui.IWorkbenchWindow;
import org.perron.model.recipe.internal.RegisteredRecipe;
import org.perron.ui.CommandList;

/** A menu item for each builder. */
public final class BuilderItems extends CommandList {
    @Override
    protected Stream<Item> items(IWorkbenchWindow window) {
        return RegisteredRecipe.builders().stream()
                .map(recipe -> Item.push(WizardHandler.BUILD, recipe.title() + "…", recipe.id()));
    }
}
