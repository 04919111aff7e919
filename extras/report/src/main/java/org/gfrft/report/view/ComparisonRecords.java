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
  private record Point(Standing standing, double order, double error) {}

  Records<?> scores() {
    List<Column<Standing>> columns = keys(standing -> standing);
    List<Measure> measures = Measure.of(sweep);
    columns.addAll(figures(measures.stream().filter(measure -> !measure.isRequested()).toList()));
    columns.addAll(Setup.columns(standing -> standing.run().setup()));
    columns.addAll(figures(measures.stream().filter(Measure::isRequested).toList()));
    return new Records<>(columns, this::standings);
  }

  Records<?> curves() {
    List<Column<Point>> columns = keys(Point::standing);
    columns.add(new Column<>("order", Point::order));
    columns.add(new Column<>("mse_db", Point::error));
    columns.addAll(Setup.columns(point -> point.standing().run().setup()));
    return new Records<>(columns, () -> standings().flatMap(ComparisonRecords::points));
  }

  private static Stream<Point> points(Standing standing) {
    double[] orders = standing.run().comparison().orders();
    double[] curve = standing.score().curve();
    return IntStream.range(0, curve.length).mapToObj(i -> new Point(standing, orders[i], curve[i]));
  }

  private Stream<Standing> standings() {
    return sweep.runs().stream()
        .flatMap(
            run -> SignalGroup.forRecords(run.names()).stream().flatMap(s -> standings(run, s)));
  }

  private static Stream<Standing> standings(SweepRun run, SignalGroup signal) {
    return run.comparison().results().stream().map(result -> new Standing(run, signal, result));
  }

  private static <T> List<Column<T>> keys(Function<T, Standing> standing) {
    List<Column<T>> keys = new ArrayList<>();
    keys.add(new Column<>("signal", t -> standing.apply(t).signal().name()));
    keys.add(new Column<>("k", t -> standing.apply(t).result().samples()));
    keys.add(new Column<>("filter", t -> standing.apply(t).result().filter().orElse(null)));
    keys.add(new Column<>("method", t -> standing.apply(t).result().method()));
    return keys;
  }

  /** The measures, and then the half-widths of their intervals. */
  private List<Column<Standing>> figures(List<Measure> measures) {
    List<Column<Standing>> values = new ArrayList<>();
    List<Column<Standing>> margins = new ArrayList<>();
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
