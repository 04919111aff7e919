package org.gfrft.testkit;

import org.gfrft.api.Operator;
import org.gfrft.api.Recovery;
import org.gfrft.api.Response;
import org.gfrft.api.spi.Context;
import org.gfrft.api.spi.Prior;
import org.gfrft.api.spi.Setting;

/** A plain prior for testing the other kinds of plugin, since the framework brings none. */
final class LowpassPrior implements Prior {
  static final String NAME = "testkit-lowpass";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "The signal has a low-pass spectrum";
  }

  @Override
  public Prepared prepare(Context context) {
    return LowpassPrior::design;
  }

  static Recovery design(Setting setting) {
    Operator sampling = setting.sampling();
    Operator basis = setting.domain().filter(Response.named("lowpass")).times(sampling.transpose());
    return new Recovery(basis, sampling.times(basis).pseudoInverse());
  }
}
