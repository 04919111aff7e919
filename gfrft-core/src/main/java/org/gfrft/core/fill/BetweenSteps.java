package org.gfrft.core.fill;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gfrft.api.Estimates;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.api.Vectors;
import org.gfrft.core.fill.blend.BlendedEstimate;
import org.gfrft.core.fill.sensor.ValueRange;
import org.gfrft.core.fill.sensor.Variogram;

/**
 * Estimates gaps at their own times, where rows share steps. A gap lies on the line between the
 * sensor's values before and after it, and departs from that as its peers do in the same row.
 */
final class BetweenSteps {
  /** Keeps the weight of an exact twin finite. */
  private static final double LEAST_UNEXPLAINED = 1e-6;

  private final SteppedTable table;
  private final Estimates series;
  private final ValueRange quantity;

  /** Each sensor's readings, and its estimates at the steps that have none, by their times. */
  private final List<NavigableMap<Double, BlendedEstimate>> knots = new ArrayList<>();

  private final List<Variogram> variograms = new ArrayList<>();
  private final ListMultimap<Integer, Peer> peers = ArrayListMultimap.create();

  /** A sensor departs from its line by a slope times its peer's departure, but for some share. */
  private record Peer(int sensor, double slope, double unexplained) {}

  BetweenSteps(SteppedTable table, Estimates series) {
    this.table = table;
    this.series = series;
    quantity = table.sensors().quantity();
    Matrix read = table.timeline().series(table.trusted());
    for (int i = 0; i < read.rows(); i++) {
      knots.add(knots(i, read.row(i)));
      variograms.add(Variogram.of(series.values().row(i), 1, quantity));
    }
    Matrix bends =
        Matrix.of(read.rows(), Math.max(0, read.columns() - 2), (i, t) -> bend(read, i, t + 1));
    // By their sizes, since a peer that moves the other way tells as much.
    Matrix sizes = Matrix.of(bends.columns(), bends.rows(), (t, i) -> Math.abs(bends.get(i, t)));
    for (Graph.Edge edge :
        CorrelationGraph.of(sizes, table.algebra()).map(Graph::edges).orElse(List.of())) {
      addPeer(edge.source(), edge.target(), bends);
      addPeer(edge.target(), edge.source(), bends);
    }
  }

  private NavigableMap<Double, BlendedEstimate> knots(int sensor, double[] read) {
    NavigableMap<Double, BlendedEstimate> own = new TreeMap<>();
    for (int step = 0; step < read.length; step++) {
      double value = series.values().get(sensor, step);
      if (Double.isNaN(read[step]) && !Double.isNaN(value)) {
        own.put(
            table.timeline().timeOfStep(step),
            new BlendedEstimate(value, series.deviations().get(sensor, step)));
      }
    }
    for (int row = 0; row < table.trusted().rows(); row++) {
      if (!Double.isNaN(table.trusted().get(row, sensor))) {
        own.put(
            table.timeline().timeOf(row), new BlendedEstimate(table.trusted().get(row, sensor), 0));
      }
    }
    return own;
  }

  /** Returns twice a reading's distance from the line between those beside it. */
  private double bend(Matrix read, int sensor, int step) {
    double value = read.get(sensor, step);
    return quantity.difference(value, read.get(sensor, step - 1))
        + quantity.difference(value, read.get(sensor, step + 1));
  }

  private void addPeer(int sensor, int peer, Matrix bends) {
    int[] both =
        IntStream.range(0, bends.columns())
            .filter(t -> !Double.isNaN(bends.get(peer, t) + bends.get(sensor, t)))
            .toArray();
    double[] x = Arrays.stream(both).mapToDouble(t -> bends.get(peer, t)).toArray();
    double[] y = Arrays.stream(both).mapToDouble(t -> bends.get(sensor, t)).toArray();
    double slope = Vectors.dot(x, y) / Vectors.squaredNorm(x);
    double left = 1 - slope * Vectors.dot(x, y) / Vectors.squaredNorm(y);
    // Chance alone explains about one part in as many as there are values.
    double unexplained = Math.max(LEAST_UNEXPLAINED, left * (x.length + 2) / (x.length - 2));
    if (x.length > 2 && unexplained < 1) {
      peers.put(sensor, new Peer(peer, slope, unexplained));
    }
  }

  /** Estimates a gap whose step has a value. */
  BlendedEstimate at(int row, int sensor) {
    double time = table.timeline().timeOf(row);
    double before = Objects.requireNonNullElse(knots.get(sensor).floorKey(time), time);
    double after = Objects.requireNonNullElse(knots.get(sensor).ceilingKey(time), time);
    BlendedEstimate line = onLine(sensor, time);
    if (knots.get(sensor).containsKey(time)) {
      return line;
    }
    double weights = 0;
    double departures = 0;
    double unexplained = 1;
    for (Peer peer :
        table.sensors().get(sensor).direction() == 0 ? peers.get(sensor) : List.<Peer>of()) {
      double reading = table.trusted().get(row, peer.sensor);
      if (!Double.isNaN(reading)) {
        BlendedEstimate expected =
            mix(onLine(peer.sensor, before), onLine(peer.sensor, after), before, after, time);
        double weight = 1 / peer.unexplained - 1;
        weights += weight;
        departures += weight * peer.slope * quantity.difference(reading, expected.value());
        unexplained = Math.min(unexplained, peer.unexplained);
      }
    }
    double own =
        variograms.get(sensor).deviation(time - before, after - time) * Math.sqrt(unexplained);
    return new BlendedEstimate(
        table.sensors().possible(sensor, line.value() + (weights > 0 ? departures / weights : 0)),
        Math.hypot(line.deviation(), Double.isNaN(own) ? 0 : own));
  }

  /** Returns a sensor's value at a time. Beyond its first or last knot it stays there. */
  private BlendedEstimate onLine(int sensor, double time) {
    Map.Entry<Double, BlendedEstimate> floor = knots.get(sensor).floorEntry(time);
    Map.Entry<Double, BlendedEstimate> ceiling = knots.get(sensor).ceilingEntry(time);
    Map.Entry<Double, BlendedEstimate> before =
        floor == null ? Objects.requireNonNull(ceiling) : floor;
    Map.Entry<Double, BlendedEstimate> after = ceiling == null ? before : ceiling;
    return mix(before.getValue(), after.getValue(), before.getKey(), after.getKey(), time);
  }

  private BlendedEstimate mix(
      BlendedEstimate first, BlendedEstimate second, double from, double to, double time) {
    double share = to > from ? (time - from) / (to - from) : 0;
    return new BlendedEstimate(
        first.value() + share * quantity.difference(second.value(), first.value()),
        first.deviation() + share * (second.deviation() - first.deviation()));
  }
}
