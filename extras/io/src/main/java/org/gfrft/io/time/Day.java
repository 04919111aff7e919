package org.gfrft.io.time;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gfrft.io.ReaderSettings.DateOrder;
import org.gfrft.io.shape.Numerals;

/**
 * A date as written, before it is known whether 01/02/2024 has the day first. A month, a quarter or
 * a week stands for its first day.
 *
 * @param dayFirst the days since 1970 if the day is written first, or NaN if there is no such date
 * @param monthFirst the same if the month is
 * @param yearFirst the same if the year is, as in 24-01-31
 * @param hasShortYear whether the year has two digits, so that its century is a guess
 */
record Day(double dayFirst, double monthFirst, double yearFirst, boolean hasShortYear) {
  static final Day NONE = at(Double.NaN);

  private static final double CENTURY = 36_524.25;

  // Where no other date tells, a year of two digits is this one or one of the next 99.
  private static final int FIRST_SHORT_YEAR = 1940;

  // The months in English, German, Dutch, French, Italian, Spanish and Portuguese. Each may be cut
  // short, down to three letters.
  private static final List<String> MONTHS =
      List.of(
          " january januar janner januari janvier gennaio enero janeiro",
          " february februar februari fevrier febbraio febrero fevereiro",
          " march marz maerz mrz maart mrt mars marzo marco",
          " april avril aprile abril",
          " may mai mei maggio mayo maio",
          " june juni juin giugno junio junho",
          " july juli juillet luglio julio julho",
          " august augustus aout agosto",
          " september septembre settembre septiembre setiembre setembro",
          " october oktober octobre ottobre octubre outubro",
          " november novembre noviembre novembro",
          " december dezember decembre dicembre diciembre dezembro");
  private static final String YEAR = "((?:1[89]|2[01])\\d\\d)";
  private static final String NAME = "(\\p{L}{3,10})";
  private static final String GAP = "[-/., ]";
  private static final List<Form> FORMS =
      List.of(
          new Form("(\\d{4})[-/._ 年]+(\\d\\d?)[-/._ 月]+(\\d\\d?)[日.]?", m -> of(m, 1, 2, 3)),
          new Form(
              "(\\d\\d?)" + GAP + "+(\\d\\d?)" + GAP + "+(\\d\\d|\\d{4})\\.?", Day::inAnyOrder),
          new Form(YEAR + "(\\d\\d)(\\d\\d)", m -> of(m, 1, 2, 3)),
          new Form(
              "(\\d\\d?)(?:st|nd|rd|th)?" + GAP + "*" + NAME + GAP + "*(\\d\\d|\\d{4})",
              m -> of(m, 3, 2, 1)),
          new Form(
              NAME + GAP + "+(\\d\\d?)(?:st|nd|rd|th)?" + GAP + "+(\\d\\d|\\d{4})",
              m -> of(m, 3, 1, 2)),
          new Form("(\\d{4})" + GAP + "*" + NAME + GAP + "*(\\d\\d?)", m -> of(m, 1, 2, 3)),
          // 2024.5 is a number; 2024-05 is a month.
          new Form("(\\d{4})(?:[-/年]|[- ]?m)(\\d\\d?)月?", m -> of(m, 1, 2, 0)),
          new Form(YEAR + GAP + "*" + NAME, m -> of(m, 1, 2, 0)),
          new Form("(\\d\\d?)[-/]" + YEAR, m -> of(m, 2, 1, 0)),
          new Form(NAME + GAP + "*" + YEAR, m -> of(m, 2, 1, 0)),
          // Excel's Jan-24. In more languages it would take in ids such as GEN-01.
          new Form(
              "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)-(\\d\\d)", m -> of(m, 2, 1, 0)),
          new Form(YEAR + "[-/ ]?([qsh])(\\d)", m -> period(m.group(1), m.group(2), m.group(3))),
          new Form("([qsh])(\\d)[-/ ]" + YEAR, m -> period(m.group(3), m.group(1), m.group(2))),
          new Form(
              YEAR + "[- ]?w(\\d\\d)(?:-?(\\d))?",
              m ->
                  inWeek(
                      number(m.group(1)),
                      number(m.group(2)),
                      m.group(3) == null ? 1 : number(m.group(3)))),
          new Form(YEAR + "-(\\d{3})", m -> inYear(number(m.group(1)), number(m.group(2)))));

