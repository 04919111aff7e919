package org.gfrft.core.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.gfrft.api.Vectors;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.core.algebra.Norms;
import org.gfrft.core.order.OrderChooser;
import org.gfrft.core.part.ColumnAssembler;

/**
 * A model of single rows: y = E x and x̃ = b + D (y − E b), where E and D act on each tile apart.
 *
 * @param mean a single row
 * @param orders a single row, ascending; with several, each signal takes its best
 * @param spread a row of standard deviations for each order, if the prior has a covariance
 * @param relativeSpread whether those are in units of ‖y − Eb‖
 */
public record RowCodec(
    Matrix mean,
    Matrix orders,
    List<TileCodec> tileCodecs,
    Optional<Matrix> spread,
    boolean relativeSpread,
    RowOffset rowLevel) {
  public RowCodec with(RowOffset level, boolean relative) {
    return new RowCodec(mean, orders, tileCodecs, spread, relative, level);
  }

  public int size() {
    return mean.columns();
  }

  public int stages() {
    return orders.columns();
  }

  public int samples() {
    return tileCodecs.stream().mapToInt(TileCodec::samples).sum();
  }

  public int width() {
    return samples() + (rowLevel == RowOffset.STORED ? 1 : 0) + (stages() > 1 ? 1 : 0);
  }

  private Matrix encode(int stage, Matrix rows, LinearAlgebra algebra) {
    if (tileCodecs.size() == 1) {
      return algebra.multiply(rows, tileCodecs.get(0).encoders().get(stage).transpose());
    }
    ColumnAssembler samples = new ColumnAssembler(rows.rows(), samples());
    int first = 0;
    for (TileCodec tileCodec : tileCodecs) {
      samples.putColumns(
          IntStream.range(first, first + tileCodec.samples()).toArray(),
          algebra.multiply(
              rows.selectColumns(tileCodec.places()), tileCodec.encoders().get(stage).transpose()));
      first += tileCodec.samples();
    }
    return samples.toMatrix();
  }

  private Matrix decode(int stage, Matrix innovations, LinearAlgebra algebra) {
    if (tileCodecs.size() == 1) {
      return tileCodecs.get(0).decoding().decode(stage, innovations, algebra);
    }
    ColumnAssembler rows = new ColumnAssembler(innovations.rows(), size());
    int first = 0;
    for (TileCodec tileCodec : tileCodecs) {
      Matrix own =
          innovations.selectColumns(IntStream.range(first, first + tileCodec.samples()).toArray());
      rows.putColumns(tileCodec.places(), tileCodec.decoding().decode(stage, own, algebra));
      first += tileCodec.samples();
    }
    return rows.toMatrix();
  }

  /** Returns a row of samples for each whole signal. */
  public Matrix sample(Matrix signals, LinearAlgebra algebra) {
    double[] offsets =
        switch (rowLevel) {
          case NONE -> new double[signals.rows()];
          case STORED -> rowMeans(signals);
          case SAMPLED -> offsets(encode(0, signals, algebra), encode(0, mean, algebra).row(0));
        };
    int[] chosen = stages() > 1 ? bestStages(signals, offsets, algebra) : new int[signals.rows()];
    int count = samples();
    int width = width();
    double[][] samples = new double[signals.rows()][];
    for (int stage = 0; stage < stages(); stage++) {
      int[] rows = rowsOf(chosen, stage);
      Matrix encoded = encode(stage, signals.selectRows(rows), algebra);
      for (int i = 0; i < rows.length; i++) {
        double[] row = Arrays.copyOf(encoded.row(i), width);
        if (rowLevel == RowOffset.STORED) {
          row[count] = offsets[rows[i]];
        }
        if (stages() > 1) {
          row[width - 1] = orders.get(0, stage);
        }
        samples[rows[i]] = row;
      }
    }
    return Matrix.ofRows(samples);
  }

  /** Takes rows of samples, and E times the model's mean. */
  private double[] offsets(Matrix samples, double[] ofMean) {
    return switch (rowLevel) {
      case NONE -> new double[samples.rows()];
      case STORED -> samples.column(ofMean.length);
      case SAMPLED ->
          rowMeans(
              Matrix.of(samples.rows(), ofMean.length, (i, k) -> samples.get(i, k) - ofMean[k]));
    };
  }

  private static double[] rowMeans(Matrix table) {
    return IntStream.range(0, table.rows())
        .mapToDouble(i -> table.columns() == 0 ? 0 : Vectors.mean(table.row(i)))
        .toArray();
  }

  private int[] bestStages(Matrix signals, double[] offsets, LinearAlgebra algebra) {
    Matrix deviations = signals.minus(levels(offsets));
    double[][] errors = new double[signals.rows()][stages()];
    for (int stage = 0; stage < stages(); stage++) {
      Matrix estimates = decode(stage, encode(stage, deviations, algebra), algebra);
      double[] byRow = Norms.columnMeanSquares(estimates.minus(deviations).transpose());
      for (int row = 0; row < byRow.length; row++) {
        errors[row][stage] = byRow[row];
      }
    }
    return Arrays.stream(errors)
        .mapToInt(curve -> OrderChooser.best(orders.row(0), curve, 0))
        .toArray();
  }

  /** Returns the estimate of each signal from its row of samples. */
  public Matrix reconstruct(Matrix samples, LinearAlgebra algebra) {
    return read(
        samples,
        algebra,
        (stage, offsets, innovations) -> decode(stage, innovations, algebra).plus(levels(offsets)));
  }

  /** Returns the standard deviation of each entry of {@link #reconstruct}. */
  public Matrix deviations(Matrix samples, LinearAlgebra algebra) {
    return read(
        samples,
        algebra,
        (stage, offsets, innovations) -> {
          double[] atNodes = spread.orElseThrow().row(stage);
          double[] scales = new double[offsets.length];
          Arrays.setAll(
              scales, i -> relativeSpread ? Math.sqrt(Vectors.squaredNorm(innovations.row(i))) : 1);
          return Matrix.of(
              scales.length, atNodes.length, (row, node) -> scales[row] * atNodes[node]);
        });
  }

  /** Turns the rows that share a stage, given as their own levels and y − Eb, into node values. */
  private interface Reading {
    Matrix apply(int stage, double[] offsets, Matrix innovations);
  }

  private Matrix read(Matrix samples, LinearAlgebra algebra, Reading reading) {
    int[] chosen = IntStream.range(0, samples.rows()).map(row -> stageOf(samples, row)).toArray();
    double[][] result = new double[samples.rows()][];
    for (int stage : Arrays.stream(chosen).distinct().toArray()) {
      int[] rows = rowsOf(chosen, stage);
      Matrix own = samples.selectRows(rows);
      Matrix encoded =
          encode(stage, Matrix.of(2, size(), (i, node) -> i == 0 ? mean.get(0, node) : 1), algebra);
      double[] ofMean = encoded.row(0);
      double[] ofOnes = encoded.row(1);
      double[] offsets = offsets(own, ofMean);
      Matrix values =
          reading.apply(
              stage,
              offsets,
              Matrix.of(
                  rows.length,
                  ofMean.length,
                  (i, k) -> own.get(i, k) - ofMean[k] - offsets[i] * ofOnes[k]));
      for (int i = 0; i < rows.length; i++) {
        result[rows[i]] = values.row(i);
      }
    }
    return Matrix.ofRows(result);
  }

  private int stageOf(Matrix samples, int row) {
    if (stages() == 1) {
      return 0;
    }
    double order = samples.get(row, samples.columns() - 1);
    return IntStream.range(0, stages())
        .filter(stage -> Math.abs(orders.get(0, stage) - order) < 1e-12)
        .findFirst()
        .orElseThrow(() -> new BadInputException("the model has no order " + order));
  }

  private Matrix levels(double[] offsets) {
    double[] means = mean.row(0);
    double[] levels = new double[Math.multiplyExact(offsets.length, means.length)];
    for (int row = 0; row < offsets.length; row++) {
      for (int node = 0; node < means.length; node++) {
        levels[row * means.length + node] = means[node] + offsets[row];
      }
    }
    return Matrix.wrap(offsets.length, means.length, levels);
  }

  private static int[] rowsOf(int[] chosen, int stage) {
    return IntStream.range(0, chosen.length).filter(row -> chosen[row] == stage).toArray();
  }
}
