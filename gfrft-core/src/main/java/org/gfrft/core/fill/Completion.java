package org.gfrft.core.fill;

import java.util.OptionalDouble;
import java.util.Set;
import org.gfrft.api.Matrix;

/**
 * What an estimator made of some series.
 *
 * @param values the readings, and an estimate in each gap
 * @param deviations each estimate's standard deviation, and 0 at a reading
 * @param calibrated the sensors whose deviations have already been measured against readings
 * @param order the order at which a prior was used
 */
record Completion(
    Matrix values, Matrix deviations, Set<Integer> calibrated, OptionalDouble order) {}
