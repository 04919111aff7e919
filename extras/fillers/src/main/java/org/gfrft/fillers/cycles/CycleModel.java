package org.gfrft.fillers.cycles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Estimates;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.Filler;
import org.gfrft.api.spi.StorableFiller;
import org.gfrft.api.spi.StoredArrays;
import org.gfrft.fillers.algebra.LastRows;

/**
 * What was learned from a table: scores are a season plus profiles plus departures. On other rows
 * only the days' strengths and the departures are estimated anew.
 *
 * @param shapes each profile's shapes, the usual day's first
 * @param weeks the prior of each profile's strengths
 */
record CycleModel(
    PowerScale scale, Season season, List<Belief[]> shapes, List<Week> weeks, Departures departures)
    implements StorableFiller.Restored {
  /** The profiles are nearly orthogonal, so their strengths settle in so many turns. */
  private static final int SWEEPS = 3;

  /**
   * The days' strengths need a whole day of context, but a departure has faded after so many rows.
   */
  private static final int DEPARTURE_CONTEXT = 48;

  /** Returns the length of the whole days that hold some rows. */
  static int wholeDays(int rows, int period) {
    return (rows + period - 1) / period * period;
  }

  /**
   * Returns the estimates of the steps {@code from} to {@code to} − 1 of some whole days.
   *
   * @param rest the scores less the season and the profiles
   * @param firstStep where the days begin in the table that was learned from
   */
  Estimates estimates(
      List<Profile> profiles,
      NoisySeries[] rest,
      long firstStep,
      int from,
      int to,
      Filler.Rows work) {
    Belief[] scores = departures.smooth(rest, from, to, scale::isLinear, work);
    for (int i = 0; i < scores.length; i++) {
      for (Profile profile : profiles) {
        profile.addTo(i, scores[i], from);
      }
    }
    season.addTo(
        Arrays.stream(scores).map(Belief::means).toArray(double[][]::new), 1, firstStep + from);
    return scale.readings(scores);
  }

  private int period() {
    return departures.period();
  }

  private int weekdays() {
    return weeks.get(0).weekdays();
  }

  @Override
  public int context() {
    return period();
  }

  @Override
  public Estimates fill(StorableFiller.Window window) {
    Matrix table = window.table();
    OptionalInt phase =
        window.firstRow().isPresent()
            ? OptionalInt.of(Math.floorMod(window.firstRow().getAsLong(), period() * weekdays()))
            : season.isPresent()
                ? OptionalInt.empty()
                : Phase.find(
                    scale.scores(table, 0, table.rows()), this::expected, period(), weekdays());
    if (phase.isEmpty()) {
      Matrix unknown = Matrix.of(table.rows(), table.columns(), (t, i) -> Double.NaN);
      return new Estimates(unknown, unknown);
    }
    int start = phase.getAsInt() % period();
    double[][] scores = scale.scores(table, start, wholeDays(start + table.rows(), period()));
    long firstStep = window.firstRow().orElse(0) - start;
    season.addTo(scores, -1, firstStep);
    NoisySeries[] rest = new NoisySeries[scores.length];
    Arrays.setAll(rest, i -> NoisySeries.of(scores[i], departures.precision(i)));
    List<Profile> profiles = subtractProfiles(rest, phase.getAsInt() / period());
    int from = start + Math.max(0, window.firstWanted() - DEPARTURE_CONTEXT);
    return LastRows.padded(
        estimates(profiles, rest, firstStep, from, start + table.rows(), window), table.rows());
  }

  /** Returns a sensor's expected score at some step of the week. */
  private double expected(int sensor, int step) {
    double score = 0;
    for (int k = 0; k < shapes.size(); k++) {
      score += weeks.get(k).level(step / period()) * shapes.get(k)[sensor].means()[step % period()];
    }
    return score;
  }

  private List<Profile> subtractProfiles(NoisySeries[] rest, int firstWeekday) {
    List<Profile> profiles = new ArrayList<>();
    for (int k = 0; k < shapes.size(); k++) {
      double[] strengths = new double[rest[0].length() / period()];
      Week week = weeks.get(k);
      Arrays.setAll(strengths, day -> week.level(firstWeekday + day));
      profiles.add(new Profile(shapes.get(k), Belief.certain(strengths)));
      profiles.get(k).addTo(rest, -1);
    }
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int k = 1; k < profiles.size(); k++) {
        profiles.get(k).addTo(rest, 1);
        NoisySeries measured = profiles.get(k).measureStrengths(rest);
        profiles.set(k, new Profile(shapes.get(k), weeks.get(k).smooth(measured, firstWeekday)));
        profiles.get(k).addTo(rest, -1);
      }
    }
    return profiles;
  }

  Map<String, Matrix> arrays() {
    Map<String, Matrix> arrays = new HashMap<>(scale.arrays());
    arrays.putAll(season.arrays());
    arrays.putAll(departures.arrays());
    List<Belief> all = shapes.stream().flatMap(Arrays::stream).toList();
    arrays.put("shapes", Matrix.of(all.size(), period(), (k, s) -> all.get(k).means()[s]));
    arrays.put(
        "shape_variances", Matrix.of(all.size(), period(), (k, s) -> all.get(k).variances()[s]));
    arrays.put(
        "weekdays", Matrix.of(weekdays(), weeks.size(), (day, k) -> weeks.get(k).level(day)));
    arrays.put("day_drifts", Drift.toMatrix(weeks.stream().map(Week::drift).toArray(Drift[]::new)));
    return arrays;
  }

  static CycleModel restore(StoredArrays stored, int sensors) {
    Departures departures = Departures.restore(stored, sensors);
    Drift[] drifts = Drift.fromMatrix(stored.get("day_drifts", Drift.PARAMETERS));
    Matrix levels = stored.get("weekdays", drifts.length);
    if (drifts.length == 0 || levels.rows() == 0) {
      throw new BadInputException("array 'weekdays' is empty");
    }
    Matrix means = stored.get("shapes", drifts.length * sensors, departures.period());
    Matrix variances = stored.get("shape_variances", means.rows(), means.columns());
    if (Arrays.stream(variances.toArray()).anyMatch(variance -> variance < 0)) {
      throw new BadInputException("array 'shape_variances' has a negative number");
    }
    List<Belief[]> shapes = new ArrayList<>();
    List<Week> weeks = new ArrayList<>();
    for (int k = 0; k < drifts.length; k++) {
      shapes.add(
          IntStream.range(k * sensors, (k + 1) * sensors)
              .mapToObj(row -> new Belief(means.row(row), variances.row(row)))
              .toArray(Belief[]::new));
      weeks.add(new Week(Belief.certain(levels.column(k)), drifts[k]));
    }
    return new CycleModel(
        PowerScale.restore(stored, sensors),
        Season.restore(stored, sensors),
        shapes,
        weeks,
        departures);
  }
}
