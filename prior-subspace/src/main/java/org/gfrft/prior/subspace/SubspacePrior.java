package org.gfrft.prior.subspace;

import java.util.List;
import java.util.Optional;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.gfrft.api.Operator;
import org.gfrft.api.Response;
import org.gfrft.api.spi.Context;
import org.gfrft.api.spi.Option;
import org.gfrft.api.spi.Prior;

/** x = Md, with M = F^(−a) diag(g) Dᵀ unless it is given. */
public final class SubspacePrior implements Prior {
  private static final Option<Response> RESPONSE =
      Option.response("response", "The response that shapes M; by default the sampling filter");
  private static final Option<Matrix> MATRIX =
      Option.matrix("matrix", "M itself, with one row for each node");

  @Override
  public String name() {
    return "subspace";
  }

  @Override
  public String description() {
    return "The signal lies in the span of a generator M";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(RESPONSE, MATRIX);
  }

  @Override
  public Prepared prepare(Context context) {
    Optional<Matrix> given = context.options().find(MATRIX);
    if (given.isPresent()) {
      int size = context.graph().size();
      if (given.get().rows() != size) {
        throw new BadInputException("M needs " + size + " rows, but is a " + given.get());
      }
      Operator generator = context.operators().dense(given.get());
      return setting -> LeastSquares.within(generator, setting);
    }
    Optional<Response> response = context.options().find(RESPONSE);
    return setting ->
        LeastSquares.within(
            setting.domain().unfolding(response.orElse(setting.filter()), setting.samples()),
            setting);
  }
}
