/**
 * Estimates the gaps of a table of readings, and checks the estimates on readings that it hides.
 *
 * <p>A table is held here as <em>series</em>: one row for each sensor, one column for each step of
 * the {@link org.gfrft.core.fill.time.Timeline}, and NaN for a gap.
 */
package org.gfrft.core.fill;
