package org.gfrft.testkit;

import org.gfrft.api.Domain;
import org.gfrft.api.Operator;
import org.gfrft.api.Recovery;
import org.gfrft.api.Response;
import org.gfrft.api.spi.ReconstructionMode;

/** One sampling problem, as a prior or a mode is given it. */
record Problem(Domain domain, Operator sampling, Response filter, Operator noise)
    implements ReconstructionMode.Request {

  @Override
  public int samples() {
    return sampling.rows();
  }

  @Override
  public Recovery unconstrained() {
    return LowpassPrior.design(this);
  }
}
