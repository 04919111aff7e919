package org.gfrft.io.time;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfrft.io.ReaderSettings.DateOrder;

/** Tells from a run of dates such as 01/02/2024 in which order they have day, month and year. */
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

  /** Returns the orders in which all the dates exist. */
  List<DateOrder> allowed() {
    return Stream.of(DateOrder.values())
        .filter(order -> days.stream().noneMatch(day -> Double.isNaN(day.in(order))))
        .toList();
  }

  /** A wrong order breaks up even steps or, failing that, scatters the rows over the months. */
  Optional<DateOrder> best() {
    return allowed().stream()
        .min(
            Comparator.<DateOrder>comparingLong(order -> uneven(steps(order)))
                .thenComparingDouble(order -> travel(steps(order))));
  }

  private double[] steps(DateOrder order) {
    return IntStream.range(1, days.size())
        .mapToDouble(i -> days.get(i).in(order) - days.get(i - 1).in(order))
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
