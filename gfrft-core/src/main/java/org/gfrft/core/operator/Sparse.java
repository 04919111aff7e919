package org.gfrft.core.operator;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.gfrft.api.Matrix;
import org.gfrft.api.Vectors;
import org.gfrft.core.algebra.Norms;
import org.jspecify.annotations.Nullable;

/**
 * A matrix with at most one entry in each column, or the transpose of one. Diagonals, folds and
 * selections are all of this kind, and so are the products of them that the method needs.
 *
 * <p>It is a list of slots along the side that has one entry each: slot i holds one value, at
 * position {@code targets[i]} of the other side.
 */
final class Sparse implements Factor {
  /** A given entry this small beside the largest, or a sum beside its terms, is rounding. */
  private static final double ROUNDING = 1e-15;

  private final int[] targets;
  private final double[] values;
  private final int targetCount;

  /** Whether the slots are columns, so that applying the matrix sums them into their targets. */
  private final boolean gathers;

  /** This matrix with zeros where it has mere rounding errors; null if it has none. */
  private final @Nullable Sparse cleaned;

  private Sparse(
      int[] targets, double[] values, int targetCount, boolean gathers, @Nullable Sparse cleaned) {
    this.targets = targets;
    this.values = values;
    this.targetCount = targetCount;
    this.gathers = gathers;
    this.cleaned = cleaned;
  }

  private Sparse(int[] targets, double[] values, int targetCount, boolean gathers) {
    this(targets, values, targetCount, gathers, null);
  }

  static Sparse diagonal(double[] values) {
    int[] targets = new int[values.length];
    Arrays.setAll(targets, i -> i);
    double floor = ROUNDING * Norms.largestEntry(values);
    Sparse whole = new Sparse(targets, values, values.length, true);
    for (double value : values) {
      if (value != 0 && Math.abs(value) <= floor) {
        double[] kept = Arrays.stream(values).map(v -> Math.abs(v) <= floor ? 0 : v).toArray();
        return whole.beside(new Sparse(targets, kept, values.length, true));
      }
    }
    return whole;
  }

  private Sparse beside(@Nullable Sparse clean) {
    return new Sparse(targets, values, targetCount, gathers, clean);
  }

  /**
   * Returns the matrix to invert. Rounding is judged where a diagonal is given, not in a product:
   * the square of a small gain is tiny, but as accurate as the gain.
   */
  Sparse withoutRounding() {
    return cleaned == null ? this : cleaned;
  }

  /** Returns whether no entry is mere rounding. */
  boolean isClean() {
    return cleaned == null;
  }

  /** Returns a + b, or 0 if they cancel to rounding. */
  private static double sum(double a, double b) {
    return Math.abs(a + b) <= ROUNDING * Math.abs(a) ? 0 : a + b;
  }

  @Override
  public double magnitude() {
    return Norms.largestEntry(values);
  }

  @Override
  public Optional<double[]> rowSizes() {
    Sparse clean = withoutRounding();
    double[] sizes =
        clean.gathers
            ? clean.singularValues()
            : Arrays.stream(clean.values).map(Math::abs).toArray();
    return Optional.of(Vectors.scaled(sizes, 1 / Math.max(magnitude(), Double.MIN_NORMAL)));
  }

  static Sparse fold(int samples, int size) {
    int[] targets = new int[size];
    Arrays.setAll(targets, i -> i % samples);
    return new Sparse(targets, ones(size), samples, true);
  }

  static Sparse selection(int[] indices, int size) {
    return new Sparse(indices, ones(indices.length), size, false);
  }

  static Sparse identity(int size) {
    return diagonal(ones(size));
  }

  private static double[] ones(int size) {
    double[] ones = new double[size];
    Arrays.fill(ones, 1);
    return ones;
  }

  int rows() {
    return gathers ? targetCount : targets.length;
  }

  int columns() {
    return gathers ? targets.length : targetCount;
  }

  @Override
  public Sparse transpose() {
    return new Sparse(
        targets, values, targetCount, !gathers, cleaned == null ? null : cleaned.transpose());
  }

