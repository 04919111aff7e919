package org.gfrft.core.fill;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.gfrft.api.Graph;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.core.fill.blend.Goal;
import org.gfrft.core.fill.time.Timeline;

/**
 * All about one run of the engine but its fillers.
 *
 * @param periods the lengths of the cycles in steps, ascending
 * @param notes takes notes for the user, from any thread
 */
public record FillJob(
    Timeline timeline,
    boolean isSeries,
    List<Integer> periods,
    Optional<Graph> graph,
    Goal goal,
    LinearAlgebra algebra,
    long seed,
    Consumer<String> notes) {
  FillJob with(Goal other) {
    return new FillJob(timeline, isSeries, periods, graph, other, algebra, seed, notes);
  }

  /** Returns this job for side work whose notes would only confuse. */
  public FillJob silent() {
    return new FillJob(timeline, isSeries, periods, graph, goal, algebra, seed, note -> {});
  }
}
