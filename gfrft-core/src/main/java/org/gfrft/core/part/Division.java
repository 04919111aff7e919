package org.gfrft.core.part;

import com.google.common.base.Suppliers;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.gfrft.api.Response;
import org.gfrft.api.Vectors;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.core.algebra.Norms;
import org.gfrft.core.algebra.Parallel;
import org.gfrft.core.context.Decomposition;
import org.gfrft.core.context.PastReadings;
import org.gfrft.core.context.RunContext;
import org.gfrft.core.method.ErrorVariance;

/** Turns a graph's tiles and a block's bands into parts, each with its own history and its K. */
public final class Division {
  /** Past rows, with NaN for a gap, and a single row with their times. */
  public record Past(Matrix readings, Matrix times) {}

  /** A variance below this share of the largest is rounding, and its direction arbitrary. */
  private static final double ROUNDING = 1e-12;

  private final Tiling tiling;
  private final TimeTransform time;
  private final Optional<Past> history;
  private final Optional<List<Integer>> givenNodes;
  private final int[] windows;
  private final PartNotes notes;
  private final Supplier<double[]> rowMeans = Suppliers.memoize(this::rowMeans);

  public Division(
      Tiling tiling,
      TimeTransform time,
      Optional<Past> history,
      Optional<List<Integer>> givenNodes) {
    this.tiling = tiling;
    this.time = time;
    this.history = history;
    this.givenNodes = givenNodes;
    this.notes = new PartNotes();
    windows =
        history.map(past -> BlockRows.windows(time.rows(), past.times().row(0))).orElse(new int[0]);
    if (history.isPresent() && time.rows() > 1 && windows.length == 0) {
      throw new BadInputException(
          "the history has no " + time.rows() + " evenly spaced rows to learn a block from");
    }
  }

  public Tiling tiling() {
    return tiling;
  }

  public TimeTransform time() {
    return time;
  }

  /** Returns the number of bands, which is 0 where all rows stand alone. */
  public int bands() {
    return time.rows() == 1 ? 0 : time.rows();
  }

  public boolean hasHistory() {
    return history.isPresent();
  }

  /** Returns what the parts' plugins said, without the like notes of later parts. */
  public List<String> notes() {
    return notes.summary();
  }

  /** Returns a tile's parts: its bands, and then its rows alone. */
  public List<Part> parts(Tile tile) {
    Decomposition decomposition = tile.decomposition();
    String name = tiling.isWhole() ? "" : "tile " + tile.index();

    RunContext alone = decomposition.runContext(notes.of(number(tile, bands()), name));
    Optional<Matrix> own = history.map(past -> tile.columnsOf(past.readings()));
    boolean read = own.filter(Division::hasReading).isPresent();
    if (own.isPresent() && !read) {
      alone
          .notes()
          .accept(
              "none of its nodes has a reading in the history, so the other nodes' mean stands in");
      own =
          Optional.of(Matrix.of(own.get().rows(), tile.size(), (row, node) -> rowMeans.get()[row]));
    }
    alone = own.map(alone::withHistory).orElse(alone);
    Optional<List<Integer>> nodes = givenNodes.map(tile::locate);
    List<Part> parts =
        bands() == 0 ? new ArrayList<>() : bandsOf(tile, decomposition, alone, nodes, read);
    parts.add(
        new Part(
            number(tile, bands()),
            tile,
            Band.ALONE,
            alone,
            samples -> tile.share(samples, tiling.size()),
            nodes,
            1,
            read));
    return parts;
  }

  /**
   * Returns {@link #parts} for a caller that asks twice. They are made only once, unless the memory
   * is needed for something else.
   */
  public Function<Tile, List<Part>> remembered() {
    Map<Tile, SoftReference<List<Part>>> made = new ConcurrentHashMap<>();
    return tile -> {
      List<Part> parts =
          Optional.ofNullable(made.get(tile)).map(SoftReference::get).orElseGet(() -> parts(tile));
      if (tiling.isKept()) {
        made.put(tile, new SoftReference<>(parts));
      }
      return parts;
    };
  }