  /** Returns the product, if it is of this kind too. */
  Optional<Sparse> times(Sparse right) {
    Optional<Sparse> product = product(right);
    return isClean() && right.isClean()
        ? product
        : product.map(
            whole -> whole.beside(withoutRounding().product(right.withoutRounding()).orElse(null)));
  }

  private Optional<Sparse> product(Sparse right) {
    if (gathers && !right.gathers) {
      return throughSlots(right);
    }
    if (!gathers && right.gathers) {
      return flipped()
          .map(left -> left.throughColumns(right))
          .or(() -> right.flipped().flatMap(this::product));
    }
    return Optional.of(
        gathers
            ? throughColumns(right)
            : right.transpose().throughColumns(transpose()).transpose());
  }

  /** Both gather: each column of the right factor picks one column of this one. */
  private Sparse throughColumns(Sparse right) {
    int[] rows = new int[right.targets.length];
    double[] products = new double[rows.length];
    for (int j = 0; j < rows.length; j++) {
      rows[j] = targets[right.targets[j]];
      products[j] = values[right.targets[j]] * right.values[j];
    }
    return new Sparse(rows, products, targetCount, true);
  }

  /** Gather after spread: slot i links one row to one column, and the links may not fork. */
  private Optional<Sparse> throughSlots(Sparse right) {
    double[] products = new double[targets.length];
    for (int i = 0; i < products.length; i++) {
      products[i] = values[i] * right.values[i];
    }
    return ofEntries(targets, targetCount, right.targets, right.targetCount, products)
        .or(
            () ->
                ofEntries(right.targets, right.targetCount, targets, targetCount, products)
                    .map(Sparse::transpose));
  }

  /** Sums entries into a gathering matrix, unless a column has two of them in different rows. */
  private static Optional<Sparse> ofEntries(
      int[] rows, int rowCount, int[] columns, int columnCount, double[] entries) {
    int[] targets = new int[columnCount];
    double[] sums = new double[columnCount];
    for (int i = 0; i < entries.length; i++) {
      if (entries[i] != 0) {
        if (sums[columns[i]] != 0 && targets[columns[i]] != rows[i]) {
          return Optional.empty();
        }
        targets[columns[i]] = rows[i];
        sums[columns[i]] = sum(sums[columns[i]], entries[i]);
      }
    }
    return Optional.of(new Sparse(targets, sums, rowCount, true));
  }

  /** Returns the same matrix with slots along its other side, if it can be stored so. */
  private Optional<Sparse> flipped() {
    int[] slots = new int[targets.length];
    Arrays.setAll(slots, i -> i);
    return ofEntries(slots, slots.length, targets, targetCount, values)
        .map(other -> gathers ? other.transpose() : other);
  }

  /** Returns αA + βB, if no slot would need two entries. */
  Optional<Sparse> combine(double factor, Sparse other, double otherFactor) {
    Optional<Sparse> sum = weightedSum(factor, other, otherFactor);
    return isClean() && other.isClean()
        ? sum
        : sum.map(
            whole ->
                whole.beside(
                    withoutRounding()
                        .weightedSum(factor, other.withoutRounding(), otherFactor)
                        .orElse(null)));
  }

  private Optional<Sparse> weightedSum(double factor, Sparse other, double otherFactor) {
    if (gathers != other.gathers) {
      return other.flipped().flatMap(same -> weightedSum(factor, same, otherFactor));
    }
    int[] merged = targets.clone();
    double[] sums = new double[values.length];
    for (int i = 0; i < sums.length; i++) {
      if (values[i] == 0) {
        merged[i] = other.targets[i];
      } else if (other.values[i] != 0 && other.targets[i] != targets[i]) {
        return Optional.empty();
      }
      sums[i] = sum(factor * values[i], otherFactor * other.values[i]);
    }
    return Optional.of(new Sparse(merged, sums, targetCount, gathers));
  }

