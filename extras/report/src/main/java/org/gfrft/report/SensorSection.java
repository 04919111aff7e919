package org.gfrft.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.core.FilledTable;
import org.gfrft.io.SignalTable;
import org.gfrft.report.chart.BandedSeries;
import org.gfrft.report.chart.Values;
import org.gfrft.report.page.Section;
import org.gfrft.report.page.Section.Panel;
import org.gfrft.report.render.PlainText;

/** Each sensor's series with its band. Of a long table it has the stretch with the most gaps. */
final class SensorSection {
  private static final int MOST_CELLS = 1_000_000;
  private static final int MOST_ROWS = 20_000;
  private static final int MOST_SENSORS = 1000;

  /** So many deviations to either side make a 90% band. */
  private static final double BAND = 1.645;

  private final FilledTable filled;
  private final SignalTable table;
  private final Matrix lower;
  private final Matrix upper;
  private final int[] rows;

  SensorSection(FilledTable filled, SignalTable table) {
    this.filled = filled;
    this.table = table;
    lower = filled.lower();
    upper = filled.upper();
    Matrix readings = filled.readings();
    rows =
        stretch(
            readings, Math.min(MOST_ROWS, MOST_CELLS / Math.min(MOST_SENSORS, readings.columns())));
  }

  /** Returns the run of at most so many rows that holds the most gaps. */
  static int[] stretch(Matrix readings, int most) {
    int length = Math.min(most, readings.rows());
    long[] before = new long[readings.rows() + 1];
    for (int row = 0; row < readings.rows(); row++) {
      before[row + 1] = before[row] + gaps(readings.row(row));
    }
    int first =
        IntStream.rangeClosed(0, readings.rows() - length)
            .boxed()
            .min(Comparator.comparingLong(row -> before[row] - before[row + length]))
            .orElseThrow();
    return IntStream.range(first, first + length).toArray();
  }

  static long gaps(double[] readings) {
    return Arrays.stream(readings).filter(Double::isNaN).count();
  }

  List<String> rowNames() {
    return Arrays.stream(rows).mapToObj(this::rowName).toList();
  }

  private String rowName(int row) {
    String labels = String.join(" ", table.labels().get(row));
    return labels.isBlank() ? "row " + table.rowNumbers().get(row) : labels;
  }

  Section section(List<String> ids) {
    int all = filled.readings().rows();
    List<int[]> gaps = IntStream.range(0, ids.size()).mapToObj(this::gapsOf).toList();
    return Section.choice(
        "Series",
        "Sensors with the most gaps come first. Drag the slider to see other rows."
            + (ids.size() > MOST_SENSORS ? " The menu has the first " + MOST_SENSORS + "." : "")
            + (rows.length == all
                ? ""
                : " To keep this file small, it holds the %s consecutive rows of %s with the most gaps."
                    .formatted(rows.length, all)),
        "Sensor",
        IntStream.range(0, ids.size())
            .boxed()
            .sorted(Comparator.comparingInt(node -> -gaps.get(node).length))
            .limit(MOST_SENSORS)
            .map(node -> panel(node, ids.get(node), gaps.get(node)))
            .toList());
  }

  private int[] gapsOf(int node) {
    Matrix readings = filled.readings();
    return IntStream.range(0, rows.length)
        .filter(i -> Double.isNaN(readings.get(rows[i], node)))
        .toArray();
  }

  private Panel panel(int node, String id, int[] gaps) {
    double[] values =
        Arrays.stream(rows).mapToDouble(row -> filled.values().get(row, node)).toArray();
    int[] estimated = Arrays.stream(gaps).filter(i -> !Double.isNaN(values[i])).toArray();
    BandedSeries band =
        new BandedSeries(
            "Sensor " + id,
            Values.of(values),
            Values.of(Arrays.stream(estimated).asDoubleStream().toArray()),
            Values.of(Arrays.stream(estimated).mapToDouble(i -> end(rows[i], node, -1)).toArray()),
            Values.of(Arrays.stream(estimated).mapToDouble(i -> end(rows[i], node, 1)).toArray()));
    return new Panel(
        id + " (" + PlainText.count(gaps.length, "gap") + ")", "", List.of(List.of(band)));
  }

  /** An angle's band that passes through a full turn is drawn in one piece, around its estimate. */
  private double end(int row, int node, int side) {
    if (lower.get(row, node) > upper.get(row, node)) {
      return filled.values().get(row, node) + side * BAND * filled.deviations().get(row, node);
    }
    return (side < 0 ? lower : upper).get(row, node);
  }
}
