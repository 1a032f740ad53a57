package org.perron.study.builtin.scenarios;

import java.util.List;
import java.util.stream.Collectors;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.Matrix;
import org.perron.analysis.perturbation.ExactLtre;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;
import org.perron.study.JsonBuilder;
import org.perron.study.Presentation;
import org.perron.study.TableBuilder;
import org.perron.study.builtin.Values;

/** What all designs of life table response experiment share: the names of entries, and the exact split. */
record LtreTables(List<String> stages) {
    /** A table has the largest terms, and the JSON all. */
    static final int MAX_LISTED = 12;

    void presentExact(Quantity<ExactLtre> found, Presentation out) {
        out.valueOrReason("The exact decomposition", found).ifPresent(ltre -> {
            String caption = "Main effects and interactions, which add up to " + Numbers.brief(ltre.total());
            out.table("Exact LTRE", caption, table -> addTerms(ltre, table));
        });
    }

    private void addTerms(ExactLtre ltre, TableBuilder table) {
        List<ExactLtre.Term> terms = ltre.terms();
        table.numberColumns("Effect").textColumns("Entries");
        for (ExactLtre.Term term : Values.first(MAX_LISTED, terms)) {
            String entries = term.entries().stream().map(this::label).collect(Collectors.joining(" with "));
            table.row().number(term.effect(), Numbers::rough).text(entries);
            term.entries().forEach(entry -> table.entry(entry.row(), entry.column()));
        }
        if (terms.size() > MAX_LISTED) {
            double smaller = terms.stream()
                    .skip(MAX_LISTED)
                    .mapToDouble(ExactLtre.Term::effect)
                    .sum();
            table.row().number(smaller, Numbers::rough).text(Words.count(terms.size() - MAX_LISTED, "smaller term"));
        }
        if (ltre.rest() != 0) {
            table.row()
                    .number(ltre.rest(), Numbers::rough)
                    .text("interactions above order " + ltre.sumByOrder().size());
        }
    }

    void addExact(ExactLtre ltre, JsonBuilder json) {
        json.number("total", ltre.total())
                .numbers("sumByOrder", Values.array(ltre.sumByOrder()))
                .number("rest", ltre.rest());
        json.list(
                "terms",
                ltre.terms(),
                (term, item) ->
                        item.list("entries", term.entries(), this::addEntry).number("effect", term.effect()));
    }

    void addEntry(Matrix.Place entry, JsonBuilder json) {
        json.text("from", stages.get(entry.column())).text("to", stages.get(entry.row()));
    }

    String label(Matrix.Place entry) {
        return stages.get(entry.column()) + " → " + stages.get(entry.row());
    }
}
