package org.gfrft.core.transform;

import org.gfrft.api.Matrix;
import org.gfrft.api.spi.Transform;

/** μI − A. The shift by the largest eigenvalue μ is the one that every transform gets. */
public final class Adjacency implements Transform {
  @Override
  public String name() {
    return "adjacency";
  }

  @Override
  public String description() {
    return "The adjacency matrix, with frequencies counted down from its largest eigenvalue";
  }

  @Override
  public Matrix variation(Request request) {
    return request.graph().adjacency().times(-1);
  }
}
