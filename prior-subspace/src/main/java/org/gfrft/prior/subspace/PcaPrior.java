package org.gfrft.prior.subspace;

import java.util.List;
import org.gfrft.api.spi.Context;
import org.gfrft.api.spi.Option;
import org.gfrft.api.spi.Prior;

/** M is the leading eigenvectors of the history's covariance. */
public final class PcaPrior implements Prior {
  private static final Option<Integer> COMPONENTS =
      Option.count("components", "How many; by default the best of K, K/2 and K/4 on the history");

  @Override
  public String name() {
    return "pca";
  }

  @Override
  public String description() {
    return "The signal is the history's mean plus its leading principal components";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(COMPONENTS);
  }

  @Override
  public boolean needsHistory() {
    return true;
  }

  @Override
  public Prepared prepare(Context context) {
    return new PrincipalSubspace(context, context.options().find(COMPONENTS));
  }
}
