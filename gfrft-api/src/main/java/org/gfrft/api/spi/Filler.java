package org.gfrft.api.spi;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import org.gfrft.api.Estimates;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;

/**
 * A way to estimate the gaps of a table.
 *
 * <p>The engine calls it on the table with some readings hidden, weighs it against the other
 * fillers by its errors on those, and calls it again on the whole table if it earned a weight.
 * Several threads may call it at once.
 *
 * @since 1.1
 */
public interface Filler extends Plugin {
  /**
   * Returns why this filler does not suit a table, such as "the table has no cycle". It is then
   * left out. If the user named it, it is asked about the whole table only, and not again once
   * readings are hidden. It should cost about one look at the table.
   */
  default Optional<String> objection(Request request) {
    return Optional.empty();
  }

  /** Learns from the table and estimates its gaps. The same request gives the same estimates. */
  Estimates fill(Request request);

  /** Rows to fill, and the means to work on them. */
  interface Rows {
    /** Returns one row for each step of time and one column for each sensor; NaN marks a gap. */
    Matrix table();

    /** Returns the back end for dense products and factorisations. */
    LinearAlgebra algebra();

    /**
     * Returns the results of jobs 0 to count − 1, run on as many threads as the user allows. A
     * filler starts no threads of its own.
     */
    <T> List<T> inParallel(int count, IntFunction<T> job);

    /** Tells the user something, such as that a solver stopped early. A repeat is shown once. */
    void note(String text);

    /** Raises {@link CancellationException} on an interrupted thread. Long loops call it. */
    default void stopIfInterrupted() {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("interrupted");
      }
    }
  }

  /** A whole table to learn from. It has at least one reading. */
  interface Request extends Rows {
    /**
     * Returns whether the rows follow one another in time. They are then in order and about evenly
     * spaced, with empty rows where the user's table skips some.
     */
    boolean isSeries();

    /** Returns each row's time, ascending from 0, in units of the usual interval. */
    double[] times();

    /**
     * Returns the lengths in rows of the cycles that were found or given, ascending. Rows t and t +
     * period lie at the same point of a cycle. The table may begin and end anywhere in one.
     */
    List<Integer> periods();

    /** Returns the user's graph of the sensors, if there is one. */
    Optional<Graph> graph();

    /**
     * Returns a graph that joins each sensor to the few that move most like it. It is learned from
     * the table on first use, and is empty if no two sensors move together.
     */
    Optional<Graph> learnedGraph();

    /** Returns the user's values for this filler's options. */
    Options options();

    /** Returns the seed of all that the filler draws. */
    long seed();

    /** Reports the share of this call's work that is done, from 0 to 1. */
    void progress(double done);
  }
}
