package org.gfrft.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.gfrft.api.Vectors;
import org.gfrft.core.method.Draws;

/** Seeded signals on a graph, one in each row. More rows only add to those of a smaller count. */
public final class SyntheticSignals {
  private static final int COMPONENTS = 6;
  private static final double TAIL_ENERGY = 0.05;
  private static final double DIFFUSION = 10;
  private static final int NODES_PER_ANOMALY = 32;
  private static final double ANOMALY_ENERGY = 0.15;

  private static final int SOURCES = 8;
  private static final double MEMORY = 0.95;

  private final Gfrft gfrft;
  private final long seed;
  private final int size;

  private SyntheticSignals(Gfrft gfrft, long seed) {
    this.gfrft = gfrft;
    this.seed = seed;
    this.size = gfrft.graph().size();
  }

  /** Returns the signals of a graph and a seed. */
  public static SyntheticSignals on(Gfrft gfrft, long seed) {
    return new SyntheticSignals(gfrft, seed);
  }

  /**
   * Returns the paper's near-subspace signals, of norm 1: six random modes from the lowest quarter
   * of the spectrum, and a white tail with 5% of the energy. The lowest mode is left out.
   */
  public Matrix nearSubspace(int count) {
    return rows(
        count,
        random -> {
          List<Integer> main =
              pick(random, 1, Math.min(size, Math.max(COMPONENTS, size / 4) + 1), COMPONENTS);
          double[] peaks = vector(i -> main.contains(i) ? random.nextGaussian() : 0);
          double[] tail = vector(i -> i == 0 || main.contains(i) ? 0 : random.nextGaussian());
          return gfrft.spectrum().basis().times(blend(peaks, tail, TAIL_ENERGY));
        });
  }

  /**
   * Returns the paper's smooth signals with local anomalies, of mean 0 and norm 1: white noise
   * under exp(−10λ/λmax), and spikes with 15% of the energy on one node in 32.
   */
  public Matrix smoothWithAnomalies(int count) {
    return Normalization.UNIT.apply(
        rows(
            count,
            random -> {
              List<Integer> odd = pick(random, 0, size, Math.max(1, size / NODES_PER_ANOMALY));
              double[] spikes = vector(i -> odd.contains(i) ? (random.nextBoolean() ? 1 : -1) : 0);
              return blend(smooth(random), spikes, ANOMALY_ENERGY);
            }));
  }

  /** Returns signals of norm 1 that have only the lowest ⌈N/10⌉ components at the given order. */
  public Matrix bandlimited(int count, double order) {
    int bandwidth = (size + 9) / 10;
    return gfrft.transform(
        -order,
        rows(count, random -> unit(vector(i -> i < bandwidth ? random.nextGaussian() : 0))));
  }

  /**
   * Returns consecutive readings of a sensor network, around 60. Each sensor has its own level and
   * gain, follows eight smooth sources that drift in time, and adds a little noise of its own.
   */
  public Matrix readings(int count) {
    Random fixed = new Draws(seed, -1).forSignal();
    double[] levels = vector(i -> 60 + 4 * fixed.nextGaussian());
    double[] gains = vector(i -> 2 * Math.sqrt(size) * StrictMath.exp(0.4 * fixed.nextGaussian()));
    double[][] footprints = new double[SOURCES][];
    Arrays.setAll(footprints, source -> unit(smooth(fixed)));
    Matrix mixing = Matrix.ofRows(footprints).transpose().scaleRows(gains);
    double[] sources = new double[SOURCES];
    Arrays.setAll(sources, source -> fixed.nextGaussian());
    return rows(
        count,
        random -> {
          double renewal = Math.sqrt(1 - MEMORY * MEMORY);
          Arrays.setAll(sources, s -> MEMORY * sources[s] + renewal * random.nextGaussian());
          double[] drift = mixing.times(sources);
          return vector(i -> levels[i] + drift[i] + random.nextGaussian());
        });
  }

  /** Returns a table with each cell replaced by NaN with the given probability. */
  public Matrix withGaps(Matrix signals, double probability) {
    if (!(probability >= 0 && probability <= 1)) {
      throw new BadInputException("the share of gaps is from 0 to 1, not " + probability);
    }
    Random random = new Draws(seed, -2).forSignal();
    return Matrix.of(
        signals.rows(),
        signals.columns(),
        (i, j) -> random.nextDouble() < probability ? Double.NaN : signals.get(i, j));
  }

  private Matrix rows(int count, Function<Random, double[]> signal) {
    if (count < 1) {
      throw new BadInputException("generate at least 1 signal, not " + count);
    }
    double[][] rows = new double[count][];
    Arrays.setAll(rows, row -> signal.apply(new Draws(seed, row).forSignal()));
    return Matrix.ofRows(rows);
  }

  private double[] smooth(Random random) {
    double[] heat = gfrft.spectrum().gains((lambda, top) -> Math.exp(-DIFFUSION * lambda / top));
    return gfrft
        .spectrum()
        .basis()
        .times(vector(i -> i == 0 ? 0 : heat[i] * random.nextGaussian()));
  }

  private static List<Integer> pick(Random random, int from, int to, int count) {
    List<Integer> all = new ArrayList<>(IntStream.range(from, to).boxed().toList());
    Collections.shuffle(all, random);
    return all.subList(0, Math.min(count, all.size()));
  }

  private double[] blend(double[] main, double[] minor, double minorEnergy) {
    double[] a = unit(main);
    double[] b = unit(minor);
    return unit(vector(i -> Math.sqrt(1 - minorEnergy) * a[i] + Math.sqrt(minorEnergy) * b[i]));
  }

  private double[] unit(double[] values) {
    double norm = Math.sqrt(Vectors.squaredNorm(values));
    return vector(i -> norm == 0 ? 0 : values[i] / norm);
  }

  private double[] vector(IntToDoubleFunction entries) {
    double[] values = new double[size];
    Arrays.setAll(values, entries);
    return values;
  }
}
