package org.gfrft.core.part;

import java.util.Arrays;
import java.util.List;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.LinearAlgebra;

/**
 * Turns the B rows of each block into its B bands, and back. A band is a weighted sum of the rows,
 * and so an ordinary graph signal. A row that stands alone is the one band of a block of 1.
 *
 * @param weights B×B, with a row for each band
 */
public record TimeTransform(Matrix weights) {
  /** Rows as they are. */
  public static final TimeTransform NONE = new TimeTransform(Matrix.ofRows(new double[] {1}));

  /**
   * Blocks are transformed in batches of about so many values, so that no table is copied whole.
   */
  private static final int BATCH = 1 << 20;

  /** Returns B. */
  public int rows() {
    return weights.rows();
  }

  /** Returns a table for each band, with a row for each block, given the blocks' first rows. */
  public List<Matrix> bands(Matrix table, int[] starts, LinearAlgebra algebra) {
    if (rows() == 1) {
      return List.of(starts.length == table.rows() ? table : table.selectRows(starts));
    }
    int width = table.columns();
    double[][] bands = new double[rows()][Math.multiplyExact(starts.length, width)];
    combine(
        weights,
        starts.length,
        width,
        (i, block) -> table.row(starts[block] + i),
        (t, block, row) -> System.arraycopy(row, 0, bands[t], block * width, width),
        algebra);
    return Arrays.stream(bands).map(band -> Matrix.wrap(starts.length, width, band)).toList();
  }

  /** Undoes {@link #bands}: puts each block's rows into their places among all rows. */
  public void restore(List<Matrix> bands, int[] starts, double[][] rows, LinearAlgebra algebra) {
    combine(
        weights.transpose(),
        starts.length,
        bands.get(0).columns(),
        (t, block) -> bands.get(t).row(block),
        (i, block, row) -> rows[starts[block] + i] = row,
        algebra);
  }

  private interface RowSource {
    double[] row(int place, int block);
  }

  private interface RowSink {
    void put(int place, int block, double[] row);
  }

  /** With row i of every block laid end to end as one long row, all blocks are a single product. */
  private static void combine(
      Matrix weights,
      int blocks,
      int width,
      RowSource source,
      RowSink sink,
      LinearAlgebra algebra) {
    int size = weights.rows();
    int batch = Math.max(1, BATCH / size / Math.max(1, width));
    for (int first = 0; first < blocks; first += batch) {
      int count = Math.min(batch, blocks - first);
      double[] stacked = new double[Math.multiplyExact(size, count * width)];
      for (int i = 0; i < size; i++) {
        for (int block = 0; block < count; block++) {
          System.arraycopy(
              source.row(i, first + block), 0, stacked, (i * count + block) * width, width);
        }
      }
      Matrix product = algebra.multiply(weights, Matrix.wrap(size, count * width, stacked));
      for (int i = 0; i < size; i++) {
        Matrix rows = Matrix.wrap(count, width, product.row(i));
        for (int block = 0; block < count; block++) {
          sink.put(i, first + block, rows.row(block));
        }
      }
    }
  }
}
