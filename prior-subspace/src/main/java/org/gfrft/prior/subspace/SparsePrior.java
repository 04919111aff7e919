package org.gfrft.prior.subspace;

import java.util.List;
import org.gfrft.api.Operator;
import org.gfrft.api.spi.Context;
import org.gfrft.api.spi.NonlinearPrior;
import org.gfrft.api.spi.Option;

/** x = [U I] c, where few entries of c are not zero and nobody knows which. */
public final class SparsePrior implements NonlinearPrior {
  private static final Option<String> ATOMS =
      Option.oneOf("atoms", "What the signal is made of", "both", "modes", "spikes");

  @Override
  public String name() {
    return "sparse";
  }

  @Override
  public String description() {
    return "The signal is a few Fourier modes and a few spikes, at unknown places";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(ATOMS);
  }

  @Override
  public boolean runsByDefault() {
    return false;
  }

  @Override
  public NonlinearPrior.Prepared prepare(Context context) {
    Operator modes = context.domain(1).transform().transpose();
    Operator spikes = context.operators().identity(context.graph().size());
    List<Operator> bases =
        switch (context.options().get(ATOMS)) {
          case "modes" -> List.of(modes);
          case "spikes" -> List.of(spikes);
          default -> List.of(modes, spikes);
        };
    return setting -> new SparseDecoder(bases, setting, context.algebra());
  }
}
