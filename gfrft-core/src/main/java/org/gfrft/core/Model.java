package org.gfrft.core;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.core.algebra.Backend;
import org.gfrft.core.algebra.Norms;
import org.gfrft.core.search.Grid;

/**
 * Reduces each signal to K numbers and brings it back, with no graph and no decomposition:
 *
 * <pre>y = E x,   x̃ = b + D (y − E b)</pre>
 *
 * <p>The level b is the model's mean, plus the signal's own {@link RowLevel}. A row of samples
 * holds y, then the signal's mean if it is stored, then the order if the model has several.
 */
public final class Model {
  private final double[] mean;
  private final List<ModelStage> stages;
  private final RowLevel rowLevel;
  private final boolean relativeDeviations;
  private final Supplier<LinearAlgebra> algebra;

  Model(
      double[] mean,
      List<ModelStage> stages,
      RowLevel rowLevel,
      boolean relativeDeviations,
      Supplier<LinearAlgebra> algebra) {
    this.mean = mean;
    this.stages = List.copyOf(stages);
    this.rowLevel = rowLevel;
    this.relativeDeviations = relativeDeviations;
    this.algebra = algebra;
  }

  /**
   * Returns a model from its saved parts.
   *
   * @throws BadInputException unless the stages ascend in order and agree with the mean in shape
   */
  public static Model of(double[] mean, List<ModelStage> stages) {
    Inputs.whole("the mean", Matrix.ofRows(mean), mean.length);
    ModelStage first = Inputs.some("stage", stages).get(0);
    for (int i = 0; i < stages.size(); i++) {
      ModelStage stage = stages.get(i);
      if (stage.encoder().columns() != mean.length
          || stage.encoder().rows() != first.encoder().rows()
          || stage.deviations().isPresent() != first.deviations().isPresent()
          || (i > 0 && stage.order() <= stages.get(i - 1).order())) {
        throw new BadInputException("stage " + i + " does not fit the rest of the model");
      }
    }
    Supplier<LinearAlgebra> algebra =
        Suppliers.memoize(() -> Backend.bestFor(mean.length, Plugins.installed().backends()));
    return new Model(mean.clone(), stages, RowLevel.NONE, false, algebra);
  }

  /** Returns this model with another {@link #rowLevel}. */
  public Model withRowLevel(RowLevel level) {
    return new Model(mean, stages, level, relativeDeviations, algebra);
  }

  /** Returns this model with {@link #hasRelativeDeviations} set. */
  public Model withRelativeDeviations(boolean relative) {
    return new Model(mean, stages, rowLevel, relative, algebra);
  }

  /** Returns each node's mean, which is zero for a model with no history. */
  public double[] mean() {
    return mean.clone();
  }

  /** Returns the operators of each order, ascending. With several, each signal takes its best. */
  public List<ModelStage> stages() {
    return stages;
  }

  /** Returns how each signal's own level is known. */
  public RowLevel rowLevel() {
    return rowLevel;
  }

  /** Returns whether a stage's deviations are in units of ‖y − Eb‖, for want of a history. */
  public boolean hasRelativeDeviations() {
    return relativeDeviations;
  }

  /** Returns the number of samples, K. */
  public int samples() {
    return stages.get(0).encoder().rows();
  }

  /** Returns the length of a row of samples: K, and one each for a stored mean and order. */
  public int width() {
    return samples() + (rowLevel == RowLevel.STORED ? 1 : 0) + (stages.size() > 1 ? 1 : 0);
  }

  /** Returns a row of samples for each whole signal. */
  public Matrix sample(Matrix signals) {
    Inputs.whole("signals", signals, mean.length);
    double[] offsets = offsets(signals);
    int[] chosen = stages.size() > 1 ? bestStages(signals, offsets) : new int[signals.rows()];
    double[][] samples = new double[signals.rows()][];
    for (int index = 0; index < stages.size(); index++) {
      int[] rows = rowsOf(chosen, index);
      Matrix encoded = product(signals.selectRows(rows), stages.get(index).encoder());
      for (int i = 0; i < rows.length; i++) {
        double[] row = Arrays.copyOf(encoded.row(i), width());
        if (rowLevel == RowLevel.STORED) {
          row[samples()] = offsets[rows[i]];
        }
        if (stages.size() > 1) {
          row[width() - 1] = stages.get(index).order();
        }
        samples[rows[i]] = row;
      }
    }
    return Matrix.ofRows(samples);
  }

  private double[] offsets(Matrix signals) {
    ModelStage first = stages.get(0);
    return switch (rowLevel) {
      case NONE -> new double[signals.rows()];
      case STORED -> rowMeans(signals);
      case SAMPLED -> offsets(product(signals, first.encoder()), first.encoder().times(mean));
    };
  }

