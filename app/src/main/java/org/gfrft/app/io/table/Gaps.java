package org.gfrft.app.io.table;

/** Whether a command can work with missing readings. */
public enum Gaps {
  /** A gap reads as NaN, as does every reading of a node that has no column. */
  ALLOWED,
  /** A gap is refused with its place, and a pointer to {@code fill}. */
  REFUSED
}
