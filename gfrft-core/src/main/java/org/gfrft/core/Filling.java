package org.gfrft.core;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.Filler;
import org.gfrft.api.spi.Prior;
import org.gfrft.core.context.Configured;
import org.gfrft.core.fill.FillEngine;
import org.gfrft.core.fill.Timeline;

/**
 * The settings for estimating a table's gaps. Set what differs from the defaults, then call {@link
 * #fill}. It is a mutable builder, meant for one thread. Every method refuses what is out of range
 * with {@link BadInputException}.
 *
 * <p>By default each sensor follows its own past, and the past and present of the sensors that move
 * with it or lie near it on the graph. All of that is learned from the table and the history.
 */
public final class Filling {
  private static final int IDS_IN_A_NOTE = 5;

  private final Gfrft gfrft;
  private final Matrix table;
  private Optional<double[]> times = Optional.empty();
  private Matrix history;
  private Optional<double[]> historyTimes = Optional.empty();
  private boolean independentRows;
  private Optional<Configured<Prior>> prior = Optional.empty();
  private OptionalDouble order = OptionalDouble.empty();
  private long seed;
  private DoubleConsumer progress = done -> {};

  Filling(Gfrft gfrft, Matrix table) {
    this.gfrft = gfrft;
    this.table = table;
    this.history = table.selectRows();
  }

  /**
   * Sets each row's time, in any unit and order; by default rows are evenly spaced as they come.
   */
  public Filling times(double[] times) {
    this.times = Optional.of(checked(times, table));
    return this;
  }

  /** Sets more rows to learn from, with NaN for a gap, taken to lie long before the table. */
  public Filling history(Matrix readings) {
    history = Inputs.withGaps("history", readings, table.columns());
    historyTimes = Optional.empty();
    return this;
  }

  /** Sets more rows to learn from, and their times. Rows next to the table's then also guide it. */
  public Filling history(Matrix readings, double[] times) {
    history(readings).historyTimes = Optional.of(checked(times, readings));
    return this;
  }

  private static double[] checked(double[] times, Matrix rows) {
    if (times.length != rows.rows() || !Arrays.stream(times).allMatch(Double::isFinite)) {
      throw new BadInputException("give one finite time for each of the " + rows.rows() + " rows");
    }
    return times.clone();
  }

  /** Sets whether rows are unrelated signals, so that no row says anything about the next. */
  public Filling independentRows(boolean independent) {
    independentRows = independent;
    return this;
  }

  /** Sets a prior that restores each row from its observed nodes, in place of the default model. */
  public Filling prior(Choice prior) {
    this.prior = Optional.of(gfrft.plugins().configure(Prior.class, prior));
    return this;
  }

  /** Sets the prior's order; by default hidden readings choose among 0, 0.1, …, 1. */
  public Filling order(double order) {
    this.order = OptionalDouble.of(Orders.checked(order));
    return this;
  }

  /** Sets the seed of all draws; by default 0. */
  public Filling seed(long seed) {
    this.seed = seed;
    return this;
  }

  /** Sets a listener for the share of the work that is done. Any thread may call it. */
  public Filling progress(DoubleConsumer listener) {
    progress = listener;
    return this;
  }

  /** Checks the method on hidden readings, and estimates the gaps. */
  public FilledTable fill() {
    if (order.isPresent() && prior.isEmpty()) {
      throw new BadInputException("the default model has no order: choose a prior too");
    }
    if (table.isFinite()) {
      Matrix zeros = Matrix.of(table.rows(), table.columns(), (row, node) -> 0);
      return new FilledTable(
          table, table, zeros, Optional.empty(), OptionalDouble.empty(), List.of());
    }
    int first = history.rows();
    Matrix rows =
        Matrix.of(
            first + table.rows(),
            table.columns(),
            (row, node) -> row < first ? history.get(row, node) : table.get(row - first, node));
    Notes notes = new Notes();
    noteUnseen(rows, notes);
    FillEngine.Outcome outcome = engine(notes).run(rows, first, timeline(), progress);
    if (outcome.referenceShare() > 0) {
      notes.accept(
          "hidden readings favoured moving the estimates "
              + Math.round(100 * outcome.referenceShare())
              + "% of the way to "
              + reference());
    }
    noteOutliers(rows, outcome.values(), notes);
    Optional<SelfCheck> check =
        Optional.of(outcome.trials())
            .filter(trials -> !trials.isEmpty())
            .map(trials -> new SelfCheck(trials, reference()));
    return new FilledTable(
        table, outcome.values(), outcome.deviations(), check, outcome.order(), notes.toList());
  }

