package org.gfrft.core.context;

import java.util.Optional;
import java.util.function.Consumer;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.core.operator.OperatorAlgebra;

/**
 * All that plugins may know in one run. The signals being scored are not part of it.
 *
 * @param signalEnergy the mean ‖x‖² that an assumed covariance is scaled to
 * @param notes takes notes for the user, from any thread
 */
public record RunContext(
    Graph graph,
    OperatorAlgebra operators,
    Optional<PastReadings> history,
    double signalEnergy,
    Consumer<String> notes) {

  /** Keeps covariances invertible when every signal is zero. */
  private static final double LEAST_ENERGY = 1e-200;

  public RunContext {
    signalEnergy = Math.max(signalEnergy, LEAST_ENERGY);
  }

  public LinearAlgebra algebra() {
    return operators.transform().algebra();
  }

  /** Returns this run context with past signals: one row each, with NaN for a gap. */
  public RunContext withHistory(Matrix readings) {
    return withHistory(new PastReadings(readings, 0, algebra()));
  }

  public RunContext withHistory(PastReadings past) {
    return new RunContext(graph, operators, Optional.of(past), signalEnergy, notes);
  }

  /**
   * Returns this run context for signals that vary about their mean as the history does, if any.
   */
  public RunContext withHistorysEnergy() {
    return history.map(past -> withSignalEnergy(past.energy(past.mean()))).orElse(this);
  }

  public RunContext withSignalEnergy(double energy) {
    return new RunContext(graph, operators, history, energy, notes);
  }

  /** Returns this run context for side work whose notes would only confuse. */
  public RunContext withoutNotes() {
    return new RunContext(graph, operators, history, signalEnergy, note -> {});
  }
}
