package org.gfrft.prior.smoothness;

import java.util.List;
import java.util.Optional;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.gfrft.api.Operator;
import org.gfrft.api.Recovery;
import org.gfrft.api.Response;
import org.gfrft.api.spi.Context;
import org.gfrft.api.spi.Option;
import org.gfrft.api.spi.Prior;
import org.gfrft.api.spi.Setting;

/** The signal with the least ‖Tx‖ that fits the samples: W = (TᵀT)⁻¹S and H = (S*W)†. */
public final class SmoothnessPrior implements Prior {
  private static final Option<Response> RESPONSE =
      Option.response("response", "The response of T").withDefault(Response.named("rising"));
  private static final Option<Matrix> MATRIX =
      Option.matrix("matrix", "T itself, with one column for each node");

  @Override
  public String name() {
    return "smoothness";
  }

  @Override
  public String description() {
    return "The signal varies little under an operator T";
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
      if (given.get().columns() != size) {
        throw new BadInputException("T needs " + size + " columns, but is a " + given.get());
      }
      Operator kernel = kernel(context.operators().dense(given.get()));
      return setting -> recover(kernel, setting);
    }
    Response response = context.options().get(RESPONSE);
    return setting -> recover(kernel(setting.domain().filter(response)), setting);
  }

  private static Operator kernel(Operator variation) {
    return variation.transpose().times(variation).inverse();
  }

  private static Recovery recover(Operator kernel, Setting setting) {
    Operator basis = kernel.times(setting.sampling().transpose());
    return new Recovery(basis, setting.sampling().times(basis).pseudoInverse());
  }
}
