package org.gfrft.prior.subspace;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Operator;
import org.gfrft.api.spi.Context;
import org.gfrft.api.spi.Option;
import org.gfrft.api.spi.Prior;

/** M is the first B columns of F^(−a). */
public final class BandlimitedPrior implements Prior {
  private static final Option<Integer> BANDWIDTH =
      Option.count("bandwidth", "The number of components B; by default K");

  @Override
  public String name() {
    return "bandlimited";
  }

  @Override
  public String description() {
    return "The signal has only the lowest components of the fractional spectrum";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(BANDWIDTH);
  }

  @Override
  public Prepared prepare(Context context) {
    Optional<Integer> bandwidth = context.options().find(BANDWIDTH);
    if (bandwidth.orElse(0) > context.graph().size()) {
      throw new BadInputException("the bandwidth exceeds the " + context.graph().size() + " nodes");
    }
    return setting -> {
      int[] lowest = IntStream.range(0, bandwidth.orElse(setting.samples())).toArray();
      Operator band = context.operators().selection(lowest).times(setting.domain().transform());
      return LeastSquares.within(band.transpose(), setting);
    };
  }
}
