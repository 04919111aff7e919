package org.gfrft.core.input;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.api.Vectors;
import org.gfrft.core.algebra.Norms;
import org.gfrft.core.part.Division;

/** Checks of what callers hand in, made before any costly work. */
public final class Inputs {
  /** Squares of larger values, summed, would overflow. */
  private static final double LARGEST = 1e140;

  private Inputs() {}

  /** Checks a table that has no gaps. */
  public static Matrix whole(String what, Matrix table, int width) {
    return checked(what, table, width, false);
  }

  /** Checks a table that may have gaps. */
  public static Matrix withGaps(String what, Matrix table, int width) {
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
  public static Matrix scorable(Matrix signals) {
    double largest = Norms.largestEntry(signals);
    if (largest > 0 && largest < 1 / LARGEST) {
      throw new BadInputException(
          "all signals are below 1e-140, too small to square: rescale them, or normalize to unit");
    }
    return signals;
  }

  public static int samples(int count, Graph graph) {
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
  public static int defaultSamples(Graph graph) {
    return Math.max(1, graph.size() / 5);
  }

  public static List<Integer> nodes(List<Integer> nodes, Graph graph) {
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

  /** Returns each K to try: those given, which must suit any named nodes, or else the default. */
  public static List<Integer> sampleCounts(
      List<Integer> given, Optional<List<Integer>> named, Graph graph) {
    for (int count : given) {
      if (named.isPresent() && count != named.get().size()) {
        throw new BadInputException(
            "K is " + count + ", but " + named.get().size() + " nodes are named");
      }
    }
    return given.isEmpty() ? List.of(named.map(List::size).orElse(defaultSamples(graph))) : given;
  }

  /** Checks the times of a table's rows. */
  public static double[] times(double[] times, Matrix rows) {
    if (times.length != rows.rows() || !Arrays.stream(times).allMatch(Double::isFinite)) {
      throw new BadInputException("give one finite time for each of the " + rows.rows() + " rows");
    }
    return times.clone();
  }

  /** Checks a history and its rows' times. */
  public static Division.Past history(Matrix readings, double[] times, Graph graph) {
    withGaps("history", readings, graph.size());
    if (IntStream.range(0, readings.rows())
        .allMatch(row -> Double.isNaN(Vectors.mean(readings.row(row))))) {
      throw new BadInputException("the history has no readings");
    }
    return new Division.Past(readings, Matrix.ofRows(times(times, readings)));
  }

  public static double deviation(double sigma) {
    if (!(sigma >= 0 && sigma <= LARGEST)) {
      throw new BadInputException(
          "the noise's standard deviation is from 0 to 1e140, not " + sigma);
    }
    return sigma;
  }

  /** Returns a list without its repeats, and refuses an empty one. */
  public static <T> List<T> some(String what, List<T> values) {
    if (values.isEmpty()) {
      throw new BadInputException("give at least one " + what);
    }
    return values.stream().distinct().toList();
  }
}
