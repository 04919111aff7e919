package org.gfrft.api;

/**
 * What a filler made of a table. Both matrices have the table's shape, and only their entries at
 * its gaps are used.
 *
 * @param values the median of each gap's value, or NaN where the filler has nothing to go by
 * @param deviations the standard deviation of each estimate's error. Hidden readings correct their
 *     scale, so what counts is that they tell the surer estimates from the less sure.
 * @since 1.1
 */
public record Estimates(Matrix values, Matrix deviations) {
  /** An estimate ± so many deviations is its 90% band, as for a normal distribution. */
  public static final double BAND = 1.645;
}
