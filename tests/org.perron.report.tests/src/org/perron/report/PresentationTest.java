package org.perron.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.perron.testing.Checks.assertContains;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.perron.analysis.Quantity;
import org.perron.io.sheet.TableCell;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.TimeUnit;
import org.perron.report.chart.Chart;
import org.perron.report.content.Block;
import org.perron.report.content.BlockPresentation;
import org.perron.report.format.Csv;
import org.perron.report.summary.Fact;
import org.perron.study.ChartData;
import org.perron.study.Estimate;
import org.perron.study.Medium;
import org.perron.study.Presentation;
import org.perron.study.Result;
import org.perron.study.StageColumn;
import org.perron.study.Studies;
import org.perron.study.TableBuilder;
import org.perron.study.engine.Computed;
import org.perron.study.engine.ModelStudy;
import org.perron.testing.Samples;

/** What a plug-in presents, as each output takes it. */
class PresentationTest {
    private static final DoubleFunction<String> PERCENT = share -> Math.round(100 * share) + "%";
    private static final double[] X = {0, 1, 2};

    private final ModelStudy study = ModelStudy.of(Studies.of(voles()));

    /** One step is two years. */
    private static LifeCycle voles() {
        LifeCycle model = Samples.model("ab", "a>b 0.5", "b=a 8");
        model.setTimeStep(2);
        model.setTimeUnit(TimeUnit.YEAR);
        return model;
    }

    private List<Block> blocks(Medium medium, Consumer<Presentation> presenter) {
        return BlockPresentation.of(new Computed("", presenter), study, medium);
    }

    private Result result(Consumer<Presentation> presenter) {
        return study.result(new Computed("", presenter));
    }

    /** The members before those that every result has, with single quotes. */
    private String json(Consumer<Presentation> presenter) {
        String whole = result(presenter).json().replace('"', '\'');
        return whole.substring(1, whole.indexOf(",'stages'"));
    }

    @Test
    void aNumberIsWrittenOnceForPeopleAndPrograms() {
        Consumer<Presentation> presenter = out -> {
            out.number("share", "Share", Quantity.of(0.123), PERCENT, "of all");
            out.duration("wait", "Wait", Quantity.of(3), "until then");
            out.interval("risk", "Risk", Quantity.of(new Estimate(0.1, 0.2, 0.4)), PERCENT, "90% limits");
            out.text("grade", "Grade", Quantity.undefined("none fits"), "");
            out.number(Presentation.NO_KEY, "Aside", Quantity.of(1.0), "");
        };
        assertEquals(
                "'share':0.123,'wait':3,'risk':{'low':0.1,'estimate':0.2,'high':0.4},'grade':null", json(presenter));
        List<Fact> facts = ((Block.Facts) blocks(Medium.PAGE, presenter).get(0)).facts();
        assertEquals(
                List.of("12% of all", "6 years until then", "20% 90% limits 10% to 40%", "undefined because none fits"),
                facts.stream()
                        .limit(4)
                        .map(fact -> fact.value() + " " + fact.meaning())
                        .toList());
        assertEquals("Aside", facts.get(4).label());
    }

    @Test
    void anUndefinedColumnGivesItsReason() {
        Consumer<Presentation> presenter = out -> out.byStage(
                "Stages",
                "",
                List.of(
                        new StageColumn("lost", "Lost", Quantity.of(new double[] {1, Double.NaN}), PERCENT),
                        new StageColumn("kept", "Kept", Quantity.of(new double[] {0.25, 0.75}), PERCENT)));
        assertEquals("'lost':null,'kept':[0.25,0.75]", json(presenter));
        List<Block> blocks = blocks(Medium.CSV, presenter);
        assertEquals(
                List.of("Stage,Kept", "a,0.25", "b,0.75"),
                Csv.table((Block.Table) blocks.get(0)).toList());
        assertEquals(new Block.Paragraph("Lost is undefined, because it is not a finite number."), blocks.get(1));
    }

    @Test
    void nestedObjectsHaveReasonsOnlyIfTheyHoldQuantities() {
        Consumer<Presentation> presenter = out -> {
            out.list("items", List.of(1.5), (value, item) -> item.number("value", "Value", Quantity.of(value), ""));
            out.json(json -> json.object(
                    "plain", members -> members.numbers("some", 1, Double.NaN).none("empty")));
            out.json(json -> json.object(
                    "lost", Quantity.<String>undefined("it is"), (text, members) -> members.text("a", text)));
        };
        assertEquals(
                "'items':[{'value':1.5,'undefined':{}}],'plain':{'some':[1.0,null],'empty':null},'lost':null",
                json(presenter));
        assertEquals(Quantity.undefined("it is"), result(presenter).number("lost.a"));
        assertEquals(Quantity.of(1.0), result(presenter).number("plain.some.0"));
        assertEquals(1, blocks(Medium.PAGE, presenter).size());
    }