  private List<Part> bandsOf(
      Tile tile,
      Decomposition decomposition,
      RunContext alone,
      Optional<List<Integer>> nodes,
      boolean read) {
    Optional<List<Matrix>> histories =
        alone
            .history()
            .map(
                past ->
                    time.bands(
                        ShortGaps.closed(past.readings(), windows, bands(), alone.algebra()),
                        windows,
                        alone.algebra()));
    List<RunContext> runContexts = new ArrayList<>();
    for (int t = 0; t < bands(); t++) {
      String name = (tiling.isWhole() ? "" : "tile " + tile.index() + ", ") + "band " + t;
      RunContext runContext = decomposition.runContext(notes.of(number(tile, t), name));
      runContexts.add(
          histories.isEmpty()
              ? runContext
              : runContext.withHistory(
                  new PastReadings(histories.get().get(t), bands() - 1, runContext.algebra())));
    }
    BandShares shares =
        new BandShares(
            Parallel.map(alone.algebra(), bands(), t -> variances(runContexts.get(t), t)));
    List<Part> parts = new ArrayList<>();
    for (int t : IntStream.range(0, bands()).toArray()) {
      IntUnaryOperator share = samples -> shares.samples(t, tile.share(samples, tiling.size()));
      parts.add(
          new Part(
              number(tile, t),
              tile,
              new Band(time, t),
              runContexts.get(t),
              share,
              nodes,
              shares.variance(t),
              read));
    }
    return parts;
  }

  private long number(Tile tile, int place) {
    return (long) tile.index() * (bands() + 1) + place;
  }

  private static boolean hasReading(Matrix table) {
    return IntStream.range(0, table.rows())
        .anyMatch(row -> !Double.isNaN(Vectors.mean(table.row(row))));
  }

  private double[] rowMeans() {
    Matrix readings = history.orElseThrow().readings();
    return IntStream.range(0, readings.rows())
        .mapToDouble(row -> Vectors.mean(readings.row(row)))
        .toArray();
  }

  /**
   * Without a history, signals are taken to be as smooth along time as the default Γ on the graph.
   */
  private double[] variances(RunContext runContext, int band) {
    if (runContext.history().isPresent()) {
      return heldOutVariances(runContext.history().get(), runContext.algebra());
    }
    Response lowpass = Response.named("lowpass");
    return Vectors.scaled(
        runContext.operators().spectrum().gains(lowpass),
        lowpass.at(pathFrequency(band), pathFrequency(bands() - 1)));
  }

  /**
   * Returns the variances along the principal directions of each half of a history, in the other
   * half. A history's own eigenvalues promise too much of its leading directions and too little of
   * the rest.
   */
  private static double[] heldOutVariances(PastReadings past, LinearAlgebra algebra) {
    double[] variances = new double[past.readings().columns()];
    for (PastReadings.Split half : past.splits(2)) {
      double[] mean = half.training().mean();
      LinearAlgebra.Eigen eigen = algebra.eigen(half.training().scatter(mean));
      double floor = ROUNDING * Norms.largestEntry(eigen.values());
      int rank = (int) Arrays.stream(eigen.values()).filter(value -> value > floor).count();
      Matrix heldOut = half.heldOut().scatter(mean);
      double[] along =
          ErrorVariance.diagonal(eigen.leadingVectors(rank).transpose(), heldOut, algebra);
      // A short history does not tell the remaining directions apart, so they share what is left.
      double rest = Arrays.stream(heldOut.diagonal()).sum() - Arrays.stream(along).sum();
      for (int i = 0; i < variances.length; i++) {
        variances[i] += (i < rank ? along[i] : Math.max(0, rest) / (variances.length - rank)) / 2;
      }
    }
    return variances;
  }

  private double pathFrequency(int band) {
    return 2 - 2 * Math.cos(Math.PI * band / bands());
  }
}
