package org.gfrft.core.part;

import java.nio.DoubleBuffer;
import java.util.List;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.api.Vectors;

/**
 * One temporal component of each block of B consecutive rows: a weighted sum of the block's rows,
 * and so an ordinary graph signal. A row that stands alone is the one band of a block of 1.
 */
public final class Band {
  private final double[] weights;

  private Band(double[] weights) {
    this.weights = weights;
  }

  /** Rows as they are. */
  public static final Band ALONE = new Band(new double[] {1});

  /** Returns the bands of an orthogonal B×B transform along time, one for each of its rows. */
  public static List<Band> of(Matrix time) {
    return IntStream.range(0, time.rows()).mapToObj(t -> new Band(time.row(t))).toList();
  }

  /** Returns B. */
  public int rows() {
    return weights.length;
  }

  /** Returns the band's share in a block's row. */
  public double weight(int row) {
    return weights[row];
  }

  /** Returns the band of each block of a table, given the blocks' first rows. */
  public Matrix of(Matrix table, int[] starts) {
    if (weights.length == 1) {
      return starts.length == table.rows() ? table : table.selectRows(starts);
    }
    double[] entries = new double[Math.multiplyExact(starts.length, table.columns())];
    DoubleBuffer source =
        (table.isColumnMajor()
                ? Matrix.wrap(table.rows(), table.columns(), table.toArray())
                : table)
            .storage();
    double[] row = new double[table.columns()];
    for (int block = 0; block < starts.length; block++) {
      double[] sum = new double[row.length];
      for (int i = 0; i < weights.length; i++) {
        source.get((starts[block] + i) * row.length, row);
        Vectors.addMultiple(sum, weights[i], row);
      }
      System.arraycopy(sum, 0, entries, block * sum.length, sum.length);
    }
    return Matrix.wrap(starts.length, table.columns(), entries);
  }
}
