package org.gfrft.io;

/**
 * Whether a table may have missing readings.
 *
 * @since 1.1
 */
public enum Gaps {
  /** A gap reads as NaN, as does every reading of a node that has no column. */
  ALLOWED,
  /** A gap is refused, with its place. */
  REFUSED
}
