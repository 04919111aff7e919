package org.gfrft.api;

/**
 * How samples y become the estimate x̃ = W H y.
 *
 * @param basis the reconstruction operator W, with N rows
 * @param correction the correction H, with K columns
 */
public record Recovery(Operator basis, Operator correction) {
  /** Checks that W can follow H. */
  public Recovery {
    if (basis.columns() != correction.rows()) {
      throw new IllegalArgumentException(
          "W has " + basis.columns() + " columns, but H has " + correction.rows() + " rows");
    }
  }

  /** Returns W H. */
  public Operator decoder() {
    return basis.times(correction);
  }
}
