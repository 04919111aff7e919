package org.gfrft.core.geometry;

/** A distance between nodes that grows with the straight line between their positions. */
public interface Metric {
  /** Returns the distance by which neighbours are ranked. */
  double distance(int node, int other);

  /** Returns a length that no straight line between nodes within this distance exceeds. */
  double longestLine(double distance);
}
