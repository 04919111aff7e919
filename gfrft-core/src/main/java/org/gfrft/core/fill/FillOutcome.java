package org.gfrft.core.fill;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.gfrft.api.Matrix;
import org.gfrft.core.fill.blend.CheckedReading;

/**
 * A table with its gaps filled, in its own order of rows.
 *
 * @param weights for each stage, the mean weight of each estimator that had one
 */
public record FillOutcome(
    Matrix values,
    Matrix deviations,
    List<CheckedReading> checked,
    Map<Scope, Map<String, Double>> weights,
    OptionalDouble order) {
  FillOutcome at(OptionalDouble order) {
    return new FillOutcome(values, deviations, checked, Map.of(), order);
  }
}
