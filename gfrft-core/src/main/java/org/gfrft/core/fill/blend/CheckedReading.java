package org.gfrft.core.fill.blend;

/**
 * A hidden reading, as estimated by weights and a band that never saw it.
 *
 * @param share how many real gaps it stands for
 */
public record CheckedReading(
    double error, boolean isCovered, double referenceError, boolean isForecast, double share) {}
