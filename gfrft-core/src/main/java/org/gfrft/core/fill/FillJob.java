package org.gfrft.core.fill;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.gfrft.api.Graph;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.core.fill.blend.Statistic;
import org.gfrft.core.fill.sensor.Sensors;
import org.gfrft.core.fill.time.Timeline;

/**
 * All about one run of the engine but its estimators.
 *
 * @param periods the lengths of the cycles in steps, ascending
 * @param notes takes notes for the user, from any thread
 */
public record FillJob(
    Timeline timeline,
    boolean isSeries,
    List<Integer> periods,
    Optional<Graph> graph,
    Sensors sensors,
    Statistic statistic,
    LinearAlgebra algebra,
    long seed,
    Consumer<String> notes) {

  FillJob with(Statistic other) {
    return new FillJob(timeline, isSeries, periods, graph, sensors, other, algebra, seed, notes);
  }

  /** Returns this job for side work whose notes would only confuse. */
  public FillJob withoutNotes() {
    return new FillJob(
        timeline, isSeries, periods, graph, sensors, statistic, algebra, seed, note -> {});
  }
}