    @Test
    void aKeyCannotBeUsedTwice() {
        assertThrows(
                IllegalArgumentException.class,
                () -> result(out -> out.json(json -> json.none("a").none("a"))));
        assertThrows(IllegalArgumentException.class, () -> result(out -> out.json(json -> json.none("notes"))));
        // An analysis without warnings may use their key.
        assertEquals("'warnings':2.0", json(out -> out.number("warnings", "", Quantity.of(2.0), "")));
    }

    @Test
    void conclusionsAndMethodsAreForReportsAlone() {
        Consumer<Presentation> presenter = out -> {
            out.headline("Risk 5%", "Of decline");
            out.warning("Few runs.");
            out.riskConclusion("The risk is 5%.");
            out.method("As in A (2000).", "A (2000) Title.");
        };
        Block.Headline headline = new Block.Headline("Risk 5%", "Of decline");
        Block warning = new Block.Warning("Few runs.");
        Block summary =
                new Block.Conclusions(Optional.of(headline), List.of("The risk is 5%."), List.of("Few runs."), true);
        Block method = new Block.Method("As in A (2000).", "A (2000) Title.");
        assertEquals(List.of(headline, warning), blocks(Medium.TERMINAL, presenter));
        assertEquals(List.of(warning, summary, method), blocks(Medium.REPORT, presenter));
        assertEquals(List.of(summary, method), blocks(Medium.BRIEF, presenter));
        assertEquals(List.of(warning), blocks(Medium.BRIEF, out -> out.warning("Few runs.")));
    }

    @Test
    void warningsLeadTheNotesOfTheJson() {
        Result result = result(out -> {
            out.note("Note.");
            out.remark("Remark.");
            out.warning("Warning.");
        });
        assertContains(result.json(), "\"warnings\":[\"Warning.\"]", "\"notes\":[\"Warning.\",\"Note.\"]");
    }

    @Test
    void aTableHasWordsAndNumbersAndSelectsArcs() {
        Consumer<TableBuilder> content = table -> {
            table.textColumns("Rate").numberColumns("Share");
            table.row().text("fertility").number(0.125, PERCENT).entry(0, 1);
            table.row().text("rest").text("none");
        };
        Block.Table table = (Block.Table)
                blocks(Medium.PAGE, out -> out.table("", "", content)).get(0);
        assertEquals(
                List.of("Rate,Share", "fertility,0.125", "rest,none"),
                Csv.table(table).toList());
        assertEquals(TableCell.number("none"), table.rows().get(1).get(1));
        assertEquals(List.of(List.of(1)), table.arcs());
        Consumer<TableBuilder> tooFewCells = content.andThen(TableBuilder::row);
        assertThrows(IllegalArgumentException.class, () -> blocks(Medium.PAGE, out -> out.table("", "", tooFewCells)));
    }

    @Test
    void eachKindOfChartIsDrawnOrSaysWhyNot() {
        ChartData.Axis axis = new ChartData.Axis("effort", X, 1);
        List<ChartData.Marker> markers = List.of(new ChartData.Marker("today", 1));
        List<ChartData.Band> bands = List.of(new ChartData.Band(X, new double[] {1, 2, 3}, Optional.empty()));
        List<ChartData> all = List.of(
                new ChartData.Lines("x", "y", List.of(new ChartData.Line("line", X, X)), markers, 200),
                new ChartData.Bands("x", "catch", ChartData.Scale.LINEAR, X, bands),
                new ChartData.Bars("share", List.of("a", "b", "c"), X, PERCENT),
                new ChartData.Contours(axis, axis, "z", new double[][] {X, X, X}, 0.5),
                new ChartData.Lines("x", "y", List.of()));
        Consumer<Presentation> presenter = out -> all.forEach(data -> out.chart("Title", "", Quantity.of(data)));
        List<Chart> charts = ((Block.Plots) blocks(Medium.PAGE, presenter).get(0)).charts();
        List<String> labels = List.of("today", "catch", "200%", "z = 0.5");
        for (int i = 0; i < labels.size(); i++) {
            assertContains(charts.get(i).picture(400, false).orElseThrow().svg(""), labels.get(i));
        }
        assertEquals(Optional.of("it has no points"), charts.get(4).whyUndefined());
        assertThrows(IllegalArgumentException.class, () -> new ChartData.Line("short", X, new double[1]));
    }
}
