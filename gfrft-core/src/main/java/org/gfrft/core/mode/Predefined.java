package org.gfrft.core.mode;

import java.util.List;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.gfrft.api.Operator;
import org.gfrft.api.Recovery;
import org.gfrft.api.Response;
import org.gfrft.api.spi.Context;
import org.gfrft.api.spi.Option;
import org.gfrft.api.spi.ReconstructionMode;

/** W = Φ and H = (ΦᵀΦ)⁻¹Φᵀ W_unc H_unc: the prior's estimate, projected on the span of Φ. */
public final class Predefined implements ReconstructionMode {
  private static final Option<Response> RESPONSE =
      Option.response("response", "The response that shapes Phi")
          .withDefault(Response.named("cosine"));
  private static final Option<Matrix> MATRIX =
      Option.matrix("matrix", "Phi itself, with one row for each node");

  @Override
  public String name() {
    return "predefined";
  }

  @Override
  public String description() {
    return "The reconstruction operator is fixed in advance, and only the correction is designed";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(RESPONSE, MATRIX);
  }

  @Override
  public Prepared prepare(Context context) {
    return context
        .options()
        .find(MATRIX)
        .map(matrix -> given(context, matrix))
        .orElseGet(() -> shaped(context.options().get(RESPONSE)));
  }

  private static Prepared shaped(Response response) {
    return request -> {
      Operator basis = request.domain().unfolding(response, request.samples());
      return new Recovery(basis, basis.pseudoInverse().times(request.unconstrained().decoder()));
    };
  }

  private static Prepared given(Context context, Matrix matrix) {
    int size = context.graph().size();
    if (matrix.rows() != size) {
      throw new BadInputException("Phi needs " + size + " rows, but is a " + matrix);
    }
    Operator basis = context.operators().dense(matrix);
    Operator coordinates = basis.pseudoInverse();
    return request -> new Recovery(basis, coordinates.times(request.unconstrained().decoder()));
  }
}
