package org.perron.report.chart;

import java.util.List;
import java.util.function.Function;
import org.jfree.chart.JFreeChart;
import org.perron.analysis.Quantity;
import org.perron.analysis.eigen.Eigenanalysis;
import org.perron.analysis.matrix.Detail;
import org.perron.analysis.matrix.Projection;
import org.perron.model.text.Numbers;
import org.perron.study.engine.ModelStudy;

/** The charts of a study. */
public final class Charts {
    private static final int SQUARE_HEIGHT = 280;

    private Charts() {}

    public static Chart stableStage(ModelStudy study) {
        return StageChart.chart(
                "Stable stage distribution",
                "Stable stage distribution: the share of each stage in the long run.",
                study.stageNames(),
                study.matrixAnalysis().flatMap(analysis -> analysis.eigen().stableStage()),
                "Share of the population",
                share -> Numbers.percent(share, 3));
    }

    public static Chart reproductiveValue(ModelStudy study) {
        return StageChart.chart(
                "Reproductive value",
                "Reproductive value: the relative contribution of one individual to future population size.",
                study.stageNames(),
                study.matrixAnalysis().flatMap(analysis -> analysis.eigen().reproductiveValue()),
                "Reproductive value",
                value -> Numbers.rounded(value, 3));
    }

    public static Chart eigenvalues(ModelStudy study) {
        return new Chart(
                "Eigenvalues",
                "The eigenvalues in the complex plane. The stage structure converges slowly if other eigenvalues lie close to the circle through λ.",
                SQUARE_HEIGHT,
                study.matrixAnalysis().flatMap(analysis -> spectrum(analysis.eigen())));
    }

    private static Quantity<Function<ChartStyle, JFreeChart>> spectrum(Eigenanalysis eigen) {
        return eigen.eigenvalues().map(values -> style -> EigenvalueChart.of(eigen.lambda(), values, style));
    }

    public static Chart projection(ModelStudy study, Quantity<Projection> projection, ProjectionScale scale) {
        List<String> stages = study.stageNames();
        String caption = switch (scale) {
            case COUNTS -> "The number of individuals through time.";
            case LOGARITHMIC ->
                "The number of individuals through time, on a log scale. Constant growth appears as a straight line.";
            case PROPORTIONS -> "The share of each stage through time.";
        };
        return new Chart(
                "Projection",
                ChartStyle.hasColoursFor(stages.size()) ? caption : caption + " Later stages have stronger lines.",
                SQUARE_HEIGHT + 30,
                projection
                        .flatMap(run -> stages.size() > Detail.LARGE
                                ? Quantity.undefined("there are too many stages to draw")
                                : scale.plottable(run))
                        .map(run -> style -> ProjectionChart.of(stages, run, study.timescale(), scale, style)));
    }
}
