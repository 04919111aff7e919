package org.gfrft.prior.stochastic;

import java.util.List;
import java.util.Optional;
import org.gfrft.api.History;
import org.gfrft.api.Operator;
import org.gfrft.api.spi.Context;
import org.gfrft.api.spi.Option;
import org.gfrft.api.spi.Prior;

/**
 * The stochastic prior with the mean and the {@linkplain Shrinkage shrunk} covariance of history.
 */
public final class LearnedPrior implements Prior {
  private static final Option<Double> SHRINKAGE =
      Option.fraction(
          "shrinkage", "The weight of the graph's part; by default validated on blocks of rows");

  @Override
  public String name() {
    return "learned";
  }

  @Override
  public String description() {
    return "The history's mean and covariance, shrunk towards the graph's spectrum";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(SHRINKAGE);
  }

  @Override
  public boolean needsHistory() {
    return true;
  }

  @Override
  public Prepared prepare(Context context) {
    History history = context.history().orElseThrow();
    Shrinkage shrinkage = new Shrinkage(history, context.spectrum().basis(), context.algebra());
    Optional<Double> given = context.options().find(SHRINKAGE);
    double weight = given.orElseGet(shrinkage::validatedWeight);
    if (given.isEmpty()) {
      context.note("chose shrinkage " + weight + " on held-out blocks of the history");
    }
    Operator covariance = context.operators().dense(shrinkage.covariance(weight));
    return new Wiener(domain -> covariance, Optional.of(history.mean()));
  }
}
