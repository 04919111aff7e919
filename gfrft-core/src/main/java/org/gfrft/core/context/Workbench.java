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
public record Workbench(
    Graph graph,
    OperatorAlgebra operators,
    Optional<PastReadings> history,
    double signalEnergy,
    Consumer<String> notes) {

  /** Keeps covariances invertible when every signal is zero. */
  private static final double LEAST_ENERGY = 1e-200;

  public Workbench {
    signalEnergy = Math.max(signalEnergy, LEAST_ENERGY);
  }

  public LinearAlgebra algebra() {
    return operators.transform().algebra();
  }

  /** Returns this workbench with past signals: one row each, with NaN for a gap. */
  public Workbench withHistory(Matrix readings) {
    return withHistory(new PastReadings(readings, 0, algebra()));
  }

  public Workbench withHistory(PastReadings past) {
    return new Workbench(graph, operators, Optional.of(past), signalEnergy, notes);
  }

  /** Returns this workbench for signals that vary about their mean as the history does, if any. */
  public Workbench withHistorysEnergy() {
    return history.map(past -> withSignalEnergy(past.energy(past.mean()))).orElse(this);
  }

  public Workbench withSignalEnergy(double energy) {
    return new Workbench(graph, operators, history, energy, notes);
  }

  /** Returns this workbench for side work whose notes would only confuse. */
  public Workbench silent() {
    return new Workbench(graph, operators, history, signalEnergy, note -> {});
  }
}
