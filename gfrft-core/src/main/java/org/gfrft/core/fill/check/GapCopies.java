package org.gfrft.core.fill.check;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.api.Observed;
import org.gfrft.core.fill.check.Holdout.Role;
import org.gfrft.core.fill.time.Gap;

/**
 * Hides readings in the shapes of the real gaps.
 *
 * <p>A gap is copied to another time at its own sensor, and gaps that begin together move together,
 * so an outage of many sensors stays one. A gap too long to fit elsewhere is copied to another
 * sensor. A gap at the table's end is a forecast, so its copies have no readings soon after them.
 */
public final class GapCopies {
  // Hidden readings make the gaps denser than they really are, and so the estimates worse. They are
  // at most these shares of all readings and of one sensor's, and at most so many copies of the
  // real gaps unless that is fewer than so many readings.
  private static final double SHARE_OF_READINGS = 0.1;
  private static final double SHARE_OF_ONE_SENSOR = 0.2;
  private static final int COPIES = 3;
  private static final int ENOUGH = 5000;

  /** Ends the search for places where the sensors that have gaps have no readings left to spare. */
  private static final int MOST_PASSES = 500;

  /** Each class of lengths gets so many copies, however rare it is, so that it is weighed too. */
  private static final int COPIES_OF_RARE_GAPS = 6;

  /** Forecasts get copies inside the table if they are at least this share of the gaps. */
  private static final double MANY_FORECASTS = 0.1;

  // Their copies, with what is withheld after them, take at most this share of the steps. So many
  // origins meet all hours of a day.
  private static final double SHARE_FOR_FORECASTS = 0.3;
  private static final int MOST_ORIGINS = 24;

  // After a copied forecast, readings are withheld for so many of its lengths, and at least so
  // many steps, so that those which follow say next to nothing about it.
  private static final int WITHHELD_LENGTHS = 3;
  private static final int WITHHELD_STEPS = 24;

  /** What hiding goes by, besides the series. */
  public record Setting(boolean isSeries, Optional<Graph> graph, long seed) {}

  private final Holdout holdout;

  /** The table's own steps, ascending. Gaps count in these, and the history is left alone. */
  private final int[] steps;

  private final Random random;
  private final int[] readings;
  private final int[] hiddenCounts;
  private final List<Gap> gaps = new ArrayList<>();

  /** The classes of the lengths of the gaps that were copied to other times. */
  private final Multiset<Integer> copies = HashMultiset.create();

  private int count;

  private GapCopies(Matrix series, int[] steps, long seed) {
    this.steps = steps;
    holdout = new Holdout(series);
    random = new Random(new SplittableRandom(seed).nextLong());
    Matrix own = series.selectColumns(steps);
    readings = Observed.counts(own.transpose());
    hiddenCounts = new int[readings.length];
    for (int sensor = 0; sensor < readings.length; sensor++) {
      gaps.addAll(Gap.all(sensor, own.row(sensor)));
    }
  }

  /**
   * Returns the readings to hide.
   *
   * @param check counts the checks of one table from 0, each of which hides other readings
   */
  public static Holdout of(Matrix series, int[] steps, Setting setting, int check) {
    return new GapCopies(series, steps, setting.seed + check)
        .hide(setting.isSeries, setting.graph, check);
  }

  private Holdout hide(boolean isSeries, Optional<Graph> graph, int check) {
    int all = Math.max(1, Gap.cells(gaps));
    double budget =
        Math.min(
            SHARE_OF_READINGS * Arrays.stream(readings).sum(),
            Math.max(ENOUGH, (double) COPIES * all));
    List<Gap> unread = take(gap -> holdout.left(gap.sensor()) == 0);
    List<Gap> longGaps = take(gap -> 2 * gap.length() > steps.length);
    List<Gap> forecasts = take(gap -> isSeries && gap.end() == steps.length);
    if (!unread.isEmpty()) {
      double sensors = budget * Gap.cells(unread) / all / steps.length;
      new UnreadRegions(holdout.series(), graph)
          .copies(sensors, random)
          .forEach(sensor -> holdout.hideSensor(sensor, steps));
    }
    moveOriginBack(forecasts, check);
    if (Gap.cells(forecasts) >= MANY_FORECASTS * all) {
      copyToEarlierOrigins(forecasts);
    }
    copyToOtherSensors(longGaps, count + budget * Gap.cells(longGaps) / all);
    copyToOtherTimes(gaps, count + budget * Gap.cells(gaps) / all);
    if (isSeries) {
      copyRareGaps();
    }
    return holdout;
  }

