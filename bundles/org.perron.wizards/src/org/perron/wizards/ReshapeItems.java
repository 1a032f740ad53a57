package org.perron.wizards;

import java.util.stream.Stream;
import org.eclipse.ui.IWorkbenchWindow;
import org.perron.model.recipe.internal.RegisteredRecipe;
import org.perron.ui.CommandList;

/** A menu item for each reshape. */
public final class ReshapeItems extends CommandList {
    @Override
    protected Stream<Item> items(IWorkbenchWindow window) {
        return RegisteredRecipe.reshapes().stream()
                .filter(recipe -> !recipe.isInSimulationView())
                .map(recipe -> Item.push(WizardHandler.RESHAPE, recipe.title() + "…", recipe.id()));
    }
}
