package org.gfrft.core.method;

import org.gfrft.api.Recovery;
import org.gfrft.api.spi.ReconstructionMode;
import org.gfrft.core.context.Configured;
import org.gfrft.core.context.PluginContext;
import org.gfrft.core.context.Workbench;

/** A mode on one workbench, with what it returns checked. */
public final class PreparedMode {
  private final Configured<ReconstructionMode> mode;
  private final ReconstructionMode.Prepared prepared;

  public PreparedMode(Workbench bench, Configured<ReconstructionMode> mode) {
    this.mode = mode;
    this.prepared = mode.call(() -> mode.plugin().prepare(new PluginContext(bench, mode)));
  }

  public String label() {
    return mode.label();
  }

  Recovery constrain(ReconstructionMode.Request request) {
    int size = request.sampling().columns();
    return mode.call(
        () -> PreparedPrior.checked(prepared.constrain(request), size, request.samples()));
  }
}
