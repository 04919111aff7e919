package org.gfrft.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gfrft.io.Hint;
import org.gfrft.io.Hint.Remedy;
import org.gfrft.io.shape.Numerals;
import org.gfrft.io.source.Origin;

/** Reads the time of each row from its labels, in the spellings that people and programs use. */
final class TimeStamps {
  private static final double DAY = 86_400;

  private TimeStamps() {}

  /** Returns whether a label is spelled like a date or a time of day. */
  static boolean isDate(String label) {
    return label.length() >= 4
        && Double.isNaN(Numerals.EITHER.parse(label))
        && Stamp.parse(label).isPresent();
  }

  static Optional<double[]> of(
      List<String> headers, List<List<String>> labels, Optional<Boolean> dayFirst, Origin origin) {
    for (int column = 0; column < headers.size() && !labels.isEmpty(); column++) {
      Optional<Stamp> first = Stamp.parse(labels.get(0).get(column));
      if (first.isPresent()) {
        boolean split =
            column + 1 < headers.size()
                && Stamp.parse(labels.get(0).get(column) + " " + labels.get(0).get(column + 1))
                    .isPresent();
        return dates(join(labels, column, split ? 2 : 1), dayFirst, origin);
      }
    }
    for (int column = 0; column < headers.size(); column++) {
      if (Headers.namesTime(headers.get(column))) {
        return numbers(join(labels, column, 1));
      }
    }
    return Optional.empty();
  }

  /** A date and its time of day may stand in two columns. */
  private static List<String> join(List<List<String>> labels, int first, int count) {
    return labels.stream().map(row -> String.join(" ", row.subList(first, first + count))).toList();
  }

  private static Optional<double[]> numbers(List<String> labels) {
    // 20240131 is a date, and the step to 20240201 is one day.
    String compact = "((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)(?:(\\d\\d)(\\d\\d)?(\\d\\d)?)?";
    if (labels.stream().allMatch(Pattern.compile(compact).asMatchPredicate())) {
      double[] times = labels.stream().mapToDouble(TimeStamps::compactDate).toArray();
      if (isComplete(times)) {
        return Optional.of(times);
      }
    }
    return Optional.of(labels.stream().mapToDouble(Numerals.EITHER::parse).toArray())
        .filter(TimeStamps::isComplete);
  }

  private static double compactDate(String digits) {
    String full = (digits + "000000").substring(0, 14);
    return Stamp.parse(full.substring(0, 8) + "T" + full.substring(8))
        .map(stamp -> stamp.seconds(true))
        .orElse(Double.NaN);
  }

  private static Optional<double[]> dates(
      List<String> labels, Optional<Boolean> dayFirst, Origin origin) {
    double[] days = new double[labels.size()];
    double[] months = new double[labels.size()];
    double midnights = 0;
    for (int i = 0; i < days.length; i++) {
      Optional<Stamp> stamp = Stamp.parse(labels.get(i));
      days[i] = stamp.map(s -> s.seconds(dayFirst.orElse(true))).orElse(Double.NaN) + midnights;
      months[i] = stamp.map(s -> s.seconds(dayFirst.orElse(false))).orElse(Double.NaN) + midnights;
      if (Double.isNaN(days[i]) && Double.isNaN(months[i])) {
        origin.note(Origin.quote(labels.get(i)) + " is no date, so the times are not used");
        return Optional.empty();
      }
      // A clock without a date starts again at midnight.
      if (i > 0 && stamp.orElseThrow().isClock() && days[i] < days[i - 1] - DAY / 2) {
        midnights += DAY;
        days[i] += DAY;
        months[i] += DAY;
      }
    }
    if (!isComplete(days) && !isComplete(months)) {
      throw origin.refusal("some dates have the day first and others the month");
    }
    if (!isComplete(days) || !isComplete(months) || Arrays.equals(days, months)) {
      return Optional.of(isComplete(days) ? days : months);
    }
    // Rows are usually close in time, and the wrong reading scatters them over the months.
    boolean daysWin = travel(days) <= travel(months);
    origin.note(
        "read dates such as "
            + Origin.quote(labels.get(labels.size() - 1))
            + (daysWin ? " with the day first" : " with the month first"),
        Hint.of("{} dmy or mdy settles it", Remedy.DATE_ORDER));
    return Optional.of(daysWin ? days : months);
  }

  private static double travel(double[] times) {
    return IntStream.range(1, times.length)
        .mapToDouble(i -> Math.abs(times[i] - times[i - 1]))
        .sum();
  }

  private static boolean isComplete(double[] times) {
    return Arrays.stream(times).allMatch(Double::isFinite);
  }
}
