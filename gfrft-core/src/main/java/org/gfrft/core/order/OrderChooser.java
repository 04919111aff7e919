package org.gfrft.core.order;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.gfrft.api.Vectors;

/**
 * The one place where an order is chosen. Where the true signal is at hand, that is the {@linkplain
 * #best least} of its costs. Otherwise an instance chooses by the errors on held-out rows of a
 * history, and says what error to expect.
 */
public final class OrderChooser {
  /** Costs within 1e-9 dB are tied. */
  private static final double TIE = Math.pow(10, 1e-10);

  /** A refined order has to be better by more than a tie. */
  private static final double BETTER = 1 - 1e-9;

  /**
   * Plane orders have to win by more than this factor, 0.01 dB, to be worth their many parameters.
   */
  private static final double CLEAR_WIN = 0.9977;

  private static final int NO_FOLD = -1;

  private final OrderScope scope;
  private final OptionalDouble given;
  private final List<List<Optional<FoldErrors>>> byTile;
  private final Optional<FoldErrors> pooled;

  /**
   * Weighs a method's errors on a history.
   *
   * @param given the user's order, which is then only scored
   * @param byTile for each tile, the errors of those of its parts that share an order
   */
  public OrderChooser(
      OrderScope wanted, OptionalDouble given, List<List<Optional<FoldErrors>>> byTile) {
    this.given = given;
    this.byTile = byTile;
    pooled = sum(byTile.stream().flatMap(List::stream).toList());
    boolean planesLose =
        wanted == OrderScope.PLANE && pooled.filter(OrderChooser::planesWin).isEmpty();
    scope = planesLose ? OrderScope.MODEL : wanted;
  }

  /** Weighs errors that are summed over all tiles and bands already. */
  public static OrderChooser of(OrderScope wanted, FoldErrors pooled) {
    return new OrderChooser(wanted, OptionalDouble.empty(), List.of(List.of(Optional.of(pooled))));
  }

  /**
   * Returns the index of the least cost; of tied ones, the order nearest 1.
   *
   * @param rounding costs below this are all rounding, and tied
   */
  public static int best(double[] orders, double[] costs, double rounding) {
    double limit = Math.max(rounding, TIE * Arrays.stream(costs).min().orElseThrow());
    int best = -1;
    for (int i = 0; i < orders.length; i++) {
      if (costs[i] <= limit && (best < 0 || Math.abs(orders[i] - 1) < Math.abs(orders[best] - 1))) {
        best = i;
      }
    }
    return best;
  }

  /** Returns an order between the neighbours of the grid's best, if it costs less than that. */
  public static OptionalDouble refined(
      Grid grid, int best, double bestCost, DoubleUnaryOperator cost) {
    double from = grid.neighbour(best, -1);
    double to = grid.neighbour(best, 1);
    if (from == to) {
      return OptionalDouble.empty();
    }
    double order = GoldenSection.minimise(cost, from, to);
    return cost.applyAsDouble(order) < BETTER * bestCost
        ? OptionalDouble.of(order)
        : OptionalDouble.empty();
  }

  /** Returns the scope that holds: plane orders that showed no gain give way to one order. */
  public OrderScope scope() {
    return scope;
  }

  /** Returns a tile's order. It is 1 where rows or planes have their own, or nothing was scored. */
  public double order(int tile) {
    if (given.isPresent() || scope == OrderScope.ROW || scope == OrderScope.PLANE) {
      return given.orElse(1);
    }
    return deciding(tile)
        .map(errors -> errors.grid().order(bestWithout(errors, NO_FOLD)))
        .orElse(1.0);
  }

  /** Returns the mean squared error to expect of one part, or of all if it was not scored. */
  public Optional<Double> expected(int tile, int part) {
    return byTile
        .get(tile)
        .get(part)
        .map(errors -> expected(tile, errors))
        .or(() -> errors().map(ExpectedErrors::atChosenOrders));
  }

  private double expected(int tile, FoldErrors errors) {
    return switch (scope) {
      case MODEL, TILE ->
          given.isPresent()
              ? errors.errorAt(given.getAsDouble())
              : errorAtChoiceOf(deciding(tile).orElseThrow(), errors);
      case ROW -> errors.eachRow() / errors.readings();
      case PLANE -> errors.planes() / errors.readings();
    };
  }

  /** Returns the errors of all parts together, unless none was scored. */
  public Optional<ExpectedErrors> errors() {
    return pooled.map(
        all -> {
          double expected =
              IntStream.range(0, byTile.size())
                  .mapToDouble(
                      tile ->
                          sum(byTile.get(tile))
                              .map(own -> expected(tile, own) * (own.readings() / all.readings()))
                              .orElse(0.0))
                  .sum();
          return new ExpectedErrors(
              expected,
              given.isPresent() ? expected : errorAtChoiceOf(all, all),
              all.errorAt(1),
              all.noSamples() / all.readings());
        });
  }

  /** Returns the errors that decide a tile's order. */
  private Optional<FoldErrors> deciding(int tile) {
    return scope == OrderScope.TILE ? sum(byTile.get(tile)).or(() -> pooled) : pooled;
  }

  private static Optional<FoldErrors> sum(List<Optional<FoldErrors>> errors) {
    return errors.stream().reduce(Optional.empty(), (a, b) -> FoldErrors.plus(a, b));
  }

  /**
   * Scores each fold at the order that the other folds choose, so none is scored by what it tuned.
   */
  private static double errorAtChoiceOf(FoldErrors deciding, FoldErrors scored) {
    return IntStream.range(0, scored.squares().rows())
            .mapToDouble(fold -> scored.squares().get(fold, bestWithout(deciding, fold)))
            .sum()
        / scored.readings();
  }

  private static boolean planesWin(FoldErrors errors) {
    double single = errorAtChoiceOf(errors, errors);
    return errors.planes() / errors.readings() < CLEAR_WIN * single
        && single > errors.rounding() / errors.readings();
  }

  private static int bestWithout(FoldErrors errors, int leftOut) {
    double[] sum = new double[errors.grid().size()];
    for (int fold = 0; fold < errors.squares().rows(); fold++) {
      Vectors.addMultiple(sum, fold == leftOut ? 0 : 1, errors.squares().row(fold));
    }
    return best(errors.grid().orders(), sum, errors.rounding());
  }
}
