package org.gfrft.report.view;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.gfrft.core.Decibels;
import org.gfrft.core.Score;
import org.gfrft.report.sweep.ResultsAtK;
import org.gfrft.report.sweep.Sweep;

/** A figure that {@code compare} gives for a method: a column of its tables and of its records. */
enum Measure {
  AT_ORDER_ONE("mse_gft_db", "order 1"),
  BEST("mse_best_db", "best"),
  BEST_ORDER("best_order", "order"),
  GAIN("gain_db", "gain"),
  HISTORY_ORDER("history_order", "history order"),
  AT_HISTORY_ORDER("mse_history_db", "history"),
  PLANES("mse_planes_db", "planes"),
  TILES("mse_tiles_db", "tiles"),
  ROWS_ALONE("mse_rows_alone_db", "rows alone"),
  TIME_GAIN("time_gain_db", "time's gain");

  final String column;
  final String header;

  Measure(String column, String header) {
    this.column = column;
    this.header = header;
  }

  /** Returns the measures that a sweep has. */
  static List<Measure> of(Sweep sweep) {
    return Arrays.stream(values()).filter(measure -> measure.isIn(sweep)).toList();
  }

  private boolean isIn(Sweep sweep) {
    return switch (this) {
      case AT_ORDER_ONE, BEST, BEST_ORDER, GAIN -> true;
      case HISTORY_ORDER, AT_HISTORY_ORDER -> sweep.has(Score::errorAtHistoryOrder);
      case PLANES -> sweep.has(Score::errorWithPlaneOrders);
      case TILES -> sweep.has(Score::errorWithTileOrders);
      case ROWS_ALONE, TIME_GAIN -> sweep.hasBlocks();
    };
  }

  /** Returns whether it is there only on request. */
  boolean isRequested() {
    return compareTo(PLANES) >= 0;
  }

  boolean isOrder() {
    return this == BEST_ORDER || this == HISTORY_ORDER;
  }

  /** Returns the figure, if this is an order and the method has one. */
  OptionalDouble order(ResultRow resultRow) {
    return switch (this) {
      case BEST_ORDER -> resultRow.score().bestOrder();
      case HISTORY_ORDER -> resultRow.score().historyOrder();
      default -> OptionalDouble.empty();
    };
  }

  /** Returns the figure, if this is an error or a gain and the method has one. */
  Optional<Decibels> level(ResultRow resultRow) {
    Score score = resultRow.score();
    return switch (this) {
      case AT_ORDER_ONE -> score.errorAtOrderOne();
      case BEST -> Optional.of(score.bestError());
      case GAIN -> score.gain();
      case AT_HISTORY_ORDER -> score.errorAtHistoryOrder();
      case PLANES -> score.errorWithPlaneOrders();
      case TILES -> score.errorWithTileOrders();
      case ROWS_ALONE -> resultRow.rowsAlone();
      case TIME_GAIN -> resultRow.timeGain();
      case BEST_ORDER, HISTORY_ORDER -> Optional.empty();
    };
  }

  /** Returns the one that holds a method's least error. */
  static Measure ofLeast(ResultRow resultRow) {
    double least = ResultsAtK.least(resultRow.score()).value();
    return Stream.of(BEST, PLANES, TILES)
        .filter(measure -> measure.level(resultRow).filter(l -> l.value() == least).isPresent())
        .findFirst()
        .orElse(BEST);
  }
}
