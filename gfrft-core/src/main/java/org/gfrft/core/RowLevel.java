package org.gfrft.core;

import java.util.Locale;

/** How a {@link Model} knows a signal's overall level. It prints as its name in lower case. */
public enum RowLevel {
  /** It does not: the model's mean has to do. */
  NONE,
  /** The signal's mean is stored beside its samples, as one more number. */
  STORED,
  /** The samples are plain readings, and their mean stands for the signal's. */
  SAMPLED;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
