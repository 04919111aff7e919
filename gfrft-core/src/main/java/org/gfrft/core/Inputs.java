package org.gfrft.core;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.core.algebra.Norms;

/** Checks of what callers hand in, made before any costly work. */
final class Inputs {
  /** Squares of larger values, summed, would overflow. */
  private static final double LARGEST = 1e140;

  private Inputs() {}

  /** Checks a table that has no gaps. */
  static Matrix whole(String what, Matrix table, int width) {
    return checked(what, table, width, false);
  }

  /** Checks a table that may have gaps. */
  static Matrix withGaps(String what, Matrix table, int width) {
    return checked(what, table, width, true);
  }

  private static Matrix checked(String what, Matrix table, int width, boolean gaps) {
    if (table.rows() == 0 || table.columns() != width) {
      throw new BadInputException(
          what + ": expected rows of " + width + " values, but got a " + table);
    }
    for (int i = 0; i < table.rows(); i++) {
      double[] row = table.row(i);
      for (int j = 0; j < width; j++) {
        if (Double.isNaN(row[j]) ? !gaps : Math.abs(row[j]) > LARGEST) {
          String cause = Double.isNaN(row[j]) ? "a gap" : row[j] + ", beyond the limit of 1e140";
          throw new BadInputException(what + ": row " + i + ", column " + j + " is " + cause);
        }
      }
    }
    return table;
  }

  /** Refuses signals whose squared errors would underflow, and so pass for exact. */
  static Matrix scorable(Matrix signals) {
    double largest = Norms.largestEntry(signals);
    if (largest > 0 && largest < 1 / LARGEST) {
      throw new BadInputException(
          "all signals are below 1e-140, too small to square: rescale them, or normalize to unit");
    }
    return signals;
  }

  static int samples(int count, Graph graph) {
    if (count < 1 || count > graph.size()) {
      throw new BadInputException(
          "K = "
              + count
              + " is out of range: choose from 1 to "
              + graph.size()
              + ", the number of nodes");
    }
    return count;
  }

  /** Returns N/5, the paper's share. */
  static int defaultSamples(Graph graph) {
    return Math.max(1, graph.size() / 5);
  }

  static List<Integer> nodes(List<Integer> nodes, Graph graph) {
    Set<Integer> seen = new HashSet<>();
    for (int node : nodes) {
      if (node < 0 || node >= graph.size()) {
        throw new BadInputException("there is no node " + node + " in a " + graph);
      }
      if (!seen.add(node)) {
        throw new BadInputException("node '" + graph.ids().get(node) + "' is named twice");
      }
    }
    return List.copyOf(nodes);
  }

  /** Checks that K is the number of named nodes. */
  static void requireSamplesMatch(int count, List<Integer> nodes) {
    if (count != nodes.size()) {
      throw new BadInputException("K is " + count + ", but " + nodes.size() + " nodes are named");
    }
  }

  static double deviation(double sigma) {
    if (!(sigma >= 0 && sigma <= LARGEST)) {
      throw new BadInputException(
          "the noise's standard deviation is from 0 to 1e140, not " + sigma);
    }
    return sigma;
  }

  /** Returns a list without its repeats, and refuses an empty one. */
  static <T> List<T> some(String what, List<T> values) {
    if (values.isEmpty()) {
      throw new BadInputException("give at least one " + what);
    }
    return values.stream().distinct().toList();
  }
}
