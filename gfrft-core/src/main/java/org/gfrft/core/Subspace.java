package org.gfrft.core;

import java.util.Locale;

/** Which K components of a fractional spectrum span the subspace of the paper's section IV. */
public enum Subspace {
  /** The largest component in each folding bin, which keeps the sampled subspace identifiable. */
  BINS,
  /** The K lowest components. */
  LOWEST,
  /** The K largest components. Two often share a bin, and then the theorem does not apply. */
  LARGEST;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
