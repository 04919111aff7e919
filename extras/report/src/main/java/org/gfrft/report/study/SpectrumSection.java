package org.gfrft.report.study;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gfrft.report.chart.Axis;
import org.gfrft.report.chart.Lines;
import org.gfrft.report.chart.Series;
import org.gfrft.report.chart.Series.LineStyle;
import org.gfrft.report.chart.Series.Shape;
import org.gfrft.report.page.Figures;
import org.gfrft.report.page.Section;
import org.gfrft.report.page.Section.Panel;

/** A signal's spectrum at order 1 and at its best order. */
record SpectrumSection(ReportData data) {
  Section section() {
    return Section.choice(
        "Spectrum",
        "Under a linear prior, an order helps when it gathers the signal's energy into fewer"
            + " components, so that K samples miss less. A sparse prior gains by coherence instead.",
        Example.CHOOSER,
        data.examples().stream().map(this::panel).toList());
  }

  private Panel panel(Example example) {
    double[] atOne = magnitudes(example, 0);
    double[] atBest = magnitudes(example, 1);
    double top = DoubleStream.concat(Arrays.stream(atOne), Arrays.stream(atBest)).max().orElse(0);
    Axis axis = Axis.of("magnitude").upTo(top > 0 ? top : 1);
    String best = "the best order (" + Figures.order(example.order()) + ")";
    Lines energy =
        Lines.of(
            "Energy in the largest components",
            "components",
            IntStream.rangeClosed(1, atOne.length).asDoubleStream().toArray(),
            Axis.of("share (%)").upTo(100),
            List.of(
                Series.of("order 1", LineStyle.line(0, 0), gathered(atOne)),
                Series.of(best, LineStyle.line(1, 1), gathered(atBest))));
    return new Panel(
        example.label(),
        example.caption(data),
        List.of(
            List.of(spectrum("order 1", 0, atOne, axis), spectrum(best, 1, atBest, axis), energy)));
  }

  private double[] magnitudes(Example example, int row) {
    return Arrays.stream(Objects.requireNonNull(data.spectra().get(example)).row(row))
        .map(Math::abs)
        .toArray();
  }

  private static Lines spectrum(String name, int colour, double[] magnitudes, Axis axis) {
    return Lines.of(
        "Spectrum at " + name,
        "component",
        IntStream.range(0, magnitudes.length).asDoubleStream().toArray(),
        axis,
        List.of(Series.of(name, new LineStyle(colour, 0, Shape.STEPS), magnitudes)));
  }

  /** Returns the percentage of the energy in the largest component, the largest two, and so on. */
  private static double[] gathered(double[] magnitudes) {
    double[] sums = Arrays.stream(magnitudes).map(m -> -m * m).sorted().toArray();
    for (int i = 1; i < sums.length; i++) {
      sums[i] += sums[i - 1];
    }
    double total = sums[sums.length - 1];
    return Arrays.stream(sums).map(sum -> total == 0 ? 100 : 100 * (sum / total)).toArray();
  }
}
