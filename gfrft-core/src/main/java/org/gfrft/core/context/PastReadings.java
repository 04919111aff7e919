package org.gfrft.core.context;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.History;
import org.gfrft.api.Matrix;
import org.gfrft.api.Vectors;
import org.gfrft.api.spi.LinearAlgebra;

/** A history's moments, from whichever readings it has. */
public final class PastReadings implements History {
  private final Matrix readings;
  private final int overlap;
  private final LinearAlgebra algebra;
  private final double[] mean;
  private final int[] counts;
  private final Supplier<Imputation> imputation;

  /**
   * Takes one row for each past signal, with NaN for a gap.
   *
   * @param overlap how many rows to each side of a row were made from some of the same readings
   */
  public PastReadings(Matrix readings, int overlap, LinearAlgebra algebra) {
    this.overlap = overlap;
    this.readings = readings;
    this.algebra = algebra;
    mean = new double[readings.columns()];
    counts = new int[mean.length];
    for (int i = 0; i < readings.rows(); i++) {
      double[] row = readings.row(i);
      for (int node = 0; node < row.length; node++) {
        if (!Double.isNaN(row[node])) {
          // A running mean is exact for a constant sensor, whose variance is then exactly 0.
          mean[node] += (row[node] - mean[node]) / ++counts[node];
        }
      }
    }
    double overall =
        seenNodes()
            .mapToDouble(node -> mean[node])
            .average()
            .orElseThrow(() -> new BadInputException("the history has no readings"));
    Arrays.setAll(mean, node -> counts[node] == 0 ? overall : mean[node]);
    imputation = Suppliers.memoize(() -> new Imputation(this, algebra));
  }

  private IntStream seenNodes() {
    return IntStream.range(0, counts.length).filter(node -> counts[node] > 0);
  }

  @Override
  public Matrix readings() {
    return readings;
  }

  @Override
  public double[] mean() {
    return mean.clone();
  }

  public int overlap() {
    return overlap;
  }

  /** Returns whether a node has a reading. */
  public boolean isRead(int node) {
    return counts[node] > 0;
  }

  private double pooledVariance(double[] centre) {
    double[] pooled = new double[counts.length];
    Arrays.fill(pooled, Arrays.stream(centre).average().orElseThrow());
    return energy(pooled) / counts.length;
  }

  public boolean hasGaps() {
    return IntStream.of(counts).anyMatch(count -> count < readings.rows());
  }

  /** Returns the mean of ‖x − c‖². */
  public double energy(double[] centre) {
    double sum = 0;
    for (int i = 0; i < readings.rows(); i++) {
      double[] row = readings.row(i);
      for (int node = 0; node < row.length; node++) {
        double deviation = row[node] - centre[node];
        sum += Double.isNaN(deviation) ? 0 : deviation * deviation;
      }
    }
    return sum / IntStream.of(counts).asLongStream().sum() * counts.length;
  }

  @Override
  public Matrix scatter(double[] centre) {
    int size = counts.length;
    Matrix sums = gram((i, node) -> isGap(i, node) ? 0 : readings.get(i, node) - centre[node]);
    if (!hasGaps()) {
      return sums.times(1.0 / readings.rows());
    }
    Matrix pairs = gram((i, node) -> isGap(i, node) ? 0 : 1);
    double unknown = pooledVariance(centre);
    return semidefinite(
        Matrix.of(
            size,
            size,
            (a, b) ->
                pairs.get(a, b) > 0 ? sums.get(a, b) / pairs.get(a, b) : a == b ? unknown : 0));
  }

  /** Entries from different rows need not make a covariance. This one keeps their diagonal. */
  private Matrix semidefinite(Matrix pairwise) {
    double[] deviations = Arrays.stream(pairwise.diagonal()).map(Math::sqrt).toArray();
    double[] inverse = Arrays.stream(deviations).map(d -> d > 0 ? 1 / d : 0).toArray();
    LinearAlgebra.Eigen eigen = algebra.eigen(pairwise.scaleRows(inverse).scaleColumns(inverse));
    double[] roots = Arrays.stream(eigen.values()).map(v -> Math.sqrt(Math.max(0, v))).toArray();
    Matrix factor = eigen.vectors().scaleColumns(roots);
    double[] scales = new double[deviations.length];
    // Removing negative eigenvalues only adds to the diagonal of 1, so no norm is below 1.
    Arrays.setAll(
        scales, i -> deviations[i] / Math.max(1, Math.sqrt(Vectors.squaredNorm(factor.row(i)))));
    Matrix scaled = factor.scaleRows(scales);
    return algebra.multiply(scaled, scaled.transpose());
  }

  private boolean isGap(int row, int node) {
    return Double.isNaN(readings.get(row, node));
  }

  private Matrix gram(Matrix.Entries entries) {
    Matrix table = Matrix.of(readings.rows(), readings.columns(), entries);
    return algebra.multiply(table.transpose(), table);
  }

  @Override
  public List<Fold> folds(int blocks) {
    List<Fold> folds = new ArrayList<>();
    for (Split split : splits(blocks)) {
      folds.add(new Fold(split.training(), split.heldOut()));
    }
    return folds;
  }

  /** A {@link Fold} that keeps the framework's own type. */
  public record Split(PastReadings training, PastReadings heldOut) {}

  /** Returns {@link #folds}. Empty rows belong to no block, so that no block is empty. */
  public List<Split> splits(int blocks) {
    int[] rows =
        IntStream.range(0, readings.rows())
            .filter(i -> IntStream.range(0, counts.length).anyMatch(node -> !isGap(i, node)))
            .toArray();
    int count = Math.min(blocks, rows.length);
    List<Split> splits = new ArrayList<>();
    for (int block = 0; count > 1 && block < count; block++) {
      int from = (int) ((long) rows.length * block / count);
      int to = (int) ((long) rows.length * (block + 1) / count);
      // Rows that overlap the block stay out of training too, unless nothing else is left.
      int margin = from > overlap || to + overlap < rows.length ? overlap : 0;
      IntStream rest =
          IntStream.concat(
              Arrays.stream(rows, 0, Math.max(0, from - margin)),
              Arrays.stream(rows, Math.min(rows.length, to + margin), rows.length));
      splits.add(new Split(part(rest), part(Arrays.stream(rows, from, to))));
    }
    return splits;
  }

  private PastReadings part(IntStream rows) {
    return new PastReadings(readings.selectRows(rows.toArray()), overlap, algebra);
  }

  /** Returns what draws stand-ins for the gaps. All priors share it. */
  public Imputation imputation() {
    return imputation.get();
  }
}
