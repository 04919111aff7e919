package org.gfrft.api;

/**
 * Any way back from K samples to a signal, linear or not. Several threads may call it at once.
 *
 * @since 1.1
 */
@FunctionalInterface
public interface Decoder {
  /** Returns the value at all N nodes. The same samples always give the same estimate. */
  double[] decode(double[] samples);
}