  private String reference() {
    if (history.rows() + table.rows() == 1) {
      return "the row's mean";
    }
    return independentRows ? "the sensors' means" : "interpolation";
  }

  private void noteUnseen(Matrix rows, Notes notes) {
    List<String> unseen =
        IntStream.range(0, rows.columns())
            .filter(node -> Arrays.stream(rows.column(node)).allMatch(Double::isNaN))
            .mapToObj(gfrft.graph().ids()::get)
            .toList();
    if (unseen.size() == rows.columns()) {
      throw new BadInputException("there is no reading to estimate the gaps from");
    }
    if (!unseen.isEmpty()) {
      int more = unseen.size() - IDS_IN_A_NOTE;
      notes.accept(
          "never read, so estimated from the graph alone: "
              + String.join(", ", unseen.subList(0, Math.min(unseen.size(), IDS_IN_A_NOTE)))
              + (more > 0 ? " and " + more + " more" : ""));
    }
  }

  /** A prior that suits the data badly can leave the readings' range by far. */
  private static void noteOutliers(Matrix readings, Matrix estimates, Notes notes) {
    DoubleSummaryStatistics range = entries(readings).filter(Double::isFinite).summaryStatistics();
    double slack = (range.getMax() - range.getMin()) / 2;
    long far =
        entries(estimates)
            .filter(
                value ->
                    slack > 0 && (value < range.getMin() - slack || value > range.getMax() + slack))
            .count();
    if (far > 0) {
      notes.accept("estimates far outside the range of all readings: " + far);
    }
  }

  private static DoubleStream entries(Matrix table) {
    return IntStream.range(0, table.rows()).mapToObj(table::row).flatMapToDouble(Arrays::stream);
  }

  private FillEngine engine(Notes notes) {
    FillEngine model =
        FillEngine.of(
            gfrft.plugins().configure(Filler.class, Choice.of("autoregression")),
            gfrft.graph(),
            gfrft::spectrum,
            gfrft.algebra(),
            !independentRows,
            seed,
            notes);
    return prior
        .map(chosen -> model.withPrior(gfrft.workbench(notes), chosen, order))
        .orElse(model);
  }

  private Timeline timeline() {
    if (independentRows) {
      return Timeline.even(history.rows() + table.rows());
    }
    Timeline own = times.map(Timeline::of).orElseGet(() -> Timeline.even(table.rows()));
    if (history.rows() == 0) {
      return own;
    }
    if (times.isPresent() && historyTimes.isPresent() && apart(historyTimes.get(), times.get())) {
      return Timeline.of(
          DoubleStream.concat(Arrays.stream(historyTimes.get()), Arrays.stream(times.get()))
              .toArray());
    }
    return historyTimes.map(Timeline::of).orElseGet(() -> Timeline.even(history.rows())).then(own);
  }

  /** Times that overlap come from two clocks, such as row counts that both start at 0. */
  private static boolean apart(double[] one, double[] other) {
    DoubleSummaryStatistics first = Arrays.stream(one).summaryStatistics();
    DoubleSummaryStatistics second = Arrays.stream(other).summaryStatistics();
    return first.getMax() < second.getMin() || second.getMax() < first.getMin();
  }
}