  private record Form(Pattern pattern, Function<Matcher, Day> day) {
    Form(String pattern, Function<Matcher, Day> day) {
      this(Pattern.compile(pattern), day);
    }
  }

  /** Reads a date in lower case, or returns {@link #NONE}. */
  static Day parse(String text) {
    for (Form form : FORMS) {
      Matcher fields = form.pattern().matcher(text);
      if (fields.matches()) {
        return form.day().apply(fields);
      }
    }
    return NONE;
  }

  /** Returns the day that is so many after 1 January 1970. */
  static Day at(double days) {
    return new Day(days, days, days, false);
  }

  /** Returns a date, or {@link #NONE}. */
  static Day of(int year, int month, int day) {
    return checked(year, () -> LocalDate.of(fullYear(year), month, day));
  }

  /** Takes the fields from the given groups; a day in group 0 is the first. */
  private static Day of(Matcher fields, int year, int month, int day) {
    return of(
        number(fields.group(year)),
        month(fields.group(month)),
        day == 0 ? 1 : number(fields.group(day)));
  }

  private static Day inAnyOrder(Matcher fields) {
    // A year of four digits shows its place, and dates with points have the year last.
    boolean yearLast =
        fields.group(3).length() > 2
            || fields.group(1).length() < 2
            || fields.group().contains(".");
    return new Day(
        of(fields, 3, 2, 1).dayFirst,
        of(fields, 3, 1, 2).dayFirst,
        yearLast ? Double.NaN : of(fields, 1, 2, 3).dayFirst,
        fields.group(3).length() <= 2);
  }

  static Day inYear(int year, int day) {
    return checked(year, () -> LocalDate.ofYearDay(fullYear(year), day));
  }

  private static Day period(String year, String kind, String count) {
    return of(number(year), (kind.equals("q") ? 3 : 6) * (number(count) - 1) + 1, 1);
  }

  // ISO 8601: the first week is the one with the 4th of January.
  static Day inWeek(int year, int week, int day) {
    return checked(
        year,
        () ->
            LocalDate.of(fullYear(year), 1, 4)
                .with(IsoFields.WEEK_OF_WEEK_BASED_YEAR, week)
                .with(ChronoField.DAY_OF_WEEK, day));
  }

  private static Day checked(int year, Supplier<LocalDate> date) {
    try {
      double days = (double) date.get().toEpochDay();
      return new Day(days, days, days, year < 100);
    } catch (DateTimeException e) {
      return NONE;
    }
  }

  private static int fullYear(int year) {
    return year >= 100 ? year : FIRST_SHORT_YEAR + Math.floorMod(year - FIRST_SHORT_YEAR, 100);
  }

  /** Returns the month that a number or a name in lower case stands for, or 0. */
  static int month(String field) {
    if (field.isEmpty() || field.charAt(0) <= '9') {
      return Math.max(0, number(field));
    }
    String plain = Normalizer.normalize(field, Normalizer.Form.NFD).replaceAll("\\p{M}|\\.$", "");
    return 1
        + IntStream.range(0, MONTHS.size())
            .filter(i -> plain.length() >= 3 && MONTHS.get(i).contains(" " + plain))
            .findFirst()
            .orElse(-1);
  }

  /** Returns a whole number of up to six digits, or −1. */
  static int number(String field) {
    double number = Numerals.EITHER.parse(field);
    return number >= 0 && number < 1e6 && number == Math.rint(number) ? (int) number : -1;
  }

  boolean exists() {
    return !Double.isNaN(dayFirst) || !Double.isNaN(monthFirst) || !Double.isNaN(yearFirst);
  }

  /** Returns whether the order of day and month makes a difference. */
  boolean dependsOnOrder() {
    return exists() && dayFirst != monthFirst;
  }

  /** Returns the days since 1970. A short year is in the century that puts it near another day. */
  double in(DateOrder order, double near) {
    double days = in(order);
    long centuries =
        hasShortYear && Math.abs(near - days) < 10 * CENTURY
            ? Math.round((near - days) / CENTURY)
            : 0;
    return centuries == 0
        ? days
        : (double) LocalDate.ofEpochDay((long) days).plusYears(100 * centuries).toEpochDay();
  }

  double in(DateOrder order) {
    return switch (order) {
      case DMY -> dayFirst;
      case MDY -> monthFirst;
      case YMD -> yearFirst;
    };
  }
}
