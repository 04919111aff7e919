package org.gfrft.core.fill;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.gfrft.api.Estimates;
import org.gfrft.core.fill.blend.CheckedReading;

/**
 * Filled series, and how they came about.
 *
 * @param weights for each stage, the mean weight of each estimator that had one
 */
public record FillOutcome(
    Estimates series,
    List<CheckedReading> checked,
    Map<Scope, Map<String, Double>> weights,
    OptionalDouble order) {}
