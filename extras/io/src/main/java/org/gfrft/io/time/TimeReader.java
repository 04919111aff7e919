package org.gfrft.io.time;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfrft.io.BadFileException;
import org.gfrft.io.Hint;
import org.gfrft.io.Hint.Remedy;
import org.gfrft.io.ReaderSettings.DateOrder;
import org.gfrft.io.shape.Column;
import org.gfrft.io.shape.Label;
import org.gfrft.io.shape.Row;
import org.gfrft.io.source.Flaws;
import org.gfrft.io.source.Given;
import org.gfrft.io.source.Origin;

/**
 * Reads the times of one table's rows, all at once or block after block: on one scale, and with one
 * order of day and month.
 */
public final class TimeReader {
  private static final Hint SETTLE = Hint.of("{} dmy, mdy or ymd settles it", Remedy.DATE_ORDER);

  private static final int STUDIED_ROWS = 200;

  private final Stamps stamps;
  private final Origin origin;
  private final Given<DateOrder> given;
  private final Flaws flaws;
  private final RunningClock clock;
  private Optional<DateOrder> dateOrder = Optional.empty();
  private Day lastDay = Day.NONE;
  private boolean unreadNoted;

  // The latest time, and its distance from the one before.
  private double latest = Double.NaN;
  private double interval;

  /**
   * Prepares to read rows of labels.
   *
   * @param flaws says whether a time that cannot be read, after some that could, follows the last
   */
  public TimeReader(TimeColumns columns, Given<DateOrder> dateOrder, Flaws flaws, Origin origin) {
    this.stamps = new Stamps(columns);
    this.origin = origin;
    this.flaws = flaws;
    this.given = dateOrder;
    this.clock =
        new RunningClock(
            label ->
                origin.note(
                    "took the repeated hour at "
                        + Origin.quote(label)
                        + " for the end of summer time"));
  }

  /** Notes labels that look like times and are not read, if some rows have any. */
  public void noteUnread(List<String> headers, List<List<Label>> rows) {
    List<Row> sample =
        rows.stream().limit(STUDIED_ROWS).map(row -> Row.ofArray(0, row, new double[0])).toList();
    List<Integer> used = stamps.columns().columns();
    String outcome = used.isEmpty() ? "the rows count as evenly spaced" : "they are not used";
    // Beside columns that tell the rows apart, another that looks like a time does no harm.
    if (used.isEmpty()
        || IntStream.range(1, sample.size())
            .anyMatch(i -> sample.get(i).texts(used).equals(sample.get(i - 1).texts(used)))) {
      Column.of(headers, sample).stream()
          .filter(
              column ->
                  !used.contains(column.index())
                      && TimeSearch.looksLikeTime(column, !used.isEmpty()))
          .findFirst()
          .flatMap(column -> column.cells().reduce((above, below) -> below))
          .ifPresent(
              label ->
                  origin.note(
                      "labels such as "
                          + Origin.quote(label)
                          + " are not read as times, so "
                          + outcome));
    }
  }

  /** Returns whether the times are seconds on a calendar or a clock, rather than plain numbers. */
  public boolean hasDates() {
    return stamps.columns().hasDates();
  }

  /** Returns the order of day and month for further rows, which is settled if these needed one. */
  public Given<DateOrder> dateOrder() {
    return dateOrder.isPresent() ? new Given<>(dateOrder) : given;
  }

  /**
   * Returns the times of the next rows, unless they have none or one cannot be read.
   *
   * @param ahead gives some later rows, in case these leave the order of day and month open
   */
  public Optional<double[]> next(List<List<Label>> rows, Supplier<List<List<Label>>> ahead) {
    return read(rows, ahead, true);
  }

  /** Returns the times of rows in no particular order, where none can be told to repeat an hour. */
  public Optional<double[]> unordered(List<List<Label>> rows) {
    return read(rows, List::of, false);
  }

