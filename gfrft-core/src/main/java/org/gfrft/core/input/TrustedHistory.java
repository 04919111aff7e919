package org.gfrft.core.input;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.core.fill.sensor.WildReadings;
import org.gfrft.core.fill.time.Timeline;
import org.gfrft.core.part.Division;

/** A history with gaps in the place of its lone wild readings, and the notes that name those. */
public record TrustedHistory(Optional<Division.Past> past, List<String> notes) {
  public static final IntFunction<String> ROW_NAMES = row -> "row " + row + " of the history";

  public static TrustedHistory of(
      Optional<Division.Past> given, IntFunction<String> rowNames, Graph graph) {
    if (given.isEmpty()) {
      return new TrustedHistory(given, List.of());
    }
    Matrix readings = given.get().readings();
    WildReadings wild = WildReadings.of(readings, Timeline.even(readings.rows()));
    return new TrustedHistory(
        Optional.of(new Division.Past(wild.rest(), given.get().times())),
        wild.notes(row -> true, rowNames, graph.ids()));
  }
}
