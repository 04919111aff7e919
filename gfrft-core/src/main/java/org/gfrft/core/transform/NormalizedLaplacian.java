package org.gfrft.core.transform;

import org.gfrft.api.Matrix;
import org.gfrft.api.spi.Transform;

/** D^(−1/2) (D − A) D^(−1/2), with a zero row for an isolated node. */
public final class NormalizedLaplacian implements Transform {
  @Override
  public String name() {
    return "normalized";
  }

  @Override
  public String description() {
    return "The normalized Laplacian, with a zero row for an isolated node";
  }

  @Override
  public Matrix variation(Request request) {
    double[] scales = request.graph().degrees();
    for (int i = 0; i < scales.length; i++) {
      scales[i] = scales[i] == 0 ? 0 : 1 / Math.sqrt(scales[i]);
    }
    return new Laplacian().variation(request).scaleRows(scales).scaleColumns(scales);
  }
}
