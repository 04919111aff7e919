package org.gfrft.fillers.autoregression;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gfrft.api.spi.Filler;

/** Ranks, for each sensor, the sensors that are likely to say most about it. */
final class Peers {
  /** How many of the graph's nearest nodes are looked at; it keeps the time linear in nodes. */
  private static final int CANDIDATES = 256;

  /** Three times the most that an equation uses, so that enough have earlier turns. */
  private static final int KEPT = 96;

  /** The number of shared readings at which a correlation is half believed. */
  private static final double PRIOR_SAMPLE_SIZE = 60;

  /** The correlation that a sensor's strongest edge is worth. */
  private static final double EDGE = 0.8;

  /** An edge suggests moving together, unless the correlation is below this. */
  private static final double OPPOSED = -0.4;

  private Peers() {}

  /** A sensor, and how it moves with the one in question: negative if against it. */
  record Peer(int sensor, double affinity) {}

  /**
   * Returns each sensor's peers, best first. A constant or unread sensor predicts nothing, so it is
   * left out on both sides of the regression.
   */
  static List<List<Peer>> rank(
      Neighbourhoods graph, Scores scores, boolean[] varies, Filler.Request rows) {
    float[][] readings = new float[scores.sensors()][];
    double[] counts = new double[scores.sensors()];
    for (int sensor = 0; sensor < readings.length; sensor++) {
      readings[sensor] = scores.values[sensor].clone();
      Floats.multiply(readings[sensor], scores.known[sensor]);
      counts[sensor] = Floats.dot(scores.known[sensor], scores.known[sensor]);
    }
    float[][] changes =
        IntStream.range(0, counts.length)
            .mapToObj(i -> changes(scores, i, counts[i]))
            .toArray(float[][]::new);
    List<int[]> candidates =
        IntStream.range(0, counts.length)
            .mapToObj(i -> graph.nearest(i, varies[i] ? CANDIDATES : 0, varies))
            .toList();
    return rows.inParallel(
        counts.length,
        sensor -> {
          List<Peer> peers = new ArrayList<>();
          for (int other : candidates.get(sensor)) {
            if (other != sensor) {
              double correlation =
                  Floats.dot(readings[sensor], readings[other])
                      / (Math.sqrt(counts[sensor] * counts[other]) + PRIOR_SAMPLE_SIZE);
              if (rows.isSeries()) {
                // Levels correlate under the same weather; changes tell the near sensors.
                correlation = (correlation + Floats.dot(changes[sensor], changes[other])) / 2;
              }
              double edge = correlation < OPPOSED ? 0 : EDGE * graph.closeness(sensor, other);
              peers.add(new Peer(other, correlation + edge));
            }
          }
          peers.sort(Comparator.comparingDouble(peer -> -Math.abs(peer.affinity)));
          return List.copyOf(peers.subList(0, Math.min(KEPT, peers.size())));
        });
  }

  /**
   * Returns the changes between successive readings, scaled so that inner products are
   * correlations.
   */
  private static float[] changes(Scores scores, int sensor, double readings) {
    float[] known = scores.known[sensor];
    float[] values = scores.values[sensor];
    float[] changes = new float[values.length];
    for (int t = 1; t < changes.length; t++) {
      changes[t] = known[t] * known[t - 1] * (values[t] - values[t - 1]);
    }
    double squares = Floats.dot(changes, changes);
    float[] scaled = new float[changes.length];
    Floats.addMultiple(
        scaled,
        squares > 0 ? (float) (1 / Math.sqrt(squares * (1 + PRIOR_SAMPLE_SIZE / readings))) : 0,
        changes);
    return scaled;
  }
}
