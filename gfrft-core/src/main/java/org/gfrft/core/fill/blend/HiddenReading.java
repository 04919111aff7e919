package org.gfrft.core.fill.blend;

import org.gfrft.core.fill.check.GapKinds;

/**
 * A reading that was hidden, and what the estimators made of it.
 *
 * @param kind its kind among the {@link GapKinds}
 * @param opensGap whether it is the first of a gap or an outage. Errors within one go together, so
 *     these and not readings count as evidence.
 * @param reference what one would have estimated without a model
 */
record HiddenReading(
    double reading, int kind, boolean opensGap, Opinions opinions, double reference) {}
