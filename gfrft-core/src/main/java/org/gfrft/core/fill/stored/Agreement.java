package org.gfrft.core.fill.stored;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.api.Observed;
import org.gfrft.api.Vectors;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.core.fill.CorrelationGraph;
import org.gfrft.core.fill.sensor.Sensor;
import org.gfrft.core.fill.sensor.Sensors;

/**
 * How closely each sensor kept to its peers while it was learned. One that strays further in later
 * rows has changed, as by a recalibration, and what was learned of it no longer holds.
 */
final class Agreement {
  /** The number of columns in {@link #toMatrix}. */
  static final int COLUMNS = 4;

  /** With three peers, one of them may be the one that changed. */
  private static final int PEERS = 3;

  /** Stands for a sensor's own mean in the place of a peer. */
  private static final int NO_PEER = -1;

  /** Distances are averaged over so many readings, which evens out noise and still acts soon. */
  private static final int READINGS = 12;

  // A sensor has changed if it strays so many times as far as it ever did, and so many deviations
  // of that distance beyond its mean, since a slow drift shows only part of its range in a short
  // table. The least distance lets exact twins differ a little.
  private static final double MARGIN = 1.25;
  private static final double DEVIATIONS = 8;
  private static final double LEAST_DISTANCE = 0.02;

  /** In standard scores, a sensor stays within a tolerance of its peer times a slope. */
  private record Pair(int sensor, int peer, double slope, double tolerance) {}

  /** Each sensor's pairs. */
  private final Map<Integer, List<Pair>> pairs;

  private Agreement(List<Pair> pairs) {
    this.pairs =
        pairs.stream()
            .collect(Collectors.groupingBy(Pair::sensor, TreeMap::new, Collectors.toList()));
  }

  static Agreement learn(Matrix series, Sensors sensors, LinearAlgebra algebra) {
    double[][] scores = scores(series, sensors);
    List<Pair> pairs = new ArrayList<>();
    int[] peers = new int[scores.length];
    IntStream.range(0, scores.length).forEach(i -> pair(i, NO_PEER, scores).ifPresent(pairs::add));
    List<Graph.Edge> edges =
        CorrelationGraph.of(Matrix.ofRows(scores).transpose(), algebra).stream()
            .flatMap(graph -> graph.edges().stream())
            .sorted(Comparator.comparingDouble(edge -> -edge.weight()))
            .toList();
    for (Graph.Edge edge : edges) {
      for (int sensor : new int[] {edge.source(), edge.target()}) {
        if (peers[sensor]++ < PEERS) {
          pair(sensor, edge.source() + edge.target() - sensor, scores).ifPresent(pairs::add);
        }
      }
    }
    return new Agreement(pairs);
  }

  /** Returns standard scores. Counters and angles keep to no level, and have none. */
  private static double[][] scores(Matrix series, Sensors sensors) {
    double[][] scores = new double[series.rows()][];
    for (int i = 0; i < scores.length; i++) {
      Sensor sensor = sensors.get(i);
      boolean hasLevel =
          sensor.deviation() > 0 && sensor.direction() == 0 && !sensors.quantity().isAngle();
      double factor = hasLevel ? 1 / sensor.deviation() : Double.NaN;
      scores[i] = series.row(i);
      for (int t = 0; t < scores[i].length; t++) {
        scores[i][t] = (scores[i][t] - sensor.mean()) * factor;
      }
    }
    return scores;
  }

  private static Optional<Pair> pair(int sensor, int peer, double[][] scores) {
    int[] steps = shared(sensor, peer, scores);
    if (steps.length < 2 * READINGS) {
      return Optional.empty();
    }
    double products = 0;
    double squares = 0;
    for (int t : peer == NO_PEER ? new int[0] : steps) {
      products += scores[sensor][t] * scores[peer][t];
      squares += scores[peer][t] * scores[peer][t];
    }
    Pair line = new Pair(sensor, peer, squares > 0 ? products / squares : 0, 0);
    double[] distances =
        Arrays.copyOfRange(distances(line, steps, scores), READINGS - 1, steps.length);
    double tolerance =
        Math.max(
            MARGIN * Doubles.max(distances),
            Vectors.mean(distances) + DEVIATIONS * Observed.deviation(distances));
    return Optional.of(new Pair(sensor, peer, line.slope, tolerance + LEAST_DISTANCE));
  }

  /** Returns the steps at which a sensor and its peer both have a score. */
  private static int[] shared(int sensor, int peer, double[][] scores) {
    double[] own = scores[sensor];
    double[] other = scores[peer == NO_PEER ? sensor : peer];
    int[] steps = new int[own.length];
    int count = 0;
    for (int t = 0; t < own.length; t++) {
      steps[count] = t;
      count += Double.isNaN(own[t] + other[t]) ? 0 : 1;
    }
    return Arrays.copyOf(steps, count);
  }

  /** Returns a sensor's mean recent distance from its peer's line, at each of some steps. */
  private static double[] distances(Pair pair, int[] steps, double[][] scores) {
    double[] each = new double[steps.length];
    double[] means = new double[steps.length];
    double sum = 0;
    for (int k = 0; k < steps.length; k++) {
      double line = pair.peer == NO_PEER ? 0 : pair.slope * scores[pair.peer][steps[k]];
      each[k] = Math.abs(scores[pair.sensor][steps[k]] - line) / READINGS;
      sum += each[k] - (k < READINGS ? 0 : each[k - READINGS]);
      means[k] = sum;
    }
    return means;
  }

