package org.gfrft.report.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfrft.core.Decibels;
import org.gfrft.core.Result;
import org.gfrft.core.Score;
import org.gfrft.report.render.Records;
import org.gfrft.report.render.Records.Column;

/** The columns of {@code compare}. Scripts depend on their names and order. */
record ComparisonRecords(ComparisonView view) {
  private record Row(String signal, Result result, Score score) {}

  private record Point(Row row, double order, double error) {}

  Records<?> scores() {
    List<Column<Row>> columns = keys(row -> row);
    columns.add(level("mse_gft_db", Score::errorAtOrderOne));
    columns.add(level("mse_best_db", score -> Optional.of(score.bestError())));
    columns.add(order("best_order", Score::bestOrder));
    columns.add(level("gain_db", Score::gain));
    if (view.hasHistoryOrder()) {
      columns.add(order("history_order", Score::historyOrder));
      columns.add(level("mse_history_db", Score::errorAtHistoryOrder));
    }
    if (view.comparison().trials() > 1) {
      columns.add(margin("mse_gft_ci_db", Score::errorAtOrderOne));
      columns.add(margin("mse_best_ci_db", score -> Optional.of(score.bestError())));
      columns.add(margin("gain_ci_db", Score::gain));
      if (view.hasHistoryOrder()) {
        columns.add(margin("mse_history_ci_db", Score::errorAtHistoryOrder));
      }
    }
    return new Records<>(columns, this::rows);
  }

  Records<?> curves() {
    List<Column<Point>> columns = keys(Point::row);
    columns.add(new Column<>("order", Point::order));
    columns.add(new Column<>("mse_db", Point::error));
    double[] orders = view.comparison().orders();
    return new Records<>(columns, () -> rows().flatMap(row -> points(row, orders)));
  }

  private static Stream<Point> points(Row row, double[] orders) {
    double[] curve = row.score().curve();
    return IntStream.range(0, curve.length).mapToObj(i -> new Point(row, orders[i], curve[i]));
  }

  private Stream<Row> rows() {
    return SignalGroup.forRecords(view.names()).stream()
        .flatMap(
            group ->
                view.comparison().results().stream()
                    .map(result -> new Row(group.name(), result, group.score(result))));
  }

  private static <T> List<Column<T>> keys(Function<T, Row> row) {
    List<Column<T>> keys = new ArrayList<>();
    keys.add(new Column<>("signal", t -> row.apply(t).signal()));
    keys.add(new Column<>("k", t -> row.apply(t).result().samples()));
    keys.add(new Column<>("filter", t -> row.apply(t).result().filter().orElse(null)));
    keys.add(new Column<>("method", t -> row.apply(t).result().method()));
    return keys;
  }

  private static Column<Row> level(String name, Function<Score, Optional<Decibels>> level) {
    return new Column<>(name, row -> level.apply(row.score()).map(Decibels::value).orElse(null));
  }

  private static Column<Row> margin(String name, Function<Score, Optional<Decibels>> level) {
    return new Column<>(name, row -> level.apply(row.score()).map(Decibels::margin).orElse(null));
  }

  private static Column<Row> order(String name, Function<Score, OptionalDouble> order) {
    return new Column<>(name, row -> order.apply(row.score()).orElse(Double.NaN));
  }
}
