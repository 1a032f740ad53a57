package org.perron.model.formula;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.perron.analysis.stochastic.StepVariables;

/** The syntax tree of a formula. */
sealed interface Expression {
    Dual evaluate(Function<Symbol, Dual> scope) throws FormulaException;

    /** @param workRow the first that it may use. Those before it hold results that are still needed */
    StepVariables.Function compile(ToIntFunction<Symbol> placeOf, int workRow);

    /** A number as written. */
    record Literal(double value) implements Expression {
        @Override
        public Dual evaluate(Function<Symbol, Dual> scope) {
            return Dual.constant(value);
        }

        @Override
        public StepVariables.Function compile(ToIntFunction<Symbol> placeOf, int workRow) {
            return StepVariables.constant(value, workRow);
        }
    }

    /** A use of a symbol. */
    record Variable(Symbol symbol) implements Expression {
        @Override
        public Dual evaluate(Function<Symbol, Dual> scope) {
            return scope.apply(symbol);
        }

        @Override
        public StepVariables.Function compile(ToIntFunction<Symbol> placeOf, int workRow) {
            int place = placeOf.applyAsInt(symbol);
            return variables -> variables.row(place);
        }
    }

    /** An operation on one or two operands, and where in the text it stands. */
    record Application(Operation operation, List<Expression> operands, int offset) implements Expression {
        @Override
        public Dual evaluate(Function<Symbol, Dual> scope) throws FormulaException {
            Dual first = operands.get(0).evaluate(scope);
            Dual second = operation.isUnary() ? first : operands.get(1).evaluate(scope);
            Dual result = operation.apply(first, second);
            if (!Double.isFinite(result.value())) {
                throw new FormulaException(operation.failure(first.value(), second.value()), offset);
            }
            return result;
        }

        @Override
        public StepVariables.Function compile(ToIntFunction<Symbol> placeOf, int workRow) {
            StepVariables.Function first = operands.get(0).compile(placeOf, workRow);
            StepVariables.Function second =
                    operation.isUnary() ? first : operands.get(1).compile(placeOf, workRow + 1);
            return variables -> {
                double[] x = first.of(variables);
                double[] y = operation.isUnary() ? x : second.of(variables);
                double[] values = variables.workRow(workRow);
                operation.apply(x, y, values, variables.range());
                return values;
            };
        }
    }
}
