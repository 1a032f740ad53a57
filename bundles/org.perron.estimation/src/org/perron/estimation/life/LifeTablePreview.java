package org.perron.estimation.life;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.perron.analysis.Quantity;
import org.perron.analysis.matrix.VitalRates;
import org.perron.estimation.RecipePreview;
import org.perron.io.sheet.TableCell;
import org.perron.model.build.Timing;
import org.perron.model.input.InputValues;
import org.perron.model.lifecycle.Census;
import org.perron.model.text.Numbers;
import org.perron.report.chart.Curves;
import org.perron.report.content.Block;
import org.perron.study.engine.ModelStudy;

/** One life table under each timing, side by side. */
public final class LifeTablePreview implements RecipePreview {
    @Override
    public boolean comesFirst() {
        return true;
    }

    @Override
    public List<Block> details(ModelStudy estimated, InputValues values) {
        Censuses censuses = Censuses.of(values);
        List<Timing> timings = List.copyOf(censuses.rates().keySet());
        int classes = censuses.rates().values().stream()
                .mapToInt(rates -> rates.fold(found -> found.projection().size(), reason -> 0))
                .max()
                .orElse(0);
        List<List<TableCell>> rows = new ArrayList<>();
        rows.add(row("λ", timings, timing -> censuses.lambda(timing).fold(Numbers::growthRate, reason -> "undefined")));
        for (String symbol : List.of("F", "P")) {
            for (int i = 0; i < classes; i++) {
                int age = i;
                rows.add(row(
                        symbol + (age + 1),
                        timings,
                        timing -> rate(censuses.rates().get(timing), symbol, age)));
            }
        }
        List<TableCell> headings =
                row("", timings, timing -> timing.census() == Census.UNSPECIFIED ? "fraction" : timing.title());
        String caption = "Leslie matrix entries for each census timing: fertility F (first row) and survival P"
                + " (below the diagonal)";
        return List.of(
                new Block.Table("Census timings", caption, headings, rows),
                new Block.Plots(List.of(Curves.survivorship(censuses.table()))));
    }

    private static String rate(Quantity<VitalRates> rates, String symbol, int age) {
        return rates.flatMap(symbol.equals("F") ? VitalRates::reproduction : VitalRates::survival)
                .fold(part -> age < part.size() ? Numbers.readable(part.columnSum(age)) : "", reason -> "");
    }

    private static List<TableCell> row(String first, List<Timing> timings, Function<Timing, String> text) {
        return Stream.concat(
                        Stream.of(TableCell.words(first)),
                        timings.stream().map(text).map(TableCell::number))
                .toList();
    }
}
