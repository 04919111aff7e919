package org.gfrft.core.model;

import java.util.Locale;

/**
 * The level ℓx that a model takes off a signal x before its mean: what a {@code RowLevel} names.
 */
public enum RowOffset {
  NONE,
  STORED,
  SAMPLED;

  /** Returns the name in a model's file. */
  String storedName() {
    return name().toLowerCase(Locale.ROOT);
  }
}
