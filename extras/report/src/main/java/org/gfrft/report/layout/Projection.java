package org.gfrft.report.layout;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.gfrft.core.Layout;

/** Coordinates as points of a plane in which both directions have one scale. */
final class Projection {
  private Projection() {}

  /** The globe's projection is equirectangular, and true at the middle latitude. */
  static MapPoints of(Layout layout) {
    double[] x = IntStream.range(0, layout.size()).mapToDouble(layout::x).toArray();
    double[] y = IntStream.range(0, layout.size()).mapToDouble(layout::y).toArray();
    if (!layout.isGeographic()) {
      return new MapPoints(x, y);
    }
    DoubleSummaryStatistics latitudes = Arrays.stream(y).summaryStatistics();
    double parallel = Math.cos(Math.toRadians((latitudes.getMin() + latitudes.getMax()) / 2));
    double west = westernEdge(x);
    return new MapPoints(
        Arrays.stream(x).map(longitude -> turn(turn(longitude) - west) * parallel).toArray(), y);
  }

  /** The map is cut in the widest span without a node, which need not be the date line. */
  private static double westernEdge(double[] longitudes) {
    double[] sorted = Arrays.stream(longitudes).map(Projection::turn).sorted().toArray();
    double edge = sorted[0];
    double widest = sorted[0] + 360 - sorted[sorted.length - 1];
    for (int i = 1; i < sorted.length; i++) {
      if (sorted[i] - sorted[i - 1] > widest) {
        widest = sorted[i] - sorted[i - 1];
        edge = sorted[i];
      }
    }
    return edge;
  }

  private static double turn(double degrees) {
    return degrees - 360 * Math.floor(degrees / 360);
  }
}
