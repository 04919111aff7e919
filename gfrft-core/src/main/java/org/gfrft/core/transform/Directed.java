package org.gfrft.core.transform;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.api.Neighbours;
import org.gfrft.api.spi.Option;
import org.gfrft.api.spi.Transform;

/**
 * L = I − (Π^½ P Π^(−½) + Π^(−½) Pᵀ Π^½)/2, where P is the random walk along the arcs and Π the
 * diagonal of its stationary distribution: Chung, "Laplacians and the Cheeger inequality for
 * directed graphs" (2005). On an undirected graph it is the normalized Laplacian.
 *
 * <p>Each weakly connected component has a walk of its own. Π is positive only if the walk can get
 * from every node to every other. Where it cannot, it teleports: it jumps to any node of the
 * component with a small probability at each step, and always from a node that no arc leaves.
 */
public final class Directed implements Transform {
  private static final double USUAL_TELEPORT = 0.01;
  private static final Option<Double> TELEPORT =
      Option.fraction(
          "teleport",
          "The walk's chance of a random jump; by default 0 in a strongly connected component, else "
              + USUAL_TELEPORT);

  @Override
  public String name() {
    return "directed";
  }

  @Override
  public String description() {
    return "Chung's Laplacian of the random walk along a directed graph's arcs";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(TELEPORT);
  }

  @Override
  public Matrix variation(Request request) {
    Graph graph = request.graph();
    int size = graph.size();
    double[] arcs = new double[Math.multiplyExact(size, size)];
    for (Graph.Edge arc : graph.arcs()) {
      arcs[arc.source() * size + arc.target()] = arc.weight();
    }
    Matrix weights = Matrix.wrap(size, size, arcs);
    Neighbours links = graph.neighbours();
    double[] entries = new double[arcs.length];
    for (int[] nodes : links.components()) {
      Arrays.sort(nodes);
      int first = nodes[0];
      boolean strong =
          links.ball(first, size, (from, to) -> weights.get(from, to) > 0).count() == nodes.length
              && links.ball(first, size, (from, to) -> weights.get(to, from) > 0).count()
                  == nodes.length;
      double teleport = teleport(request.options().find(TELEPORT), strong, graph.ids().get(first));
      addLaplacian(walk(weights, nodes, teleport), nodes, entries, size);
    }
    return Matrix.wrap(size, size, entries);
  }

  private static double teleport(Optional<Double> given, boolean strong, String node) {
    double teleport = given.orElse(strong ? 0 : USUAL_TELEPORT);
    if (teleport == 0 && !strong) {
      throw new BadInputException(
          "the component of node '" + node + "' is not strongly connected: set teleport above 0");
    }
    return teleport;
  }

  /** Returns the rows of P on one component. */
  private static double[][] walk(Matrix weights, int[] nodes, double teleport) {
    double[][] walk = new double[nodes.length][];
    for (int i = 0; i < nodes.length; i++) {
      double[] all = weights.row(nodes[i]);
      double degree = Arrays.stream(all).sum();
      walk[i] =
          Arrays.stream(nodes)
              .mapToDouble(
                  to ->
                      degree == 0
                          ? 1.0 / nodes.length
                          : (1 - teleport) * all[to] / degree + teleport / nodes.length)
              .toArray();
    }
    return walk;
  }

  private static void addLaplacian(double[][] walk, int[] nodes, double[] entries, int size) {
    double[] logs = logStationary(walk);
    for (int i = 0; i < nodes.length; i++) {
      entries[nodes[i] * size + nodes[i]] += 1;
      for (int j = 0; j < nodes.length; j++) {
        if (walk[i][j] > 0) {
          double half = Math.exp((logs[i] - logs[j]) / 2 + Math.log(walk[i][j])) / 2;
          entries[nodes[i] * size + nodes[j]] -= half;
          entries[nodes[j] * size + nodes[i]] -= half;
        }
      }
    }
  }

  /**
   * Returns log π, but for a constant, by the elimination of Grassmann, Taksar and Heyman (1985).
   * Along a one-sided path π falls exponentially. This method never subtracts, so it keeps the
   * digits of such entries, which an LU solve would lose.
   */
  private static double[] logStationary(double[][] walk) {
    int size = walk.length;
    double[][] reduced = Arrays.stream(walk).map(double[]::clone).toArray(double[][]::new);
    double[] exits = new double[size];
    for (int last = size - 1; last > 0; last--) {
      double[] leaving = reduced[last];
      exits[last] = Arrays.stream(leaving, 0, last).sum();
      for (int j = 0; j < last; j++) {
        leaving[j] /= exits[last];
      }
      for (int i = 0; i < last; i++) {
        bypass(reduced[i], leaving, last);
      }
    }
    double[] logs = new double[size];
    for (int j = 1; j < size; j++) {
      int node = j;
      double[] inflows =
          IntStream.range(0, j).mapToDouble(i -> logs[i] + Math.log(reduced[i][node])).toArray();
      double largest = Arrays.stream(inflows).max().orElseThrow();
      double sum = Arrays.stream(inflows).map(inflow -> Math.exp(inflow - largest)).sum();
      logs[j] = largest + Math.log(sum) - Math.log(exits[j]);
      if (!Double.isFinite(logs[j])) {
        throw new BadInputException("the walk all but never gets to some nodes: raise teleport");
      }
    }
    return logs;
  }

  /** Sends a row's steps to the last node on to where they go from there. */
  private static void bypass(double[] row, double[] leaving, int last) {
    double through = row[last];
    if (through > 0) {
      for (int j = 0; j < last; j++) {
        row[j] += through * leaving[j];
      }
    }
  }
}
