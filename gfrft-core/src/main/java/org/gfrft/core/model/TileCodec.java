package org.gfrft.core.model;

import java.util.Arrays;
import java.util.List;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.LinearAlgebra;

/**
 * A model's operators on one tile, at each of its orders.
 *
 * @param nodes a single row, with the tile's nodes
 * @param encoders E = S*, which has no rows if the tile got no samples
 */
public record TileCodec(Matrix nodes, List<Matrix> encoders, Decoding decoding) {
  /** Turns rows of y − Eb into rows of x̃ − b. */
  public sealed interface Decoding permits Decoders, DecoderInputs {
    Matrix decode(int stage, Matrix innovations, LinearAlgebra algebra);
  }

  /** D = W H at each order. */
  public record Decoders(List<Matrix> matrices) implements Decoding {
    @Override
    public Matrix decode(int stage, Matrix innovations, LinearAlgebra algebra) {
      return algebra.multiply(innovations, matrices.get(stage).transpose());
    }
  }

  public static TileCodec of(int[] nodes, List<Matrix> encoders, Decoding decoding) {
    return new TileCodec(Matrix.of(1, nodes.length, (row, i) -> nodes[i]), encoders, decoding);
  }

  int[] places() {
    return Arrays.stream(nodes.row(0)).mapToInt(node -> (int) node).toArray();
  }

  int samples() {
    return encoders.get(0).rows();
  }
}
