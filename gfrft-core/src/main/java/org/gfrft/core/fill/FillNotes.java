package org.gfrft.core.fill;

import com.google.common.primitives.Doubles;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.api.Observed;

/** Words what a user should know about a filled table. */
public final class FillNotes {
  /** More would make the note hard to read. */
  private static final int IDS_IN_A_NOTE = 5;

  private FillNotes() {}

  /**
   * Names the sensors never read.
   *
   * @param counts each sensor's number of readings
   */
  public static void unread(
      int[] counts, List<String> ids, boolean hasGraph, boolean filled, Consumer<String> notes) {
    List<String> unread =
        IntStream.range(0, counts.length).filter(i -> counts[i] == 0).mapToObj(ids::get).toList();
    if (!unread.isEmpty()) {
      int more = unread.size() - IDS_IN_A_NOTE;
      notes.accept(
          (hasGraph
                  ? "never read, so estimated from the graph alone: "
                  : filled
                      ? "never read, and no graph says what they lie near: "
                      : "never read, and left empty, as there is no graph and no group of like columns to go by: ")
              + String.join(", ", unread.subList(0, Math.min(unread.size(), IDS_IN_A_NOTE)))
              + (more > 0 ? " and " + more + " more" : ""));
    }
  }

  /** Names the sensors of a feed that are not filled as they were learned. */
  public static void feed(
      List<Integer> changed, List<Integer> empty, List<String> ids, Consumer<String> notes) {
    for (int sensor : changed) {
      notes.accept(
          "'"
              + ids.get(sensor)
              + "' reads unlike anything that the filler learned, at least for a while, so its gaps there follow its own latest readings");
    }
    for (int sensor : empty) {
      notes.accept(
          "'"
              + ids.get(sensor)
              + "' is left empty where it has no recent reading, as nothing else tells its level");
    }
  }

  public static void cycles(List<Integer> periods, Consumer<String> notes) {
    if (!periods.isEmpty()) {
      notes.accept(
          "found "
              + (periods.size() == 1 ? "a cycle of " : "cycles of ")
              + periods.stream().map(String::valueOf).collect(Collectors.joining(" and "))
              + " steps");
    }
  }

  public static void weights(Map<Scope, Map<String, Double>> weights, Consumer<String> notes) {
    weights.forEach(
        (scope, shares) ->
            notes.accept(
                (scope == Scope.UNREAD_SENSORS ? "weights for sensors never read: " : "weights: ")
                    + shares.entrySet().stream()
                        .map(
                            entry ->
                                entry.getKey()
                                    + " "
                                    + Math.max(1, Math.round(100 * entry.getValue()))
                                    + "%")
                        .collect(Collectors.joining(", "))));
  }

  /** A prior that suits the data badly can leave the readings' range by far. */
  public static void outliers(Matrix readings, Matrix estimates, Consumer<String> notes) {
    double[] known = Observed.values(readings.toArray());
    double least = Doubles.min(known);
    double most = Doubles.max(known);
    double slack = (most - least) / 2;
    long far = 0;
    for (double value : estimates.toArray()) {
      far += slack > 0 && (value < least - slack || value > most + slack) ? 1 : 0;
    }
    if (far > 0) {
      notes.accept("estimates far outside the range of all readings: " + far);
    }
  }
}
