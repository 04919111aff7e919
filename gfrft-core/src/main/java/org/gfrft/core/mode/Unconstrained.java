package org.gfrft.core.mode;

import org.gfrft.api.spi.Context;
import org.gfrft.api.spi.ReconstructionMode;

/** Leaves W and H as the prior designed them. */
public final class Unconstrained implements ReconstructionMode {
  @Override
  public String name() {
    return "unconstrained";
  }

  @Override
  public String description() {
    return "The prior chooses the reconstruction operator";
  }

  @Override
  public boolean constrains() {
    return false;
  }

  @Override
  public Prepared prepare(Context context) {
    return Request::unconstrained;
  }
}
