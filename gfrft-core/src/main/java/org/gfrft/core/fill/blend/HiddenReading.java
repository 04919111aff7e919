package org.gfrft.core.fill.blend;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.gfrft.api.Estimates;
import org.gfrft.api.Matrix;
import org.gfrft.core.fill.check.GapKinds;
import org.gfrft.core.fill.check.HidingTrial;
import org.gfrft.core.fill.check.Holdout;

/**
 * A reading that was hidden, and what the estimators made of it.
 *
 * @param kind its kind among the {@link GapKinds}
 * @param spell the same for readings whose errors go together: those of one sensor near in time, or
 *     all of one that stands in for a sensor never read
 * @param startsOutage whether it is the first of its kind in a gap, and in all gaps that begin with
 *     that one. These and not readings count as evidence.
 * @param reference what one would have estimated without a model
 */
public record HiddenReading(
    double reading,
    int sensor,
    int kind,
    long spell,
    boolean startsOutage,
    GapEstimates gapEstimates,
    double reference) {

  /** Errors so many steps apart have little in common. */
  private static final int SPELL = 12;

  /** Returns a probe's scored readings that have a kind, in time order. */
  public static List<HiddenReading> all(
      HidingTrial.Probe probe,
      GapKinds kinds,
      List<Optional<Estimates>> estimates,
      Matrix reference) {
    Holdout holdout = probe.holdout();
    int sensors = probe.series().rows();
    List<HiddenReading> hidden = new ArrayList<>();
    for (int t : probe.steps()) {
      int step = probe.firstStep() + t;
      BitSet started = new BitSet();
      for (int i = 0; i < sensors; i++) {
        int kind = kinds.at(i, t);
        if (kind != GapKinds.NONE && holdout.scores(i, step)) {
          int own = holdout.forecasts(i, step) ? GapKinds.asForecast(kind) : kind;
          boolean starts = t == 0 || !holdout.scores(i, step - 1) || kinds.at(i, t - 1) != kind;
          hidden.add(
              new HiddenReading(
                  holdout.series().get(i, step),
                  i,
                  own,
                  kinds.sharesOutages() ? (long) (step / SPELL) * sensors + i : i,
                  starts && !(kinds.sharesOutages() && started.get(own)),
                  GapEstimates.at(estimates, i, t),
                  reference.get(i, t)));
          started.set(own, starts || started.get(own));
        }
      }
    }
    return hidden;
  }
}
