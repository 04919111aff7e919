package org.gfrft.core.fill;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfrft.api.Matrix;

/**
 * Readings hidden in the shapes of the real gaps.
 *
 * <p>A gap is copied to another time at its own sensor, and gaps that begin together move together,
 * so an outage of many sensors stays one. A gap too long to fit elsewhere is copied to another
 * sensor.
 */
final class Holdout {
  private static final double SHARE_OF_READINGS = 0.1;
  private static final double SHARE_OF_ONE_SENSOR = 0.2;

  // More copies than these would make the gaps much denser than they really are.
  private static final int COPIES = 3;
  private static final int ENOUGH = 5000;
  private static final int MOST_PASSES = 500;

  private final Matrix series;
  private final int[] steps;
  private final int[] readings;
  private final int[] hiddenCounts;
  private final BitSet[] hidden;
  private int count;

  /** A run of gaps, counted in the table's own steps. */
  private record Gap(int sensor, int start, int length) {}

  /**
   * Hides readings.
   *
   * @param steps the table's own steps, ascending; gaps and readings elsewhere are left alone
   */
  Holdout(Matrix series, int[] steps, long seed) {
    this.series = series;
    this.steps = steps.clone();
    readings = new int[series.rows()];
    hiddenCounts = new int[series.rows()];
    hidden = Stream.generate(BitSet::new).limit(series.rows()).toArray(BitSet[]::new);
    List<Gap> gaps = new ArrayList<>();
    for (int sensor = 0; sensor < series.rows(); sensor++) {
      List<Gap> own = gapsOf(sensor);
      readings[sensor] = steps.length - cells(own);
      gaps.addAll(own);
    }
    double budget =
        Math.min(
            SHARE_OF_READINGS * Arrays.stream(readings).sum(),
            Math.max(ENOUGH, (double) COPIES * cells(gaps)));
    List<Gap> longGaps = gaps.stream().filter(this::isLong).toList();
    Random random = new Random(new SplittableRandom(seed).nextLong());
    copyToOtherSensors(longGaps, budget * cells(longGaps) / cells(gaps), random);
    List<Gap> shortGaps = gaps.stream().filter(gap -> !isLong(gap)).toList();
    copyToOtherTimes(shortGaps, count + budget * cells(shortGaps) / cells(gaps), random);
  }

  private List<Gap> gapsOf(int sensor) {
    List<Gap> gaps = new ArrayList<>();
    int start = 0;
    for (int k = 0; k <= steps.length; k++) {
      if (k == steps.length || !Double.isNaN(series.get(sensor, steps[k]))) {
        if (k > start) {
          gaps.add(new Gap(sensor, start, k - start));
        }
        start = k + 1;
      }
    }
    return gaps;
  }

  private static int cells(List<Gap> gaps) {
    return gaps.stream().mapToInt(Gap::length).sum();
  }

  private boolean isLong(Gap gap) {
    return 2 * gap.length > steps.length;
  }

  private void copyToOtherSensors(List<Gap> gaps, double goal, Random random) {
    List<Integer> sensors =
        new ArrayList<>(
            IntStream.range(0, readings.length).filter(i -> readings[i] > 0).boxed().toList());
    Collections.shuffle(sensors, random);
    for (int k = 0; k < sensors.size() / 2 && count < goal; k++) {
      Gap gap = gaps.get(random.nextInt(gaps.size()));
      hide(new Gap(sensors.get(k), gap.start, gap.length), 0);
    }
  }

  private void copyToOtherTimes(List<Gap> gaps, double goal, Random random) {
    Map<Integer, List<Gap>> byStart = new TreeMap<>();
    gaps.forEach(gap -> byStart.computeIfAbsent(gap.start, start -> new ArrayList<>()).add(gap));
    List<List<Gap>> outages = new ArrayList<>(byStart.values());
    for (int pass = 0; pass < MOST_PASSES && count < goal; pass++) {
      Collections.shuffle(outages, random);
      for (int k = 0; k < outages.size() && count < goal; k++) {
        List<Gap> outage = outages.get(k);
        int longest = outage.stream().mapToInt(Gap::length).max().orElseThrow();
        int start = random.nextInt(steps.length - longest + 1);
        for (Gap gap : outage) {
          if (hiddenCounts[gap.sensor] < SHARE_OF_ONE_SENSOR * readings[gap.sensor]) {
            hide(new Gap(gap.sensor, start, gap.length), 1);
          }
        }
      }
    }
  }

  private void hide(Gap gap, int readingsToKeep) {
    int sensor = gap.sensor;
    for (int k = gap.start; k < gap.start + gap.length; k++) {
      boolean spare = readings[sensor] - hiddenCounts[sensor] > readingsToKeep;
      if (spare && !Double.isNaN(series.get(sensor, steps[k])) && !hides(sensor, steps[k])) {
        hidden[sensor].set(steps[k]);
        hiddenCounts[sensor]++;
        count++;
      }
    }
  }

  boolean hides(int sensor, int step) {
    return hidden[sensor].get(step);
  }

  /** Returns the series without the hidden readings. */
  Matrix remaining() {
    return Matrix.of(
        series.rows(),
        series.columns(),
        (sensor, step) -> hides(sensor, step) ? Double.NaN : series.get(sensor, step));
  }

  /** Returns up to so many of the steps that have hidden readings, evenly spaced. */
  int[] steps(int most) {
    BitSet any = new BitSet();
    Arrays.stream(hidden).forEach(any::or);
    return Statistics.evenSample(any.stream().toArray(), most);
  }
}
