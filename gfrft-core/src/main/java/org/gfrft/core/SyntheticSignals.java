package org.gfrft.core;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.gfrft.api.Spectrum;
import org.gfrft.api.Vectors;
import org.gfrft.api.spi.Transform;
import org.gfrft.core.context.Decomposition;
import org.gfrft.core.geometry.Diffusion;
import org.gfrft.core.method.Draws;

/**
 * Seeded signals on a graph, one in each row. More rows only add to those of a smaller count.
 *
 * <p>The smooth patterns do not depend on tiles, and beyond 4096 nodes need no decomposition: there
 * they come from diffusion along the edges. The other patterns are made of modes, which on a tiled
 * graph are the tiles'.
 */
public final class SyntheticSignals {
  private static final int COMPONENTS = 6;
  private static final double TAIL_ENERGY = 0.05;
  private static final double DIFFUSION = 10;
  private static final int NODES_PER_ANOMALY = 32;
  private static final double ANOMALY_ENERGY = 0.15;

  private static final int MOST_DECOMPOSED = 4096;

  private static final int SPIKES = 3;
  private static final double SPIKY_NOISE = 0.01;

  private static final int SOURCES = 8;
  private static final double MEMORY = 0.95;

  private final Gfrft gfrft;
  private final long seed;
  private final int size;
  private final Supplier<UnaryOperator<double[]>> smoothing = Suppliers.memoize(this::smoothing);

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
    int[] low = modes(n -> 1, n -> Math.min(n, Math.max(COMPONENTS, n / 4) + 1));
    int[] varying = modes(n -> 1, n -> n);
    return fromSpectra(
        rows(
            count,
            random -> {
              int[] main = pick(random, low, COMPONENTS);
              int[] rest =
                  Arrays.stream(varying).filter(i -> Arrays.binarySearch(main, i) < 0).toArray();
              double[] peaks = scatter(main, random::nextGaussian);
              return blend(peaks, scatter(rest, random::nextGaussian), TAIL_ENERGY);
            }));
  }

  /**
   * Returns signals that are sparse in neither the node domain nor the spectrum alone: three modes
   * and three spikes at random places, of norm 1 together, and white noise of about 1% of that.
   *
   * @since 1.1
   */
  public Matrix modesAndSpikes(int count) {
    Random[] draws = draws(count);
    Matrix waves = fromSpectra(rows(draws, (row, random) -> spikes(random)));
    return rows(
        draws,
        (row, random) -> {
          double[] sum = waves.row(row);
          Vectors.addMultiple(sum, 1, spikes(random));
          double[] clean = unit(sum);
          return vector(i -> clean[i] + SPIKY_NOISE * random.nextGaussian() / Math.sqrt(size));
        });
  }

  private double[] spikes(Random random) {
    return scatter(pick(random, allNodes(), SPIKES), random::nextGaussian);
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
              int[] odd = pick(random, allNodes(), Math.max(1, size / NODES_PER_ANOMALY));
              double[] spikes = scatter(odd, () -> random.nextBoolean() ? 1 : -1);
              return blend(smooth(random), spikes, ANOMALY_ENERGY);
            }));
  }

  /** Returns signals of norm 1 that have only the lowest ⌈N/10⌉ components at the given order. */
  public Matrix bandlimited(int count, double order) {
    int[] band = modes(n -> 0, n -> (n + 9) / 10);
    return gfrft.transform(
        -order, rows(count, random -> unit(scatter(band, random::nextGaussian))));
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

  private Random[] draws(int count) {
    if (count < 1) {
      throw new BadInputException("generate at least 1 signal, not " + count);
    }
    Random[] draws = new Random[count];
    Arrays.setAll(draws, row -> new Draws(seed, row).forSignal());
    return draws;
  }

  private Matrix rows(int count, Function<Random, double[]> signal) {
    return rows(draws(count), (row, random) -> signal.apply(random));
  }

  private static Matrix rows(Random[] draws, BiFunction<Integer, Random, double[]> signal) {
    double[][] rows = new double[draws.length][];
    Arrays.setAll(rows, row -> signal.apply(row, draws[row]));
    return Matrix.ofRows(rows);
  }

  /**
   * Returns the columns of a range of each tile's modes, whose ends follow from the tile's size.
   */
  private int[] modes(IntUnaryOperator from, IntUnaryOperator to) {
    return gfrft.tiles().stream()
        .flatMapToInt(
            nodes ->
                Arrays.stream(nodes, from.applyAsInt(nodes.length), to.applyAsInt(nodes.length)))
        .sorted()
        .toArray();
  }

  private Matrix fromSpectra(Matrix spectra) {
    return gfrft
        .tiling()
        .join(
            gfrft.algebra(),
            spectra.rows(),
            tile -> {
              Matrix basis = tile.decomposition().spectrum().basis();
              Matrix own = tile.columnsOf(spectra);
              double[][] rows = new double[own.rows()][];
              Arrays.setAll(rows, row -> basis.times(own.row(row)));
              return Matrix.ofRows(rows);
            });
  }

  private double[] smooth(Random random) {
    return smoothing.get().apply(vector(i -> i == 0 ? 0 : random.nextGaussian()));
  }

  /** White noise is white in every basis, so it may stand for a spectrum as well as a signal. */
  private UnaryOperator<double[]> smoothing() {
    if (size > MOST_DECOMPOSED) {
      return new Diffusion(gfrft.graph(), DIFFUSION)::apply;
    }
    Spectrum spectrum =
        gfrft.tiling().isWhole()
            ? gfrft.spectrum()
            : Decomposition.of(
                    gfrft.graph(),
                    gfrft.configure(Transform.class, gfrft.transformChoice()),
                    gfrft.algebra())
                .spectrum();
    double[] heat = spectrum.gains((lambda, top) -> Math.exp(-DIFFUSION * lambda / top));
    return noise -> spectrum.basis().times(vector(i -> heat[i] * noise[i]));
  }

  private int[] allNodes() {
    return IntStream.range(0, size).toArray();
  }

  /** Returns some of the candidates, ascending. */
  private static int[] pick(Random random, int[] candidates, int count) {
    List<Integer> all = new ArrayList<>(Arrays.stream(candidates).boxed().toList());
    Collections.shuffle(all, random);
    return all.stream().limit(count).mapToInt(Integer::intValue).sorted().toArray();
  }

  private double[] scatter(int[] places, DoubleSupplier value) {
    double[] values = new double[size];
    for (int place : places) {
      values[place] = value.getAsDouble();
    }
    return values;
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
