package org.perron.model.text;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.perron.model.lifecycle.Arc;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.ManagementAction;
import org.perron.model.lifecycle.Named;
import org.perron.model.lifecycle.Stage;
import org.perron.model.rates.ArcKind;

/** Phrases about a model, in the user's own names. */
public final class Words {
    /** A longer list names this many and counts the rest. */
    private static final int MAX_LIST_LENGTH = 8;

    private static final int LONGEST_QUOTE = 400;

    private Words() {}

    /** The name, or a stand-in if the file gives none. */
    public static String name(Named element) {
        if (!element.getName().isBlank()) {
            return element.getName();
        }
        if (element instanceof Stage && element.eContainer() instanceof LifeCycle model) {
            return "stage " + (model.getStages().indexOf(element) + 1);
        }
        return element instanceof LifeCycle ? "Untitled life cycle" : "unnamed";
    }

    public static String quoted(Named element) {
        return quoted(name(element));
    }

    public static String quoted(String text) {
        boolean tooLong = text.length() > LONGEST_QUOTE;
        return "“" + (tooLong ? text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE / 2)) + "…" : text) + "”";
    }

    /** Such as: “pup”, “young” and “adult”. */
    public static String names(Collection<? extends Named> elements) {
        return list(elements.stream().map(Words::quoted).toList());
    }

    public static String list(List<String> items) {
        int count = items.size();
        if (count > MAX_LIST_LENGTH + 1) {
            return String.join(", ", items.subList(0, MAX_LIST_LENGTH)) + " and "
                    + Numbers.whole(count - MAX_LIST_LENGTH) + " more";
        }
        return count < 2
                ? String.join("", items)
                : String.join(", ", items.subList(0, count - 1)) + " and " + items.get(count - 1);
    }

    /** Such as "1 stage" or "3 stages". */
    public static String count(long count, String noun) {
        return amount(Numbers.whole(count), noun);
    }

    /** Such as "1 year" or "2.5 years". */
    public static String amount(String number, String noun) {
        return number + " " + noun + (number.equals("1") ? "" : "s");
    }

    /** Such as: the transition from “pup” to “young”. */
    public static String describe(Arc arc) {
        return describe(
                ArcKind.of(arc), name(arc.getSource()), name(arc.getTarget()), arc.getSource() == arc.getTarget());
    }

    public static String describe(ArcKind kind, String source, String target, boolean loop) {
        return "the " + kind.noun() + " from " + quoted(source) + " to " + (loop ? "itself" : quoted(target));
    }

    public static String capitalised(String text) {
        // A Greek symbol means something else as a capital.
        boolean latin = !text.isEmpty() && text.charAt(0) >= 'a' && text.charAt(0) <= 'z';
        return latin ? Character.toUpperCase(text.charAt(0)) + text.substring(1) : text;
    }

    /** Control characters in a name could otherwise drive the terminal. */
    public static String printable(String text) {
        String printable = text;
        for (int at = 0; at < text.length(); at++) {
            char character = text.charAt(at);
            if (Character.isISOControl(character) || character == '\u2028' || character == '\u2029') {
                printable = printable.replace(character, ' ');
            }
        }
        return printable;
    }

    /** A clause such as: the model has no parameter named “x”. It has “s” and “f”. */
    public static String lacks(String noun, String name, Collection<? extends Named> present) {
        return "the model has no " + noun + " named " + quoted(name) + ". It has "
                + (present.isEmpty() ? "none" : names(present));
    }

    /** Such as: removal of “adult”. */
    public static String describe(ManagementAction action) {
        return action.getKind().getLiteral() + " of " + quoted(action.getStage());
    }

    /** The anchor of a Markdown heading, by GitHub's rule. */
    public static String anchor(String heading) {
        return heading.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N} -]", "")
                .replace(' ', '-');
    }
}
