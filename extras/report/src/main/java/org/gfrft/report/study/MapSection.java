package org.gfrft.report.study;

import java.util.List;
import java.util.stream.IntStream;
import org.gfrft.report.chart.NodeMap;
import org.gfrft.report.chart.NodeMap.Ramp;
import org.gfrft.report.chart.NodeMap.Scale;
import org.gfrft.report.chart.Values;
import org.gfrft.report.layout.Drawing;
import org.gfrft.report.page.Precision;
import org.gfrft.report.page.Section;
import org.gfrft.report.page.Section.Panel;

/** The paper's five node maps. */
record MapSection(ReportData data, Drawing drawing) {
  Section section() {
    return Section.choice(
        "Node maps",
        "The input is the signal after normalising"
            + (data.run().setup().isNoisy()
                ? ", without the noise; the rest show the first trial. "
                : ". ")
            + "Errors are absolute. The improvement is the error at order 1 less that at the best"
            + " order: blue where that order helps, red where it harms. "
            + drawing.description(),
        Example.CHOOSER,
        data.examples().stream().map(this::panel).toList());
  }

  private Panel panel(Example example) {
    double[] truth = data.comparison().signals().row(example.signal());
    double[] atOne = example.method().estimate(example.signal(), 1);
    double[] atBest =
        example.order() == 1 ? atOne : example.method().estimate(example.signal(), example.order());
    double[] errorAtOne = drawing.atPoints(errors(truth, atOne));
    double[] errorAtBest = drawing.atPoints(errors(truth, atBest));
    double[] improvement =
        IntStream.range(0, drawing.size())
            .mapToDouble(n -> errorAtOne[n] - errorAtBest[n])
            .toArray();
    Values input = Values.of(drawing.atPoints(truth));
    Values output = Values.of(drawing.atPoints(atBest));
    Scale levels = Scale.over(Ramp.LEVEL, input, output);
    Scale errors = Scale.over(Ramp.AMOUNT, Values.of(errorAtOne), Values.of(errorAtBest));
    return new Panel(
        example.label(),
        example.caption(data),
        List.of(
            List.of(
                new NodeMap("Input", input, levels),
                new NodeMap("Reconstruction (" + example.orderName() + ")", output, levels)),
            List.of(
                new NodeMap("GFT error (order 1)", Values.of(errorAtOne), errors),
                new NodeMap(
                    "Fractional error (" + example.orderName() + ")",
                    Values.of(errorAtBest),
                    errors),
                NodeMap.of("Improvement", Ramp.DIVERGING, improvement))));
  }

  /** Rounding is shown as zero: a colour scale would blow it up into a pattern. */
  private double[] errors(double[] truth, double[] estimate) {
    Precision precision = data.first().precision();
    return IntStream.range(0, truth.length)
        .mapToDouble(node -> Math.abs(truth[node] - estimate[node]))
        .map(error -> precision.isExact(20 * Math.log10(error)) ? 0 : error)
        .toArray();
  }
}
