package org.gfrft.fillers.cycles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gfrft.api.spi.Filler;

/**
 * Fits a sum of {@link Profile}s to standard scores, by variational Bayes.
 *
 * <p>The first profile is the usual day. Each further one is a way in which days differ, such as a
 * weekend, and joins one sweep later. The shapes of a profile share a {@link FactorModel}, so a
 * sensor with few readings borrows from neighbouring slots and from sensors like it.
 */
final class ProfileFit {
  /** The last profile joins in the fifth sweep, and then has ten to settle. */
  private static final int SWEEPS = 14;

  // Upper limits, since the fit switches off what the data do not support. Five profiles tell
  // workdays, Saturdays, Sundays and holidays apart, and differences have simpler shapes than a
  // day.
  private static final int MOST_PROFILES = 5;
  private static final int FACTORS_OF_USUAL_DAY = 10;
  private static final int FACTORS_OF_DIFFERENCES = 4;

  /**
   * The share of the scores' variance that the first sweep takes for noise. Later ones measure it.
   */
  private static final double FIRST_NOISE = 0.3;

  /** Keeps the precision of an exact cycle finite. */
  static final double LEAST_NOISE = 1e-6;

  private final int period;
  private final List<Profile> profiles = new ArrayList<>();
  private final List<FactorModel> shapePriors = new ArrayList<>();
  private final List<Week> weeks = new ArrayList<>();

  /** The scores less all profiles. */
  private final NoisySeries[] rest;

  private final double[] noise;

  /** Fits scores that span whole days, with NaN at gaps. */
  ProfileFit(double[][] scores, int period, int weekdays, Filler.Request request) {
    this.period = period;
    rest = new NoisySeries[scores.length];
    Arrays.setAll(rest, i -> NoisySeries.of(scores[i], 1 / FIRST_NOISE));
    noise = new double[scores.length];
    int days = scores[0].length / period;
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      request.stopIfInterrupted();
      double worth = 1 / designEffect();
      for (int k = 0; k <= sweep && k < Math.min(MOST_PROFILES, (days + 1) / 2); k++) {
        if (k == profiles.size()) {
          double[] strengths =
              k == 0 ? Profile.always(days) : Profile.leadingStrengths(rest, period);
          profiles.add(Profile.flat(rest.length, period, strengths));
          weeks.add(k == 0 ? Week.constant(weekdays) : Week.initial(weekdays));
        }
        improve(k, k == 0 ? 1 : worth, request);
      }
      measureNoise();
      request.progress((sweep + 1.0) / (SWEEPS + 1));
    }
  }

  List<Profile> profiles() {
    return profiles;
  }

  /** Returns the prior of each profile's strengths. */
  List<Week> weeks() {
    return weeks;
  }

  NoisySeries[] rest() {
    return rest;
  }

  /** Returns the variance of each sensor's scores around the profiles. */
  double[] noise() {
    return noise;
  }

  private void improve(int k, double worth, Filler.Rows work) {
    Profile old = profiles.get(k);
    old.addTo(rest, 1);
    NoisySeries[] measured = new NoisySeries[rest.length];
    Arrays.setAll(measured, i -> old.measureShape(rest[i], worth));
    if (k == shapePriors.size()) {
      shapePriors.add(
          FactorModel.initial(measured, k == 0 ? FACTORS_OF_USUAL_DAY : FACTORS_OF_DIFFERENCES));
    }
    Profile profile = new Profile(shapePriors.get(k).learn(measured, work), old.strengths());
    if (k > 0) {
      NoisySeries strengths = profile.measureStrengths(rest);
      weeks.set(k, weeks.get(k).improved(strengths));
      profile = new Profile(profile.shapes(), weeks.get(k).smooth(strengths, 0));
    }
    profile.addTo(rest, -1);
    profiles.set(k, profile);
  }

  private void measureNoise() {
    for (int i = 0; i < rest.length; i++) {
      double[] precisions = rest[i].precisions();
      double doubt = 0;
      for (Profile profile : profiles) {
        doubt += profile.doubtAt(i, precisions);
      }
      int readings = 0;
      for (double precision : precisions) {
        readings += precision > 0 ? 1 : 0;
      }
      noise[i] = Math.max(LEAST_NOISE, rest[i].meanSquare() + doubt / Math.max(1, readings));
      for (int t = 0; t < precisions.length; t++) {
        precisions[t] = precisions[t] > 0 ? 1 / noise[i] : 0;
      }
    }
  }

  /**
   * Returns how many readings of one sensor and day are worth one independent reading. Without this
   * discount, errors that are correlated within a day would pass for a kind of day.
   */
  private double designEffect() {
    double sum = 0;
    int sensors = 0;
    for (NoisySeries series : rest) {
      double totals = 0;
      double squares = 0;
      for (int start = 0; start < series.length(); start += period) {
        double total = 0;
        for (int t = start; t < start + period; t++) {
          double value = series.precisions()[t] > 0 ? series.values()[t] : 0;
          total += value;
          squares += value * value;
        }
        totals += total * total;
      }
      if (squares > 0) {
        sum += totals / squares;
        sensors++;
      }
    }
    return Math.max(1, sum / Math.max(1, sensors));
  }
}
