package org.gfrft.core;

import java.util.List;
import java.util.stream.IntStream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.core.input.Summary;
import org.gfrft.core.part.BlockRows;
import org.gfrft.core.part.TimeTransform;

/**
 * Blocks of B consecutive rows X under the joint time-vertex transform F<sub>T</sub><sup>b</sup> X
 * F<sup>−a</sup>, where F<sub>T</sub> is the Fourier transform of a path of B nodes, a DCT. Rows
 * that fill no block, at the end of a table or before a break in time, stand alone.
 *
 * <p>The transform along time turns a block's B rows into B <em>bands</em>, which at b = 1 run from
 * slow to fast. Each is an ordinary graph signal, and gets its own share of the block's samples.
 *
 * @since 1.1
 */
public final class Blocks {
  private static final int MOST_ROWS = 2000;

  static final String ASSUMED_SHARES =
      "without a history, bands share the samples as if the signals were smooth in time";

  static final Blocks NONE = new Blocks(1, 1);

  private final int rows;
  private final double timeOrder;

  private Blocks(int rows, double timeOrder) {
    this.rows = rows;
    this.timeOrder = timeOrder;
  }

  /**
   * Returns blocks of so many rows, at the time order 1. With 1, every row stands alone.
   *
   * @throws BadInputException unless the number is from 1 to 2000
   */
  public static Blocks of(int rows) {
    if (rows < 1 || rows > MOST_ROWS) {
      throw new BadInputException("a block has from 1 to " + MOST_ROWS + " rows, not " + rows);
    }
    return new Blocks(rows, 1);
  }

  /** Returns these blocks at another order b along time. The order −b undoes it. */
  public Blocks withTimeOrder(double order) {
    return new Blocks(rows, Orders.checked(order));
  }

  /** Returns B. */
  public int rows() {
    return rows;
  }

  /** Returns b. */
  public double timeOrder() {
    return timeOrder;
  }

  /**
   * Returns the first row of each block, given each row's time. Blocks are taken from the top,
   * wherever B rows follow with no step more than 1.5 times another. Two rows have one step only,
   * so a block of 2 may span any break.
   */
  public int[] starts(double[] times) {
    return BlockRows.blocks(rows, times);
  }

  /** Returns F_T^b. */
  TimeTransform transform() {
    return rows == 1
        ? TimeTransform.NONE
        : new TimeTransform(
            Gfrft.of(SyntheticNetwork.path(rows).graph()).domain(timeOrder).transform().toMatrix());
  }

  /** Replaces the rows of each block by its bands. */
  Matrix apply(Matrix table, double[] times, LinearAlgebra algebra) {
    int[] starts = starts(times);
    double[][] result =
        IntStream.range(0, table.rows()).mapToObj(table::row).toArray(double[][]::new);
    List<Matrix> bands = transform().bands(table, starts, algebra);
    for (int t = 0; t < bands.size(); t++) {

      for (int block = 0; block < starts.length; block++) {
        result[starts[block] + t] = bands.get(t).row(block);
      }
    }
    return Matrix.ofRows(result);
  }

  @Override
  public String toString() {
    return "blocks of "
        + Summary.count(rows, "row")
        + " at time order "
        + Summary.number(timeOrder);
  }
}
