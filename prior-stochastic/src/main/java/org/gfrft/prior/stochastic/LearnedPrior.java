package org.gfrft.prior.stochastic;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.gfrft.api.History;
import org.gfrft.api.Matrix;
import org.gfrft.api.Operator;
import org.gfrft.api.spi.Context;
import org.gfrft.api.spi.Option;
import org.gfrft.api.spi.Prior;

/** The stochastic prior with the history's mean, and its covariance after {@link Shrinkage}. */
public final class LearnedPrior implements Prior {
  private static final Option<Double> SHRINKAGE =
      Option.fraction("shrinkage", "The weight of the graph's part; by default validated");
  private static final Option<Double> POOLING =
      Option.fraction("pooling", "The mean variance's share in each node's; by default validated");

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
    return List.of(SHRINKAGE, POOLING);
  }

  @Override
  public boolean needsHistory() {
    return true;
  }

  @Override
  public Prepared prepare(Context context) {
    History history = context.history().orElseThrow();
    Matrix sample = history.scatter(history.mean());
    boolean varies = Arrays.stream(sample.diagonal()).anyMatch(variance -> variance > 0);
    if (!varies) {
      context.note("the history never varies, so it gives a mean and nothing else");
    }
    Operator covariance =
        (varies ? shrinkage(context) : new Shrinkage(1, 0)).covariance(sample, context);
    return Wiener.knowing(covariance, Optional.of(history.mean()));
  }

  private static Shrinkage shrinkage(Context context) {
    Optional<Double> weight = context.options().find(SHRINKAGE);
    Optional<Double> pooling = context.options().find(POOLING);
    if (weight.isPresent() && pooling.isPresent()) {
      return new Shrinkage(weight.get(), pooling.get());
    }
    Shrinkage best =
        ShrinkageSearch.best(
            context,
            weight.map(List::of).orElse(ShrinkageSearch.WEIGHTS),
            pooling.map(List::of).orElse(ShrinkageSearch.POOLINGS));
    context.note(
        "shrinkage="
            + best.weight()
            + ":pooling="
            + best.pooling()
            + ", by validation on the history");
    return best;
  }
}