  /**
   * Returns the steps of some later series at which sensors have changed, for those that have any.
   * A sensor has changed where it left most of its peers, or its own range if those cannot tell,
   * where it rests at another level, and throughout if it moves though it never did, or turns back
   * though it never did.
   *
   * @param from earlier steps are not looked at
   * @param hops above 0 for a sensor that was never read
   */
  Map<Integer, BitSet> changed(Matrix all, int from, Sensors sensors, int[] hops) {
    Matrix series = all.selectColumns(IntStream.range(from, all.columns()).toArray());
    double[][] scores = scores(series, sensors);
    int length = series.columns();
    Map<Integer, BitSet> changed = new TreeMap<>();
    for (int i = 0; i < scores.length; i++) {
      BitSet steps = departures(pairs.getOrDefault(i, List.of()), scores);
      Sensor sensor = sensors.get(i);
      double[] known = Observed.values(series.row(i));
      boolean unread = hops[i] > 0;
      boolean cameAlive =
          (unread || sensor.deviation() == 0)
              && Arrays.stream(known).anyMatch(value -> unread || value != sensor.mean());
      if (cameAlive || sensor.turnsBack(known)) {
        steps.set(0, length);
      }
      steps.or(restingElsewhere(series.row(i), sensor));
      if (!steps.isEmpty()) {
        BitSet shifted = new BitSet();
        steps.stream().forEach(t -> shifted.set(from + t));
        changed.put(i, shifted);
      }
    }
    // Of two sensors that have only each other, the one further from its own mean has changed.
    for (int i : List.copyOf(changed.keySet())) {
      int[] peers =
          pairs.getOrDefault(i, List.of()).stream()
              .mapToInt(Pair::peer)
              .filter(peer -> peer != NO_PEER)
              .toArray();
      if (peers.length == 1
          && changed.containsKey(peers[0])
          && Math.abs(Vectors.mean(scores[i])) < Math.abs(Vectors.mean(scores[peers[0]]))) {
        changed.remove(i);
      }
    }
    return changed;
  }

  /**
   * Returns the steps from where a sensor rests at a new level, until it is seen at the old one.
   */
  private static BitSet restingElsewhere(double[] readings, Sensor sensor) {
    BitSet steps = new BitSet();
    boolean moved = false;
    for (int start = 0;
        start < readings.length && (Sensor.isSet(sensor.floor()) || Sensor.isSet(sensor.ceiling()));
        start += READINGS) {
      int end = Math.min(readings.length, start + 2 * READINGS);
      int shown = sensor.restsElsewhere(Observed.values(Arrays.copyOfRange(readings, start, end)));
      moved = shown == 0 ? moved : shown > 0;
      steps.set(start, end, moved);
    }
    return steps;
  }

  /** Lets one sensor's pairs vote on each step. Its own range only breaks a tie. */
  private static BitSet departures(List<Pair> pairs, double[][] scores) {
    int length = scores[0].length;
    int[] votes = new int[length];
    int all = 0;
    for (Pair pair : pairs) {
      int[] steps = shared(pair.sensor, pair.peer, scores);
      double[] distances = distances(pair, steps, scores);
      int weight = steps.length == 0 ? 0 : pair.peer == NO_PEER ? 1 : 2;
      all += weight;
      for (int k = 0, t = 0; k < steps.length; k++) {
        if (distances[k] > pair.tolerance) {
          // It counts for all readings in its mean, and for the gaps beside them.
          int end = k + 1 < steps.length ? steps[k + 1] : length;
          for (t = Math.max(t, k < READINGS ? 0 : steps[k - READINGS] + 1); t < end; t++) {
            votes[t] += weight;
          }
        }
      }
    }
    BitSet departures = new BitSet();
    for (int t = 0; t < length; t++) {
      if (2 * votes[t] > all) {
        departures.set(t);
      }
    }
    return departures;
  }

  /** Returns rows of (sensor, peer, slope, tolerance). */
  Matrix toMatrix() {
    double[] entries =
        pairs.values().stream()
            .flatMap(List::stream)
            .flatMapToDouble(
                pair -> DoubleStream.of(pair.sensor, pair.peer, pair.slope, pair.tolerance))
            .toArray();
    return Matrix.wrap(entries.length / COLUMNS, COLUMNS, entries);
  }

  static Agreement restore(Matrix rows, int sensors) {
    List<Pair> pairs =
        IntStream.range(0, rows.rows())
            .mapToObj(rows::row)
            .map(row -> new Pair((int) row[0], (int) row[1], row[2], row[3]))
            .toList();
    if (pairs.stream()
        .anyMatch(
            pair ->
                pair.sensor < 0
                    || pair.peer < NO_PEER
                    || Math.max(pair.sensor, pair.peer) >= sensors)) {
      throw new BadInputException("array 'peers' names a sensor that is not there");
    }
    return new Agreement(pairs);
  }
}
