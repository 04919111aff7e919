package org.gfrft.api.spi;

import org.gfrft.api.BadInputException;
import org.gfrft.api.Decoder;
import org.gfrft.api.Recovery;

/**
 * A prior whose estimate is no matrix times the samples, such as matching pursuit. It is declared
 * as a {@link Prior} service, and works with every sampler and with the unconstrained mode.
 *
 * <p>Its decoder cannot be multiplied out, so a model file that uses it needs the plugin to open.
 *
 * @since 1.1
 */
public interface NonlinearPrior extends Prior {
  @Override
  Prepared prepare(Context context);

  /** A non-linear prior on one graph. */
  @FunctionalInterface
  interface Prepared extends Prior.Prepared {
    /** Returns the decoder of one problem. With a {@link #mean} m, it gets y − S*m for x − m. */
    Decoder decoder(Setting setting);

    /** Refuses: there is no W and H. */
    @Override
    @SuppressWarnings("FunctionalInterfaceMethodChanged") // The lambda is meant to be the decoder.
    default Recovery design(Setting setting) {
      throw new BadInputException("it is not linear, so it has no W and H");
    }
  }
}
