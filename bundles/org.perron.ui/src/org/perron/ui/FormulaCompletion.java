package org.perron.ui;

import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jface.fieldassist.ContentProposal;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.jface.fieldassist.IContentProposalListener;
import org.eclipse.jface.fieldassist.TextContentAdapter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.perron.model.formula.Symbol;
import org.perron.model.lifecycle.LifeCycle;

/** Offers the names that a formula can use, as one is typed. The first offer is always what was typed, so Enter never changes it. */
public final class FormulaCompletion {
    private static final int MAX_OFFERS = 12;
    private static final Pattern NAME_BEFORE_CARET =
            Pattern.compile("(?<![\\p{L}\\p{N}_.\"])[\\p{L}_][\\p{L}\\p{N}_]*$");
    private static final List<Offer> BUILT_IN = List.of(
            new Offer("N", "total population size"),
            new Offer("t", "time steps since the start"),
            new Offer("exp(", "exponential function"),
            new Offer("log(", "natural logarithm"),
            new Offer("sqrt(", "square root"),
            new Offer("min(", "smaller of two values"),
            new Offer("max(", "larger of two values"));

    /** A name as a formula writes it, and what it stands for. */
    private record Offer(String text, String meaning) {}

    private FormulaCompletion() {}

    public static void install(Text field, Supplier<LifeCycle> model) {
        ContentProposalAdapter adapter = new ContentProposalAdapter(
                field, new TextContentAdapter(), (typed, caret) -> proposals(model.get(), typed, caret), null, null);
        adapter.setProposalAcceptanceStyle(ContentProposalAdapter.PROPOSAL_IGNORE);
        adapter.setPopupSize(new Point(340, 6 * field.computeSize(SWT.DEFAULT, SWT.DEFAULT).y));
        adapter.addContentProposalListener((IContentProposalListener) chosen -> {
            if (chosen instanceof AsTyped) {
                field.getDisplay().asyncExec(() -> {
                    if (!field.isDisposed()) {
                        field.notifyListeners(SWT.DefaultSelection, new Event());
                    }
                });
            } else {
                field.setText(chosen.getContent());
                field.setSelection(chosen.getCursorPosition());
            }
        });
        field.setData(ContentProposalAdapter.class.getName(), adapter);
    }

    /** While the list of names is open, it handles Escape, Tab and the loss of the focus. */
    public static boolean isOffering(Control field) {
        return !field.isDisposed()
                && field.getData(ContentProposalAdapter.class.getName()) instanceof ContentProposalAdapter adapter
                && adapter.isProposalPopupOpen();
    }

    /** Empty unless the name before the caret can be completed. */
    public static IContentProposal[] proposals(LifeCycle model, String typed, int caret) {
        Matcher name = NAME_BEFORE_CARET.matcher(typed.substring(0, caret));
        if (!name.find()) {
            return new IContentProposal[0];
        }
        String start = name.group();
        List<IContentProposal> found = offers(model)
                .filter(offer -> !offer.text().equals(start)
                        && offer.text()
                                .regionMatches(true, offer.text().startsWith("\"") ? 1 : 0, start, 0, start.length()))
                .limit(MAX_OFFERS)
                .<IContentProposal>map(offer -> new ContentProposal(
                        typed.substring(0, name.start()) + offer.text() + typed.substring(caret),
                        offer.text() + "    " + offer.meaning(),
                        null,
                        name.start() + offer.text().length()))
                .toList();
        return found.isEmpty()
                ? new IContentProposal[0]
                : Stream.concat(Stream.of(new AsTyped(typed, start, caret)), found.stream())
                        .toArray(IContentProposal[]::new);
    }

    private static Stream<Offer> offers(LifeCycle model) {
        Stream<Offer> parameters = model.getParameters().stream()
                .map(parameter ->
                        new Offer(new Symbol.ParameterValue(parameter.getName()).text(), "= " + parameter.getValue()));
        Stream<Offer> stages = model.getStages().stream()
                .map(stage ->
                        new Offer(new Symbol.Abundance(stage.getName()).text(), "number of individuals in this stage"));
        return Stream.concat(Stream.concat(parameters, BUILT_IN.stream()), stages);
    }

    /** Choosing it enters the formula, as Enter would without the list. The list may lag behind the typing, so it sets no text. */
    private static final class AsTyped extends ContentProposal {
        AsTyped(String formula, String name, int caret) {
            super(formula, name + "    as typed", null, caret);
        }
    }
}
