package org.gfrft.prior.smoothness;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Domain;
import org.gfrft.api.Matrix;
import org.gfrft.api.Response;
import org.gfrft.api.spi.Context;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.api.spi.Option;
import org.gfrft.api.spi.Prior;

/**
 * The signal with the least ‖Tx‖ that fits the samples: W = (TᵀT)⁻¹S and H = (S*W)†. Where T is
 * singular, as first differences are, its null space is free.
 */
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
      return given(given.get(), context);
    }
    Response response = context.options().get(RESPONSE);
    double[] ones = DoubleStream.generate(() -> 1).limit(context.graph().size()).toArray();
    return setting -> {
      Domain domain = setting.domain();
      return new Penalty(
              domain.transform(), domain.gains(response).apply(ones), context.operators())
          .recover(setting);
    };
  }

  private static Prepared given(Matrix variation, Context context) {
    int size = variation.columns();
    // Rows of zeros make a wide T square, so that the SVD gives its null space too.
    Matrix tall =
        Matrix.of(
            Math.max(size, variation.rows()),
            size,
            (i, j) -> i < variation.rows() ? variation.get(i, j) : 0);
    LinearAlgebra.Svd svd = context.algebra().svd(tall);
    return new Penalty(
            context.operators().dense(svd.right().transpose()), svd.values(), context.operators())
        ::recover;
  }
}
