package org.gfrft.core.part;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.gfrft.api.Response;
import org.gfrft.api.Vectors;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.core.algebra.Parallel;
import org.gfrft.core.context.Decomposition;
import org.gfrft.core.context.PastReadings;
import org.gfrft.core.context.Workbench;
import org.gfrft.core.method.ErrorVariance;

/** Turns a graph's tiles and a block's bands into parts, each with its own history and its K. */
public final class Division {
  /** Past rows, with NaN for a gap, and a single row with their times. */
  public record Past(Matrix readings, Matrix times) {}

  private final Tiling tiling;
  private final List<Band> bands;
  private final Optional<Past> history;
  private final Optional<List<Integer>> givenNodes;
  private final int[] windows;
  private final PartNotes notes;
  private final Supplier<double[]> rowMeans = Suppliers.memoize(this::rowMeans);

  /** Takes no bands for rows that all stand alone. */
  public Division(
      Tiling tiling, List<Band> bands, Optional<Past> history, Optional<List<Integer>> givenNodes) {
    this.tiling = tiling;
    this.bands = bands;
    this.history = history;
    this.givenNodes = givenNodes;
    this.notes = new PartNotes();
    windows =
        history.map(past -> Cuts.windows(bands.size(), past.times().row(0))).orElse(new int[0]);
    if (history.isPresent() && !bands.isEmpty() && windows.length == 0) {
      throw new BadInputException(
          "the history has no " + bands.size() + " evenly spaced rows to learn a block from");
    }
  }

  public Tiling tiling() {
    return tiling;
  }

  /** Returns B, or 1. */
  public int blockRows() {
    return Math.max(1, bands.size());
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
    long first = (long) tile.index() * (bands.size() + 1);
    Workbench alone = decomposition.workbench(notes.of(first + bands.size(), name));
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
    List<Part> parts = new ArrayList<>();
    if (!bands.isEmpty()) {
      List<Workbench> benches = new ArrayList<>();
      Optional<Matrix> bridged = alone.history().map(PastReadings::bridged);
      for (Band band : bands) {
        String bandName = (name.isEmpty() ? "" : name + ", ") + "band " + benches.size();
        Workbench bench = decomposition.workbench(notes.of(first + benches.size(), bandName));
        benches.add(
            bridged
                .map(
                    rows ->
                        bench.withHistory(
                            new PastReadings(
                                band.of(rows, windows), bands.size() - 1, bench.algebra())))
                .orElse(bench));
      }
      BandShares shares =
          new BandShares(
              Parallel.map(alone.algebra(), bands.size(), t -> variances(benches.get(t), t)));
      for (int t : IntStream.range(0, bands.size()).toArray()) {
        IntUnaryOperator share = samples -> shares.samples(t, tile.share(samples, tiling.size()));
        parts.add(
            new Part(
                first + t,
                tile,
                bands.get(t),
                benches.get(t),
                share,
                nodes,
                shares.variance(t),
                read));
      }
    }
    parts.add(
        new Part(
            first + bands.size(),
            tile,
            Band.ALONE,
            alone,
            samples -> tile.share(samples, tiling.size()),
            nodes,
            1,
            read));
    return parts;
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
  private double[] variances(Workbench bench, int band) {
    if (bench.history().isPresent()) {
      return heldOutVariances(bench.history().get(), bench.algebra());
    }
    Response lowpass = Response.named("lowpass");
    return Vectors.scaled(
        bench.operators().spectrum().gains(lowpass),
        lowpass.at(pathFrequency(band), pathFrequency(bands.size() - 1)));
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
      Matrix directions = algebra.eigen(half.training().scatter(mean)).vectors().transpose();
      Vectors.addMultiple(
          variances,
          0.5,
          ErrorVariance.diagonal(directions, half.heldOut().scatter(mean), algebra));
    }
    return variances;
  }

  private double pathFrequency(int band) {
    return 2 - 2 * Math.cos(Math.PI * band / bands.size());
  }
}
