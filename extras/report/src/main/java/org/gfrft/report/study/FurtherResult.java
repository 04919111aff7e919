package org.gfrft.report.study;

import java.util.Optional;
import org.gfrft.report.render.PlainText;

/**
 * The outcome of a study that was run for the report alone.
 *
 * @param result empty if the study was refused
 * @param refusal why it was
 * @param signals how many of the signals it covers
 */
public record FurtherResult<T>(Optional<T> result, String refusal, int signals) {
  /** Returns a sentence on the signals covered, or nothing if they are all. */
  String thinning(int all) {
    return signals == all
        ? ""
        : " To save time this covers %s, spread evenly among the %s."
            .formatted(PlainText.count(signals, "signal"), all);
  }
}