  private List<Gap> take(Predicate<Gap> test) {
    List<Gap> taken = gaps.stream().filter(test).toList();
    gaps.removeIf(test);
    return taken;
  }

  /** Forecasts the readings just before each real forecast, and earlier ones in later checks. */
  private void moveOriginBack(List<Gap> forecasts, int check) {
    for (Gap gap : forecasts) {
      int origin = Math.max(gap.start() / 2, gap.start() - (check + 1) * gap.length());
      hide(gap.sensor(), origin, origin + gap.length(), Role.FORECAST);
      hide(gap.sensor(), origin, gap.start(), Role.WITHHELD);
    }
  }

  /** One origin says little, because a forecast's error depends much on when it is made. */
  private void copyToEarlierOrigins(List<Gap> forecasts) {
    // The length of the gap that the median forecast lies in.
    int[] lengths =
        forecasts.stream()
            .flatMapToInt(gap -> IntStream.generate(gap::length).limit(gap.length()))
            .sorted()
            .toArray();
    int length = lengths[lengths.length / 2];
    int span = length + Math.max(WITHHELD_STEPS, WITHHELD_LENGTHS * length);
    int room = steps.length - 2 * length;
    int origins = (int) Math.min(MOST_ORIGINS, SHARE_FOR_FORECASTS * room / span);
    for (int k = 0; k < origins; k++) {
      // One origin in each stretch, at a random place so that they meet all points of a cycle.
      int stretch = room / origins;
      int end = k * stretch + span + length + random.nextInt(stretch - span - length + 1);
      for (Gap gap : forecasts) {
        int last = end - span + length;
        hide(gap.sensor(), last - Math.min(length, gap.length()), last, Role.FORECAST);
        hide(gap.sensor(), last, end, Role.WITHHELD);
      }
    }
  }

  private void copyToOtherSensors(List<Gap> gaps, double goal) {
    List<Integer> sensors =
        new ArrayList<>(
            IntStream.range(0, readings.length).filter(i -> readings[i] > 0).boxed().toList());
    Collections.shuffle(sensors, random);
    for (int k = 0; k < sensors.size() / 2 && count < goal; k++) {
      Gap gap = gaps.get(random.nextInt(gaps.size()));
      hide(sensors.get(k), gap.start(), gap.end(), Role.SCORED);
    }
  }

  /**
   * A long gap among many short ones needs other weights than they do, and may have no copy yet.
   */
  private void copyRareGaps() {
    Map<Integer, List<Gap>> byClass = new TreeMap<>();
    gaps.forEach(
        gap -> byClass.computeIfAbsent(lengthClass(gap), key -> new ArrayList<>()).add(gap));
    byClass.forEach(
        (lengthClass, like) -> {
          int lacking = COPIES_OF_RARE_GAPS - copies.count(lengthClass);
          copyToOtherTimes(like, count + (double) lacking * Gap.cells(like) / like.size());
        });
  }

  /** Returns the class of the distance from a gap's middle to a reading. */
  private static int lengthClass(Gap gap) {
    return GapKinds.byDistance((gap.length() + 1) / 2);
  }

  private void copyToOtherTimes(List<Gap> gaps, double goal) {
    Map<Integer, List<Gap>> byStart = new TreeMap<>();
    gaps.forEach(gap -> byStart.computeIfAbsent(gap.start(), start -> new ArrayList<>()).add(gap));
    List<List<Gap>> outages = new ArrayList<>(byStart.values());
    for (int pass = 0; pass < MOST_PASSES && count < goal; pass++) {
      Collections.shuffle(outages, random);
      for (int k = 0; k < outages.size() && count < goal; k++) {
        List<Gap> outage = outages.get(k);
        int longest = outage.stream().mapToInt(Gap::length).max().orElseThrow();
        int start = random.nextInt(steps.length - longest + 1);
        for (Gap gap : outage) {
          if (hiddenCounts[gap.sensor()] < SHARE_OF_ONE_SENSOR * readings[gap.sensor()]) {
            hide(gap.sensor(), start, start + gap.length(), Role.SCORED);
            copies.add(lengthClass(gap));
          }
        }
      }
    }
  }

  private void hide(int sensor, int from, int to, Role role) {
    for (int k = from; k < to; k++) {
      if (holdout.hide(sensor, steps[k], role) && role == Role.SCORED) {
        hiddenCounts[sensor]++;
        count++;
      }
    }
  }
}