  /** Takes rows of samples, and E times the model's mean. */
  private double[] offsets(Matrix samples, double[] ofMean) {
    return switch (rowLevel) {
      case NONE -> new double[samples.rows()];
      case STORED -> samples.column(samples());
      case SAMPLED ->
          rowMeans(Matrix.of(samples.rows(), samples(), (i, k) -> samples.get(i, k) - ofMean[k]));
    };
  }

  private static double[] rowMeans(Matrix table) {
    return IntStream.range(0, table.rows())
        .mapToDouble(i -> Normalization.mean(table.row(i)))
        .toArray();
  }

  private int[] bestStages(Matrix signals, double[] offsets) {
    Matrix deviations = signals.minus(levels(offsets));
    double[][] errors = new double[signals.rows()][stages.size()];
    for (int index = 0; index < stages.size(); index++) {
      ModelStage stage = stages.get(index);
      Matrix estimates = product(product(deviations, stage.encoder()), stage.decoder());
      double[] byRow = Norms.columnMeanSquares(estimates.minus(deviations).transpose());
      for (int row = 0; row < byRow.length; row++) {
        errors[row][index] = byRow[row];
      }
    }
    double[] orders = stages.stream().mapToDouble(ModelStage::order).toArray();
    return Arrays.stream(errors).mapToInt(curve -> Grid.best(orders, curve, 0)).toArray();
  }

  /** Returns the estimate of each signal from its row of samples. */
  public Matrix reconstruct(Matrix samples) {
    return decode(
        samples,
        (stage, levels, innovations) -> product(innovations, stage.decoder()).plus(levels));
  }

  /** Returns the standard deviation of each entry of {@link #reconstruct}, if the prior had one. */
  public Optional<Matrix> deviations(Matrix samples) {
    return stages.get(0).deviations().map(present -> decode(samples, this::deviations));
  }

  private Matrix deviations(ModelStage stage, Matrix levels, Matrix innovations) {
    double[] atNodes = stage.deviations().orElseThrow();
    double[] scales = new double[levels.rows()];
    Arrays.setAll(
        scales, i -> relativeDeviations ? Math.sqrt(Norms.squared(innovations.row(i))) : 1);
    return Matrix.of(scales.length, atNodes.length, (row, node) -> scales[row] * atNodes[node]);
  }

  /** Turns the rows that share a stage, given as b and y − Eb, into values at the nodes. */
  private interface Decoding {
    Matrix apply(ModelStage stage, Matrix levels, Matrix innovations);
  }

  private Matrix decode(Matrix samples, Decoding decoding) {
    Inputs.whole("samples", samples, width());
    int[] chosen = IntStream.range(0, samples.rows()).map(row -> stageOf(samples, row)).toArray();
    double[][] result = new double[samples.rows()][];
    for (int index : Arrays.stream(chosen).distinct().toArray()) {
      ModelStage stage = stages.get(index);
      int[] rows = rowsOf(chosen, index);
      Matrix own = samples.selectRows(rows);
      double[] ofMean = stage.encoder().times(mean);
      double[] offsets = offsets(own, ofMean);
      double[] ofOnes =
          stage.encoder().times(IntStream.range(0, mean.length).mapToDouble(i -> 1).toArray());
      Matrix innovations =
          Matrix.of(
              rows.length, samples(), (i, k) -> own.get(i, k) - ofMean[k] - offsets[i] * ofOnes[k]);
      Matrix decoded = decoding.apply(stage, levels(offsets), innovations);
      for (int i = 0; i < rows.length; i++) {
        result[rows[i]] = decoded.row(i);
      }
    }
    return Matrix.ofRows(result);
  }

  private int stageOf(Matrix samples, int row) {
    double order = samples.get(row, width() - 1);
    for (int index = 0; index < stages.size(); index++) {
      if (stages.size() == 1 || Math.abs(stages.get(index).order() - order) < 1e-12) {
        return index;
      }
    }
    throw new BadInputException("the model has no order " + order);
  }

  private Matrix levels(double[] offsets) {
    return Matrix.of(offsets.length, mean.length, (row, node) -> mean[node] + offsets[row]);
  }

  private static int[] rowsOf(int[] chosen, int stage) {
    return IntStream.range(0, chosen.length).filter(row -> chosen[row] == stage).toArray();
  }

  /** Applies an operator to each row. */
  private Matrix product(Matrix rows, Matrix operator) {
    return algebra.get().multiply(rows, operator.transpose());
  }
}
