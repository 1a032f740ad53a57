package org.perron.views.simulation;

import java.util.regex.Pattern;

/** The ways to say when a removal or release takes place, and their text in an {@link ActionRule}. */
enum Timing {
    ALWAYS(""),
    PERIOD("at 1-10"),
    INTERVAL("every 2"),
    LISTED("at 1, 3, 5");

    private static final Pattern ONE_PERIOD = Pattern.compile("at\\s+([0-9]+)\\s*(?:([-–])\\s*([0-9]*))?");

    private final String firstText;

    Timing(String firstText) {
        this.firstText = firstText;
    }

    static Timing of(String text) {
        if (text.isEmpty()) {
            return ALWAYS;
        }
        if (text.startsWith("every")) {
            return INTERVAL;
        }
        return ONE_PERIOD.matcher(text).matches() ? PERIOD : LISTED;
    }

    /** The timing that a rule starts with when this is chosen. */
    String firstText() {
        return firstText;
    }

    /** @param step such as "year" */
    String title(String step) {
        return switch (this) {
            case ALWAYS -> "Every " + step;
            case PERIOD -> "For a period";
            case INTERVAL -> "At intervals";
            case LISTED -> "In listed " + step + "s";
        };
    }

    /** The interval, or the list of steps. */
    static String numbers(String text) {
        return text.replaceFirst("^(every|at)\\s+", "");
    }

    static String firstStep(String period) {
        return ONE_PERIOD.matcher(period).replaceFirst("$1");
    }

    /** Empty if the period lasts to the end. */
    static String lastStep(String period) {
        boolean oneStep = numbers(period).equals(firstStep(period));
        return oneStep ? firstStep(period) : ONE_PERIOD.matcher(period).replaceFirst("$3");
    }

    static String period(String first, String last) {
        return "at " + first + (last.equals(first) ? "" : "-" + last);
    }
}
