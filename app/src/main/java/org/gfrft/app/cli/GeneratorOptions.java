package org.gfrft.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.gfrft.core.Gfrft;
import org.gfrft.core.SyntheticNetwork;
import org.gfrft.core.SyntheticSignals;
import org.gfrft.io.DataReader;
import org.gfrft.io.Network;
import org.gfrft.io.Nodes;
import org.gfrft.io.source.MemoryGuard;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that describe a generated graph and generated signals. */
public final class GeneratorOptions {
  private static final int PAPER_NODES = 128;

  enum Shape {
    SENSOR,
    RING,
    PATH,
    GRID;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  enum Pattern {
    NEAR_SUBSPACE,
    SMOOTH_ANOMALY,
    BANDLIMITED,
    READINGS,
    MODES_AND_SPIKES;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  @Option(
      names = "--network",
      paramLabel = "SHAPE",
      description = "The graph to generate: ${COMPLETION-CANDIDATES}. Default: sensor.")
  private @Nullable Shape shape;

  @Option(names = "--nodes", paramLabel = "N", description = "Its size. Default: 128.")
  private @Nullable Integer nodes;

  @Option(
      names = "--pattern",
      paramLabel = "NAME",
      split = ",",
      description = "The signals to generate: ${COMPLETION-CANDIDATES}. Default: smooth-anomaly.")
  private List<Pattern> patterns = new ArrayList<>();

  @Option(names = "--count", paramLabel = "N", description = "Signals of each pattern. Default: 1.")
  private @Nullable Integer count;

  @Option(
      names = "--pattern-order",
      paramLabel = "A",
      description = "The order at which the bandlimited pattern is so. Default: 0.6.")
  private double order = 0.6;

  @Option(names = "--seed", paramLabel = "N", description = "Seeds all that is drawn. Default: 0.")
  private long seed;

  public long seed() {
    return seed;
  }

  /** Returns the user's graph, or else a generated one. */
  public Network network(Job job, GraphOptions files, DataReader inputs) {
    if (files.isGiven()) {
      if (describesGraph()) {
        throw new BadInputException("--network and --nodes generate a graph, but a file names one");
      }
      return files.read(job, inputs);
    }
    job.flags().use("--network", "--nodes");
    job.flags().useIf(shape == null || shape == Shape.SENSOR, "--neighbours", "--seed");
    int size = nodes == null ? PAPER_NODES : nodes;
    MemoryGuard.requireGraph("--nodes", size);
    SyntheticNetwork made =
        switch (shape == null ? Shape.SENSOR : shape) {
          case SENSOR -> SyntheticNetwork.sensor(size, files.neighbours(), seed);
          case RING -> SyntheticNetwork.ring(size);
          case PATH -> SyntheticNetwork.path(size);
          case GRID -> SyntheticNetwork.grid(size);
        };
    Network network =
        Network.of(made.graph(), Nodes.unnamed(made.graph().size())).withLayout(made.layout());
    try {
      return files.read(job.flags(), inputs.graph(network));
    } catch (BadInputException e) {
      throw new BadInputException(
          Flags.words(e, job.flags()) + " (no file names a graph, so one was generated)", e);
    }
  }

  boolean isBandlimited() {
    return patterns.contains(Pattern.BANDLIMITED);
  }

  boolean describesGraph() {
    return shape != null || nodes != null;
  }

  boolean describesSignals() {
    return !patterns.isEmpty() || count != null;
  }

  /** Returns the signals of each pattern in turn, named after it. */
  public NamedSignals signals(Job job, Gfrft gfrft) {
    job.flags().use("--pattern", "--count", "--seed");
    job.flags().useIf(isBandlimited(), "--pattern-order");
    int each = count == null ? 1 : count;
    List<Pattern> chosen =
        patterns.isEmpty()
            ? List.of(Pattern.SMOOTH_ANOMALY)
            : patterns.stream().distinct().toList();
    MemoryGuard.requireTable("--count", 4L * each * chosen.size(), gfrft.graph().size());
    SyntheticSignals source = SyntheticSignals.on(gfrft, seed);
    List<double[]> rows = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (Pattern pattern : chosen) {
      Matrix made =
          switch (pattern) {
            case NEAR_SUBSPACE -> source.nearSubspace(each);
            case SMOOTH_ANOMALY -> source.smoothWithAnomalies(each);
            case BANDLIMITED -> source.bandlimited(each, order);
            case READINGS -> source.readings(each);
            case MODES_AND_SPIKES -> source.modesAndSpikes(each);
          };
      for (int row = 0; row < each; row++) {
        rows.add(made.row(row));
        names.add(each == 1 ? pattern.toString() : pattern + "-" + row);
      }
    }
    return new NamedSignals(Matrix.ofRows(rows.toArray(double[][]::new)), names);
  }
}