  /** Returns the singular values, one for each target: its slots are disjoint from the others'. */
  double[] singularValues() {
    // In units of the largest entry no square overflows, and what underflows is negligible.
    double unit = Math.max(Norms.largestEntry(values), Double.MIN_NORMAL);
    double[] norms = new double[targetCount];
    for (int i = 0; i < values.length; i++) {
      double scaled = values[i] / unit;
      norms[targets[i]] += scaled * scaled;
    }
    for (int target = 0; target < norms.length; target++) {
      norms[target] = unit * Math.sqrt(norms[target]);
    }
    return norms;
  }

  /** Returns the pseudo-inverse, given the singular values with zero for those to leave out. */
  Sparse pseudoInverse(double[] singularValues) {
    double[] inverse = new double[values.length];
    for (int i = 0; i < inverse.length; i++) {
      double norm = singularValues[targets[i]];
      inverse[i] = norm == 0 ? 0 : values[i] / norm / norm;
    }
    return new Sparse(targets, inverse, targetCount, !gathers);
  }

  /** Returns the product with a dense matrix, working along its storage. */
  Matrix apply(Matrix dense) {
    if (isDiagonal()) {
      return dense.scaleRows(values);
    }
    int width = dense.columns();
    double[] product = new double[Math.multiplyExact(rows(), width)];
    if (dense.isColumnMajor() || width == 1) {
      for (int j = 0; j < width; j++) {
        applyToColumn(dense.column(j), product, j * rows());
      }
      return Matrix.wrap(width, rows(), product).transpose();
    }
    for (int i = 0; i < values.length; i++) {
      double[] row = dense.row(gathers ? i : targets[i]);
      addMultiple(product, (gathers ? targets[i] : i) * width, values[i], row);
    }
    return Matrix.wrap(rows(), width, product);
  }

  /** Returns the square roots of the entries, if this is a diagonal with no negative one. */
  Optional<double[]> diagonalRoots() {
    return asDiagonal()
        .filter(entries -> Arrays.stream(entries).noneMatch(entry -> entry < 0))
        .map(entries -> Arrays.stream(entries).map(Math::sqrt).toArray());
  }

  /** Returns the entries, if this is a diagonal. The caller must not change them. */
  Optional<double[]> asDiagonal() {
    return isDiagonal() ? Optional.of(values) : Optional.empty();
  }

  private boolean isDiagonal() {
    int slot = 0;
    while (slot < targets.length && targets[slot] == slot) {
      slot++;
    }
    return slot == targets.length && slot == targetCount;
  }

  /** Returns the product of a dense matrix and this one. */
  Matrix leftMultiply(Matrix dense) {
    return transpose().apply(dense.transpose()).transpose();
  }

  private void applyToColumn(double[] column, double[] product, int start) {
    if (gathers) {
      for (int i = 0; i < values.length; i++) {
        product[start + targets[i]] += values[i] * column[i];
      }
    } else {
      for (int i = 0; i < values.length; i++) {
        product[start + i] = values[i] * column[targets[i]];
      }
    }
  }

  private static void addMultiple(double[] sum, int start, double factor, double[] row) {
    for (int j = 0; j < row.length; j++) {
      sum[start + j] += factor * row[j];
    }
  }

  double trace() {
    double trace = 0;
    for (int i = 0; i < values.length; i++) {
      trace += targets[i] == i ? values[i] : 0;
    }
    return trace;
  }

  Matrix toMatrix() {
    double[] entries = new double[Math.multiplyExact(targets.length, targetCount)];
    for (int i = 0; i < values.length; i++) {
      entries[i * targetCount + targets[i]] = values[i];
    }
    Matrix spread = Matrix.wrap(targets.length, targetCount, entries);
    return gathers ? spread.transpose() : spread;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Sparse that
        && gathers == that.gathers
        && targetCount == that.targetCount
        && Arrays.equals(targets, that.targets)
        && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    // A few entries tell the factors of one formula apart, and equals is quick on shared arrays.
    return values.length == 0
        ? 0
        : Objects.hash(
            gathers,
            targetCount,
            values.length,
            values[0],
            values[values.length / 2],
            values[values.length - 1]);
  }
}