  private Optional<double[]> read(
      List<List<Label>> rows, Supplier<List<List<Label>>> ahead, boolean inOrder) {
    if (stamps.columns().columns().isEmpty()) {
      return Optional.empty();
    }
    double[] times = new double[rows.size()];
    for (int i = 0; i < times.length; i++) {
      List<Label> row = rows.get(i);
      try {
        times[i] = time(row, () -> Stream.concat(rows.stream(), ahead.get().stream()), inOrder);
        if (!Double.isFinite(times[i])) {
          if (!flaws.areTolerated() || Double.isNaN(latest)) {
            noteNoDate(stamps.spelled(row));
            return Optional.empty();
          }
          throw origin.refusal(Origin.quote(stamps.spelled(row)) + " is no time");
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
  private double time(List<Label> row, Supplier<Stream<List<Label>>> others, boolean inOrder) {
    if (stamps.columns().has(TimePart.NUMBER)) {
      return stamps.plain(row);
    }
    Optional<Stamp> stamp = stamps.stamp(row);
    if (dateOrder.isEmpty() && stamp.isPresent() && stamp.get().day().dependsOnOrder()) {
      dateOrder = given.use().or(() -> Optional.of(settle(others.get(), row)));
    }
    return stamp.isPresent()
        ? seconds(stamp.get(), () -> stamps.spelled(row), inOrder)
        : Double.NaN;
  }

  private DateOrder settle(Stream<List<Label>> rows, List<Label> example) {
    OrderGuess guess = new OrderGuess();
    guess.add(lastDay);
    rows.forEach(row -> stamps.stamp(row).map(Stamp::day).ifPresent(guess::add));
    // Dates with points have the day first wherever they are usual.
    boolean dotted =
        stamps.spelled(example).matches("\\D*\\d\\d?\\. ?\\d\\d?\\..*")
            && guess.allowed().contains(DateOrder.DMY);
    DateOrder best =
        (dotted ? Optional.of(DateOrder.DMY) : guess.best())
            .orElseThrow(
                () -> origin.refusal("some dates have the day first and others the month"));
    String first = best == DateOrder.DMY ? "day" : best == DateOrder.MDY ? "month" : "year";
    // The year first is rare, so that it could be meant is no cause for a note.
    boolean open =
        best == DateOrder.YMD || guess.allowed().containsAll(List.of(DateOrder.DMY, DateOrder.MDY));
    origin.found(
        "dates",
        first + " first",
        open ? "that is the likeliest" : "no other order is possible",
        Optional.of(Hint.of("{} " + best.name().toLowerCase(Locale.ROOT), Remedy.DATE_ORDER)));
    if (open) {
      origin.note(
          "read dates such as "
              + Origin.quote(stamps.spelled(example))
              + " with the "
              + first
              + " first",
          SETTLE);
    }
    return best;
  }

  private double seconds(Stamp stamp, Supplier<String> label, boolean inOrder) {
    double local = stamp.local(order(), latest);
    if (Double.isNaN(local) && given.peek().isEmpty()) {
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
    return inOrder ? clock.adjustForDstEnd(local, label) : local;
  }

  // Until an order is settled, all dates have read the same in each.
  private DateOrder order() {
    return dateOrder.orElse(DateOrder.DMY);
  }

  private void noteNoDate(String label) {
    if (!unreadNoted) {
      origin.note(Origin.quote(label) + " is no date, so the times are not used");
      unreadNoted = true;
    }
  }

  /** Returns whether a row's labels may stand for two times, as clocks go back in autumn. */
  public boolean mayRepeat(List<Label> row) {
    return Optional.of(row)
        .filter(any -> !stamps.columns().has(TimePart.NUMBER))
        .flatMap(stamps::stamp)
        .filter(stamp -> stamp.isDated() && stamp.offset().isEmpty())
        .map(stamp -> stamp.local(order(), latest))
        .filter(local -> !Double.isNaN(local) && ClockChange.repeats(local))
        .isPresent();
  }

  /** Returns the cells that spell a row's time. */
  public String spelled(List<Label> row) {
    return stamps.spelled(row);
  }

  /** Returns the clock of some rows whose times have been read. */
  public LocalClock clock(List<List<Label>> rows, double[] times) {
    return new LocalClock(new Spelling(stamps, order(), origin), rows, times);
  }
}
