package org.gfrft.core;

import org.gfrft.api.BadInputException;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.core.algebra.Norms;
import org.gfrft.core.geometry.Metric;
import org.gfrft.core.geometry.NeighbourGraph;

/** A position for each node, in the plane or on the globe. */
public final class Layout {
  private static final double EARTH_RADIUS_KM = 6371.0088;

  private final double[] x;
  private final double[] y;
  private final boolean geographic;

  private Layout(double[] x, double[] y, boolean geographic) {
    if (x.length != y.length) {
      throw new BadInputException(x.length + " and " + y.length + " coordinates do not pair up");
    }
    for (int i = 0; i < x.length; i++) {
      if (!Double.isFinite(x[i]) || !Double.isFinite(y[i])) {
        throw new BadInputException("the position of node " + i + " is not finite");
      }
      if (geographic && Math.abs(y[i]) > 90) {
        throw new BadInputException("the latitude of node " + i + " is beyond 90°: " + y[i]);
      }
    }
    this.x = x.clone();
    this.y = y.clone();
    this.geographic = geographic;
  }

  /** Returns positions in the plane. */
  public static Layout planar(double[] x, double[] y) {
    return new Layout(x, y, false);
  }

  /** Returns positions on the globe, from degrees. */
  public static Layout geographic(double[] latitudes, double[] longitudes) {
    return new Layout(longitudes, latitudes, true);
  }

  /** Returns the number of nodes. */
  public int size() {
    return x.length;
  }

  /** Returns a node's first coordinate, or its longitude. */
  public double x(int node) {
    return x[node];
  }

  /** Returns a node's second coordinate, or its latitude. */
  public double y(int node) {
    return y[node];
  }

  /** Returns whether the coordinates are longitudes and latitudes. */
  public boolean isGeographic() {
    return geographic;
  }

  /**
   * Returns one row for each node, such that straight-line distances between rows are meaningful: x
   * and y in the plane, or three Cartesian coordinates in kilometres on the globe.
   *
   * @since 1.1
   */
  public Matrix positions() {
    if (!geographic) {
      return Matrix.of(size(), 2, (node, axis) -> axis == 0 ? x[node] : y[node]);
    }
    // StrictMath gives the same bits on every machine, and tiles are cut by these numbers.
    double[] points = new double[Math.multiplyExact(size(), 3)];
    for (int node = 0; node < size(); node++) {
      double latitude = StrictMath.toRadians(y[node]);
      double longitude = StrictMath.toRadians(x[node]);
      double fromAxis = EARTH_RADIUS_KM * StrictMath.cos(latitude);
      points[3 * node] = fromAxis * StrictMath.cos(longitude);
      points[3 * node + 1] = fromAxis * StrictMath.sin(longitude);
      points[3 * node + 2] = EARTH_RADIUS_KM * StrictMath.sin(latitude);
    }
    return Matrix.wrap(size(), 3, points);
  }

  /**
   * Returns the graph that joins each node to its nearest ones with weight exp(−(d/d̄)²), where d̄
   * is the mean distance to a neighbour. Distances on the globe follow great circles, and of
   * equally distant nodes the first is taken. The graph carries the {@link #positions}.
   *
   * @param neighbours how many to join to each node; all others if there are fewer
   */
  public Graph nearestNeighbours(int neighbours) {
    if (neighbours < 1) {
      throw new BadInputException("a node needs at least 1 neighbour, not " + neighbours);
    }
    Metric metric = geographic ? new GreatCircles() : new StraightLines();
    return NeighbourGraph.of(positions(), metric, Math.min(neighbours, size() - 1));
  }

  private final class StraightLines implements Metric {
    @Override
    public double distance(int a, int b) {
      double dx = x[a] - x[b];
      double dy = y[a] - y[b];
      return Math.sqrt(dx * dx + dy * dy);
    }

    @Override
    public double longestLine(double distance) {
      return distance;
    }
  }

  /** The haversine angle: the weights do not depend on the unit. */
  private final class GreatCircles implements Metric {
    // Angles and positions are rounded differently, and more so the larger a longitude is.
    private final double rounding = 1e-14 * (1 + Norms.largestEntry(x) / 180);

    @Override
    public double distance(int a, int b) {
      double north = Math.sin(Math.toRadians(y[a] - y[b]) / 2);
      double east = Math.sin(Math.toRadians(x[a] - x[b]) / 2);
      double parallels = Math.cos(Math.toRadians(y[a])) * Math.cos(Math.toRadians(y[b]));
      return 2 * Math.asin(Math.min(1, Math.sqrt(north * north + parallels * east * east)));
    }

    @Override
    public double longestLine(double angle) {
      return EARTH_RADIUS_KM * (2 * Math.sin(angle / 2) + rounding);
    }
  }
}
