package org.gfrft.core.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.core.part.BlockRows;
import org.gfrft.core.part.TimeTransform;

/**
 * A model of blocks of B rows: one model for each band, and one for rows that stand alone. The
 * bands' B·K samples are laid out as B rows of K, and any stored mean of band t follows in row t. A
 * last column has each row's place in its block from 1, or 0 if it stands alone.
 *
 * @param time the transform along time
 * @param timeOrder its order b
 */
public record BlockCodec(
    TimeTransform time, double timeOrder, List<RowCodec> bands, RowCodec alone) {
  public int width() {
    return alone.width() + 1;
  }

  public Matrix sample(Matrix table, double[] times, LinearAlgebra algebra) {
    int[] starts = BlockRows.blocks(time.rows(), times);
    int[] singles = BlockRows.alone(time.rows(), starts, table.rows());

    int width = width();
    double[] samples = new double[Math.multiplyExact(table.rows(), width)];
    Matrix ofSingles = alone.sample(table.selectRows(singles), algebra);
    for (int i = 0; i < singles.length; i++) {
      System.arraycopy(ofSingles.row(i), 0, samples, singles[i] * width, width - 1);
    }
    List<Matrix> byBand = time.bands(table, starts, algebra);
    for (int t = 0; t < bands.size(); t++) {
      Matrix band = bands.get(t).sample(byBand.get(t), algebra);
      int[] places = places(t);
      for (int block = 0; block < starts.length; block++) {
        double[] row = band.row(block);
        for (int k = 0; k < places.length; k++) {
          samples[starts[block] * width + places[k]] = row[k];
        }
        samples[(starts[block] + t + 1) * width - 1] = t + 1;
      }
    }
    return Matrix.wrap(table.rows(), width, samples);
  }

  /** Returns where band t's numbers stand in a block's rows, read one after another. */
  private int[] places(int t) {
    int first = bands.stream().limit(t).mapToInt(RowCodec::samples).sum();
    int count = alone.samples();
    int width = width();
    int own = bands.get(t).samples();
    return IntStream.range(0, bands.get(t).width())
        .map(k -> k < own ? (first + k) / count * width + (first + k) % count : t * width + count)
        .toArray();
  }

  public Matrix reconstruct(Matrix samples, LinearAlgebra algebra) {
    return read(samples, time, algebra, (codec, rows) -> codec.reconstruct(rows, algebra));
  }

  /** The bands' errors are taken to be uncorrelated, so their variances add. */
  public Matrix deviations(Matrix samples, LinearAlgebra algebra) {
    Matrix variances =
        read(
            samples,
            new TimeTransform(map(time.weights(), weight -> weight * weight)),
            algebra,
            (codec, rows) -> map(codec.deviations(rows, algebra), value -> value * value));
    return map(variances, Math::sqrt);
  }

  private static Matrix map(Matrix table, DoubleUnaryOperator rule) {
    return Matrix.of(table.rows(), table.columns(), (i, j) -> rule.applyAsDouble(table.get(i, j)));
  }

  private Matrix read(
      Matrix samples,
      TimeTransform weights,
      LinearAlgebra algebra,
      BiFunction<RowCodec, Matrix, Matrix> reading) {
    int width = width();
    int[] starts = starts(samples.column(width - 1));
    int[] singles = BlockRows.alone(time.rows(), starts, samples.rows());
    double[][] rows = new double[samples.rows()][];
    Matrix ofSingles =
        reading.apply(
            alone, Matrix.of(singles.length, width - 1, (i, k) -> samples.get(singles[i], k)));
    for (int i = 0; i < singles.length; i++) {
      rows[singles[i]] = ofSingles.row(i);
    }
    double[] numbers = samples.toArray();
    List<Matrix> byBand = new ArrayList<>();
    for (int t = 0; t < bands.size(); t++) {
      int[] places = places(t);
      byBand.add(
          reading.apply(
              bands.get(t),
              Matrix.of(
                  starts.length,
                  places.length,
                  (block, k) -> numbers[starts[block] * width + places[k]])));
    }
    weights.restore(byBand, starts, rows, algebra);
    return Matrix.ofRows(rows);
  }

  /** Returns the first row of each block, and refuses a block that is not whole. */
  private int[] starts(double[] places) {
    int size = time.rows();
    IntStream.Builder starts = IntStream.builder();
    for (int row = 0; row < places.length; row += places[row] == 0 ? 1 : size) {
      for (int t = 0; places[row] != 0 && t < size; t++) {
        if (row + t >= places.length || places[row + t] != t + 1) {
          throw new BadInputException(
              "the samples of a block are its "
                  + size
                  + " rows in order, but row "
                  + (t + 1)
                  + " of one is missing");
        }
      }
      if (places[row] != 0) {
        starts.add(row);
      }
    }
    return starts.build().toArray();
  }
}
