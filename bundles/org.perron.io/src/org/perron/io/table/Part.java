package org.perron.io.table;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.perron.model.rates.ArcKind;

/** The matrices of A = U + F + C. */
public enum Part {
    A,
    U,
    F,
    C;

    public static Part of(ArcKind kind) {
        return values()[kind.ordinal() + 1];
    }

    /** From a label such as "U", "matF" or "Matrix A". T is another name for U. */
    public static Optional<Part> named(String label) {
        String key = label.toUpperCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]", "")
                .replaceFirst("^MAT(RIX)?(?=.)|(?<=.)MAT(RIX)?$", "")
                .replaceFirst("^T$", "U");
        return Stream.of(values()).filter(part -> part.name().equals(key)).findFirst();
    }

    /** Also from a name such as newt_U, Tmat, survival or fec. */
    public static Optional<Part> suggestedBy(String name) {
        return named(name)
                .or(() -> Stream.of(U, F, C)
                        .filter(part -> name.matches(part.usualNames()))
                        .findFirst());
    }

    /** For a message. */
    public String meaning() {
        return switch (this) {
            case A -> "the projection matrix";
            case U -> "transitions";
            case F -> "fertility";
            case C -> "clonal fertility";
        };
    }

    private String usualNames() {
        String suffix = "(?i:[._]?mat(rix)?|[._0-9].*)?";
        return switch (this) {
            case U -> "(?i:.*(surv|trans|growth).*)|(.*[._a-z])?[UTP]" + suffix;
            case F -> "(?i:.*(fec|fert|repro).*)|(.*[._a-z])?[FR]" + suffix;
            default -> "(?i:.*clon.*)|(.*[._a-z])?C" + suffix;
        };
    }
}
