package org.gfrft.core.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gfrft.core.search.FoldErrors;

/**
 * The orders that validation chooses for some parts, and the errors to expect at them. The parts
 * are all bands of all tiles, or else the tiles' rows alone.
 */
final class OrderVerdict {
  private final OrderRule rule;
  private final double fixed;
  private final List<List<Optional<FoldErrors>>> byTile;
  private final Optional<FoldErrors> pooled;

  /**
   * Weighs each tile's errors.
   *
   * @param fixed the order that stands where validation has no say
   */
  OrderVerdict(OrderRule rule, double fixed, List<List<Optional<FoldErrors>>> byTile) {
    this.fixed = fixed;
    this.byTile = byTile;
    pooled = sum(byTile.stream().flatMap(List::stream).toList());
    boolean fallsBack =
        rule == OrderRule.EACH_PLANE && pooled.filter(FoldErrors::planesWin).isEmpty();
    this.rule = fallsBack ? OrderRule.COMMON : rule;
  }

  private static Optional<FoldErrors> sum(List<Optional<FoldErrors>> errors) {
    return errors.stream().reduce(Optional.empty(), (a, b) -> FoldErrors.plus(a, b));
  }

  /** Returns the rule that holds: plane orders that showed no gain give way to one order. */
  OrderRule rule() {
    return rule;
  }

  private Optional<FoldErrors> judge(int tile) {
    return rule == OrderRule.EACH_TILE ? sum(byTile.get(tile)).or(() -> pooled) : pooled;
  }

  /** Returns a tile's order, which is 1 where it has one for each plane. */
  double order(int tile) {
    return switch (rule) {
      case COMMON, EACH_TILE -> judge(tile).map(FoldErrors::bestOrder).orElse(fixed);
      case FIXED, EACH_ROW, EACH_PLANE -> fixed;
    };
  }

  /** Returns the mean squared error to expect of one part, or of all if it was not scored. */
  Optional<Double> expected(int tile, int part) {
    return byTile
        .get(tile)
        .get(part)
        .map(errors -> expected(tile, errors))
        .or(() -> errors().map(ExpectedErrors::atChosenOrders));
  }

  private double expected(int tile, FoldErrors errors) {
    return switch (rule) {
      case FIXED -> errors.errorAt(fixed);
      case COMMON, EACH_TILE -> errors.errorAtChoiceOf(judge(tile).orElseThrow());
      case EACH_ROW -> errors.eachRow() / errors.readings();
      case EACH_PLANE -> errors.planes() / errors.readings();
    };
  }

  Optional<ExpectedErrors> errors() {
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
              rule == OrderRule.FIXED ? expected : all.errorAtChoiceOf(all),
              all.errorAt(1),
              all.noSamples() / all.readings());
        });
  }
}
