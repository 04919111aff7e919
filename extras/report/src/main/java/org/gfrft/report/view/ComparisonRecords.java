package org.gfrft.report.view;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfrft.core.Decibels;
import org.gfrft.report.render.Records;
import org.gfrft.report.render.Records.Column;
import org.gfrft.report.sweep.Setup;
import org.gfrft.report.sweep.Sweep;
import org.gfrft.report.sweep.SweepRun;

/** The columns of {@code compare}. Scripts depend on their names and order. */
record ComparisonRecords(Sweep sweep) {
  private record Point(ResultRow resultRow, double order, double error) {}

  Records<?> scores() {
    List<Column<ResultRow>> columns = keys(resultRow -> resultRow);
    List<Measure> measures = Measure.of(sweep);
    columns.addAll(figures(measures.stream().filter(measure -> !measure.isRequested()).toList()));
    columns.addAll(Setup.columns(resultRow -> resultRow.run().setup()));
    columns.addAll(figures(measures.stream().filter(Measure::isRequested).toList()));
    return new Records<>(columns, this::resultRows);
  }

  Records<?> curves() {
    List<Column<Point>> columns = keys(Point::resultRow);
    columns.add(new Column<>("order", Point::order));
    columns.add(new Column<>("mse_db", Point::error));
    columns.addAll(Setup.columns(point -> point.resultRow().run().setup()));
    return new Records<>(columns, () -> resultRows().flatMap(ComparisonRecords::points));
  }

  private static Stream<Point> points(ResultRow resultRow) {
    double[] orders = resultRow.run().comparison().orders();
    double[] curve = resultRow.score().curve();
    return IntStream.range(0, curve.length)
        .mapToObj(i -> new Point(resultRow, orders[i], curve[i]));
  }

  private Stream<ResultRow> resultRows() {
    return sweep.runs().stream()
        .flatMap(
            run -> SignalGroup.forRecords(run.names()).stream().flatMap(s -> resultRows(run, s)));
  }

  private static Stream<ResultRow> resultRows(SweepRun run, SignalGroup signal) {
    return run.comparison().results().stream().map(result -> new ResultRow(run, signal, result));
  }

  private static <T> List<Column<T>> keys(Function<T, ResultRow> resultRow) {
    List<Column<T>> keys = new ArrayList<>();
    keys.add(new Column<>("signal", t -> resultRow.apply(t).signal().name()));
    keys.add(new Column<>("k", t -> resultRow.apply(t).result().samples()));
    keys.add(new Column<>("filter", t -> resultRow.apply(t).result().filter().orElse(null)));
    keys.add(new Column<>("method", t -> resultRow.apply(t).result().method()));
    return keys;
  }

  /** The measures, and then the half-widths of their intervals. */
  private List<Column<ResultRow>> figures(List<Measure> measures) {
    List<Column<ResultRow>> values = new ArrayList<>();
    List<Column<ResultRow>> margins = new ArrayList<>();
    for (Measure measure : measures) {
      if (measure.isOrder()) {
        values.add(new Column<>(measure.column, row -> measure.order(row).orElse(Double.NaN)));
      } else {
        values.add(
            new Column<>(
                measure.column, row -> measure.level(row).map(Decibels::value).orElse(null)));
        margins.add(
            new Column<>(
                measure.column.replace("_db", "_ci_db"),
                row -> measure.level(row).map(Decibels::margin).orElse(null)));
      }
    }
    if (sweep.hasTrials()) {
      values.addAll(margins);
    }
    return values;
  }
}
