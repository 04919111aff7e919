package org.gfrft.fillers.autoregression;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.gfrft.api.spi.Filler;

/** Ranks, for each sensor, the sensors that are likely to say most about it. */
final class Peers {
  /** How many of the graph's nearest nodes are looked at; it keeps the time linear in nodes. */
  private static final int CANDIDATES = 256;

  /** The number of shared readings at which a correlation is half believed. */
  private static final double DOUBT = 60;

  /** The correlation that a sensor's strongest edge is worth. */
  private static final double EDGE = 0.4;

  private Peers() {}

  /** A sensor, and how it moves with the one in question: negative if against it. */
  record Peer(int sensor, double affinity) {}

  /**
   * Returns each sensor's peers, best first. A constant or unread sensor predicts nothing, so it is
   * left out on both sides of the regression.
   */
  static List<List<Peer>> rank(
      Neighbourhoods graph, Scores scores, boolean[] varies, Filler.Rows rows) {
    float[][] readings = new float[scores.sensors()][];
    double[] counts = new double[scores.sensors()];
    for (int sensor = 0; sensor < readings.length; sensor++) {
      readings[sensor] = scores.values[sensor].clone();
      Floats.multiply(readings[sensor], scores.known[sensor]);
      counts[sensor] = Floats.dot(scores.known[sensor], scores.known[sensor]);
    }
    List<List<Peer>> ranked = new ArrayList<>();
    for (int sensor = 0; sensor < readings.length; sensor++) {
      rows.stopIfInterrupted();
      List<Peer> peers = new ArrayList<>();
      for (int other : graph.nearest(sensor, varies[sensor] ? CANDIDATES : 0, varies)) {
        if (other != sensor) {
          double correlation =
              Floats.dot(readings[sensor], readings[other])
                  / (Math.sqrt(counts[sensor] * counts[other]) + DOUBT);
          // An edge suggests moving together, unless the readings clearly say otherwise.
          double edge = correlation < -EDGE ? 0 : EDGE * graph.closeness(sensor, other);
          peers.add(new Peer(other, correlation + edge));
        }
      }
      peers.sort(Comparator.comparingDouble(peer -> -Math.abs(peer.affinity)));
      ranked.add(peers);
    }
    return ranked;
  }
}
