package org.perron.model.formula;

/** A name in a formula, whose value comes from the model or the population. */
public sealed interface Symbol {
    /** A parameter. */
    record ParameterValue(String name) implements Symbol {
        @Override
        public String text() {
            return Lexer.isPlainName(name) && !Lexer.isReserved(name) ? name : Lexer.quote(name);
        }
    }

    /** The number of individuals in a stage. */
    record Abundance(String stage) implements Symbol {
        @Override
        public String text() {
            return "n(" + (Lexer.isPlainStageName(stage) ? stage : Lexer.quote(stage)) + ")";
        }
    }

    /** The number of individuals in all stages. */
    record Total() implements Symbol {
        @Override
        public String text() {
            return "N";
        }
    }

    /** The number of steps since the start. */
    record Time() implements Symbol {
        @Override
        public String text() {
            return "t";
        }
    }

    /** How it is written in a formula. */
    String text();
}
