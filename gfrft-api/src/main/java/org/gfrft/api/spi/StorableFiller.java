package org.gfrft.api.spi;

import java.util.Map;
import java.util.OptionalLong;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Estimates;
import org.gfrft.api.Matrix;

/**
 * A filler that can keep what it learned, and fill later rows with no graph and no new fit.
 *
 * @since 1.1
 */
public interface StorableFiller extends Filler {
  /**
   * Returns all that {@link #restore} needs, as finite matrices. Their names are made of lower-case
   * letters, digits and underscores. They go into users' files, so later versions must read them.
   * The table need have no gap.
   */
  Map<String, Matrix> learn(Request request);

  /**
   * Returns the filler that some arrays describe.
   *
   * @throws BadInputException if they are not what {@link #learn} gives for so many sensors
   */
  Restored restore(Map<String, Matrix> arrays, int sensors);

  /** A filler that has learned. It keeps nothing between calls, and serves several threads. */
  interface Restored {
    /** Returns how many rows to each side of a row still improve its estimates. */
    int context();

    /** Estimates the gaps of a window, which may have any number of rows and no reading at all. */
    Estimates fill(Window window);
  }

  /** Consecutive rows of a feed, one usual interval apart. */
  interface Window extends Rows {
    /**
     * Returns the number that the first row would have had in the table that was learned from,
     * which fixes its place in a cycle. It may be negative, and is empty without time stamps.
     */
    OptionalLong firstRow();

    /**
     * Returns the first row whose estimates are used. Earlier rows are only context, and their gaps
     * may stay NaN. Under a short lag they are most of the window.
     *
     * @since 1.2
     */
    default int firstWanted() {
      return 0;
    }

    /** Returns whether the deviations are used. If not, any matrix of the right shape will do. */
    boolean needsDeviations();
  }
}
