package org.gfrft.io.time;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfrft.io.BadFileException;
import org.gfrft.io.Hint;
import org.gfrft.io.Hint.Remedy;
import org.gfrft.io.ReaderSettings.DateOrder;
import org.gfrft.io.source.Flaws;
import org.gfrft.io.source.Origin;

/**
 * Reads the times of one table's rows, all at once or block after block: on one scale, and with one
 * order of day and month.
 */
public final class TimeReader {
  private static final Hint SETTLE = Hint.of("{} dmy, mdy or ymd settles it", Remedy.DATE_ORDER);

  private final Optional<TimeColumns> columns;
  private final Origin origin;
  private final boolean orderGiven;
  private final RunningClock clock;
  private Optional<DateOrder> dateOrder;
  private Day lastDay = Day.NONE;
  private boolean unreadNoted;
  private Flaws flaws;

  // The latest time, and its distance from the one before.
  private double latest = Double.NaN;
  private double interval;

  /**
   * Finds the columns that hold the time, and notes labels that look like times but are not read.
   *
   * @param sample some rows of labels, the more the better
   */
  public TimeReader(
      List<String> headers,
      List<List<String>> sample,
      Optional<DateOrder> dateOrder,
      Origin origin) {
    TimeSearch search = new TimeSearch(headers, sample);
    this.columns = sample.isEmpty() ? Optional.empty() : search.find();
    this.origin = origin;
    this.flaws = new Flaws(origin, false);
    this.orderGiven = dateOrder.isPresent();
    this.dateOrder = dateOrder;
    this.clock =
        new RunningClock(
            label ->
                origin.note(
                    "took the repeated hour at "
                        + Origin.quote(label)
                        + " for the end of summer time"));
    OptionalInt unread =
        sample.isEmpty()
            ? OptionalInt.empty()
            : search.unread(columns.map(TimeColumns::columns).orElse(List.of()));
    // Beside columns that tell the rows apart, another that looks like a time does no harm.
    if (unread.isPresent() && columns.map(found -> repeats(found, sample)).orElse(true)) {
      origin.note(
          "labels such as "
              + Origin.quote(sample.get(sample.size() - 1).get(unread.getAsInt()))
              + " cannot be read as times, so "
              + (columns.isEmpty() ? "the rows count as evenly spaced" : "they are not used"));
    }
  }

  private static boolean repeats(TimeColumns columns, List<List<String>> rows) {
    return IntStream.range(1, Math.min(rows.size(), 100))
        .anyMatch(i -> columns.spelled(rows.get(i)).equals(columns.spelled(rows.get(i - 1))));
  }

  /** Sets whether a time that cannot be read, after some that could, follows the one before. */
  public void handleFlaws(Flaws handler) {
    flaws = handler;
  }

  /** Returns whether the times are seconds on a calendar or a clock, rather than plain numbers. */
  public boolean hasDates() {
    return columns.filter(TimeColumns::hasDates).isPresent();
  }

  /** Returns the order of day and month, once a date has called for one. */
  public Optional<DateOrder> dateOrder() {
    return dateOrder;
  }

  /**
   * Returns the times of the next rows, unless they have none or one cannot be read.
   *
   * @param ahead gives some later rows, in case these leave the order of day and month open
   */
  public Optional<double[]> next(List<List<String>> rows, Supplier<List<List<String>>> ahead) {
    return read(rows, ahead, true);
  }

  /** Returns the times of rows in no particular order, where none can be told to repeat an hour. */
  public Optional<double[]> unordered(List<List<String>> rows) {
    return read(rows, List::of, false);
  }

