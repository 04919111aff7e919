package org.gfrft.core.fill.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.api.Neighbours;
import org.gfrft.api.Observed;
import org.gfrft.api.Vectors;

/** The parts of a graph that were never read, such as the clouds on a satellite image. */
public final class UnreadRegions {
  /** A copy takes at most this share of the hidden sensors, so that a check rests on several. */
  private static final double LARGEST_COPY = 1.0 / 16;

  private final Neighbours links;
  private final int[] hops;

  public UnreadRegions(Matrix series, Optional<Graph> graph) {
    int[] counts = Observed.counts(series.transpose());
    links = graph.map(Graph::neighbours).orElseGet(() -> Neighbours.of(counts.length, List.of()));
    int[] read = IntStream.range(0, counts.length).filter(node -> counts[node] > 0).toArray();
    hops = Arrays.stream(links.hops(read)).map(h -> h < 0 ? Integer.MAX_VALUE : h).toArray();
  }

  /** Returns series whose only gaps are the sensors never read: the others get their means. */
  public static Matrix only(Matrix series) {
    double[] means =
        IntStream.range(0, series.rows()).mapToDouble(i -> Vectors.mean(series.row(i))).toArray();
    return Matrix.of(
        series.rows(),
        series.columns(),
        (i, t) -> Double.isNaN(series.get(i, t)) ? means[i] : series.get(i, t));
  }

  private List<Integer> read() {
    return IntStream.range(0, hops.length).filter(node -> hops[node] == 0).boxed().toList();
  }

  /**
   * Returns each node's hops to a read one: 0 if it was read, and the largest int if none leads
   * there.
   */
  public int[] hops() {
    return hops.clone();
  }

  /**
   * Returns about so many read nodes, at most half of them, in balls as deep as the regions are.
   */
  public Set<Integer> copies(double wanted, Random random) {
    List<Integer> centres = new ArrayList<>(read());
    Collections.shuffle(centres, random);
    int[] depths =
        Arrays.stream(hops)
            .filter(h -> h > 0)
            .map(h -> h == Integer.MAX_VALUE ? 1 : h)
            .sorted()
            .toArray();
    int goal = (int) Math.min(Math.ceil(wanted), Math.floor(centres.size() / 2.0));
    Neighbours highestFirst = links.sortedBy((node, neighbour, weight) -> -neighbour);
    Set<Integer> hidden = new LinkedHashSet<>();
    for (int k = 0; hidden.size() < goal; k++) {
      int depth = depths[(int) ((long) hidden.size() * depths.length / goal)];
      // Most of a ball's nodes lie near its rim, so its radius is twice the depth to imitate.
      highestFirst
          .ball(centres.get(k), 2 * (depth - 1), (node, next) -> hops[next] == 0)
          .limit(Math.max(1, Math.min(goal - hidden.size(), (int) (LARGEST_COPY * goal))))
          .forEachOrdered(hidden::add);
    }
    return hidden;
  }
}
