package org.gfrft.io.time;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Tells from a run of dates such as 01/02/2024 whether they have the day first. */
final class OrderGuess {
  // Months and quarters differ in length by up to a tenth.
  private static final double SLACK = 0.12;

  private final List<Day> days = new ArrayList<>();

  /** Adds the next row's date. */
  void add(Day day) {
    if (day.exists() && (days.isEmpty() || !day.equals(days.get(days.size() - 1)))) {
      days.add(day);
    }
  }

  boolean allows(boolean dayFirst) {
    return days.stream().noneMatch(day -> Double.isNaN(day.in(dayFirst)));
  }

  /** The wrong order breaks up even steps or, failing that, scatters the rows over the months. */
  boolean prefersDayFirst() {
    double[] byDay = steps(true);
    double[] byMonth = steps(false);
    long lead = uneven(byMonth) - uneven(byDay);
    return lead != 0 ? lead > 0 : travel(byDay) <= travel(byMonth);
  }

  private double[] steps(boolean dayFirst) {
    return IntStream.range(1, days.size())
        .mapToDouble(i -> days.get(i).in(dayFirst) - days.get(i - 1).in(dayFirst))
        .sorted()
        .toArray();
  }

  private static long uneven(double[] steps) {
    double usual = steps.length == 0 ? 0 : steps[steps.length / 2];
    return Arrays.stream(steps)
        .filter(step -> Math.abs(step - usual) > SLACK * Math.abs(usual))
        .count();
  }

  private static double travel(double[] steps) {
    return Arrays.stream(steps).map(Math::abs).sum();
  }
}