  private Optional<double[]> read(
      List<List<String>> rows, Supplier<List<List<String>>> ahead, boolean inOrder) {
    if (columns.isEmpty()) {
      return Optional.empty();
    }
    TimeColumns found = columns.get();
    double[] times = new double[rows.size()];
    for (int i = 0; i < times.length; i++) {
      List<String> row = rows.get(i);
      try {
        times[i] =
            time(found, row, () -> Stream.concat(rows.stream(), ahead.get().stream()), inOrder);
        if (!Double.isFinite(times[i])) {
          if (!flaws.areTolerated() || Double.isNaN(latest)) {
            noteUnread(found.spelled(row));
            return Optional.empty();
          }
          throw origin.refusal(Origin.quote(found.spelled(row)) + " is no time");
        }
        interval = times[i] > latest ? times[i] - latest : interval;
      } catch (BadFileException refusal) {
        if (Double.isNaN(latest)) {
          throw refusal;
        }
        flaws.report(refusal, "its row is taken to follow the one before");
        times[i] = latest + interval;
      }
      latest = times[i];
    }
    return Optional.of(times);
  }

  /**
   * Returns a row's time, or NaN. Some other rows may have to settle the order of day and month.
   */
  private double time(
      TimeColumns found, List<String> row, Supplier<Stream<List<String>>> others, boolean inOrder) {
    if (found.has(TimePart.NUMBER)) {
      return found.number(row);
    }
    Optional<Stamp> stamp = found.stamp(row);
    if (dateOrder.isEmpty() && stamp.isPresent() && stamp.get().day().dependsOnOrder()) {
      dateOrder = Optional.of(settle(found, others.get(), row));
    }
    return stamp.isPresent() ? seconds(stamp.get(), () -> found.spelled(row), inOrder) : Double.NaN;
  }

  private DateOrder settle(TimeColumns found, Stream<List<String>> rows, List<String> example) {
    OrderGuess guess = new OrderGuess();
    guess.add(lastDay);
    rows.forEach(row -> found.stamp(row).map(Stamp::day).ifPresent(guess::add));
    DateOrder best =
        guess
            .best()
            .orElseThrow(
                () -> origin.refusal("some dates have the day first and others the month"));
    // The year first is rare, so that it could be meant is no cause for a note.
    if (best == DateOrder.YMD
        || guess.allowed().containsAll(List.of(DateOrder.DMY, DateOrder.MDY))) {
      String first = best == DateOrder.DMY ? "day" : best == DateOrder.MDY ? "month" : "year";
      origin.note(
          "read dates such as "
              + Origin.quote(found.spelled(example))
              + " with the "
              + first
              + " first",
          SETTLE);
    }
    return best;
  }

  private double seconds(Stamp stamp, Supplier<String> label, boolean inOrder) {
    double local = stamp.local(order());
    if (Double.isNaN(local) && !orderGiven) {
      throw origin.refusal(
          Origin.quote(label.get())
              + " contradicts the order of day and month that the rows above suggested",
          SETTLE);
    }
    lastDay = stamp.day();
    if (!stamp.isDated()) {
      return clock.afterMidnights(local - stamp.offset().orElse(0));
    }
    if (stamp.offset().isPresent()) {
      return local - stamp.offset().getAsDouble();
    }
    return inOrder ? clock.afterAutumn(local, label) : local;
  }

  // Until an order is settled, all dates have read the same in each.
  private DateOrder order() {
    return dateOrder.orElse(DateOrder.DMY);
  }

  private void noteUnread(String label) {
    if (!unreadNoted) {
      origin.note(Origin.quote(label) + " is no date, so the times are not used");
      unreadNoted = true;
    }
  }

  /** Returns whether a row's labels may stand for two times, as clocks go back in autumn. */
  public boolean mayRepeat(List<String> row) {
    return columns
        .filter(found -> !found.has(TimePart.NUMBER))
        .flatMap(found -> found.stamp(row))
        .filter(stamp -> stamp.isDated() && stamp.offset().isEmpty())
        .map(stamp -> stamp.local(order()))
        .filter(local -> !Double.isNaN(local) && ClockChange.repeats(local))
        .isPresent();
  }

  /**
   * Returns the labels of a row that comes so many seconds after a given one, at the given time.
   */
  public List<String> labels(List<String> near, double later, double time) {
    return new Spelling(columns.orElseThrow(), order()).labels(near, later, time);
  }
}
