package org.gfrft.io.time;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gfrft.io.ReaderSettings.DateOrder;
import org.gfrft.io.shape.Label;
import org.gfrft.io.shape.Numerals;
import org.gfrft.io.source.Origin;

/** Writes the labels of a new row as the table writes its own, or else as ISO 8601 does. */
record Spelling(Stamps stamps, DateOrder dateOrder, Origin origin) {
  private static final Locale ISO_WEEKS = Locale.UK;
  private static final double SHORTEST_MONTH = 27 * Stamp.DAY;
  private static final Pattern DIGITS = Pattern.compile("\\d+");
  private static final Pattern HALF = Pattern.compile("(?i)(?<=\\d ?)[ap](?=\\.?m\\b)");
  private static final Pattern ORDINAL = Pattern.compile("\\d(st|nd|rd|th)");
  private static final Pattern MONTH = Pattern.compile("\\p{L}{3,}");
  private static final Pattern WEEKDAY = Pattern.compile("(?i)^" + Stamp.WEEKDAY);
  private static final Pattern SPAN = Pattern.compile("(?i)" + Stamp.SPAN_JOINT);
  private static final Pattern ZONE_AT_END =
      Pattern.compile("(?<=\\d:\\d\\d|T\\d{4,6})( ?[A-Z]*[-+][\\d:]+)$");

  // The fields of a label that has no day, in the letters of DateTimeFormatter; u alone stands
  // beside the month's name.
  private static final List<String> PERIODS = List.of("Mu", "uQ", "Qu", "Yw", "u");

  /** Returns the labels of a time that is a plain number. */
  List<String> plain(int count, double time) {
    double number = time * Math.max(1, stamps.columns().unitsPerSecond());
    List<String> labels = new ArrayList<>(Collections.nCopies(count, ""));
    labels.set(
        stamps.columns().of(TimePart.NUMBER),
        new BigDecimal(number).round(new MathContext(15)).stripTrailingZeros().toPlainString());
    return labels;
  }

  /**
   * Returns the labels of a local time. Each spelling is read again, so that none is untrue.
   *
   * @param near a row in the same zone, and its local time
   */
  List<String> labels(List<Label> near, double nearLocal, double local) {
    TimeColumns columns = stamps.columns();
    Stamp model = stamps.stamp(near).orElseThrow();
    LocalDateTime at = Stamp.dateTime(local);
    Stream<String> orders =
        model.isDated() ? Stream.concat(dayOrders(), PERIODS.stream()) : Stream.of("");
    String clock =
        DateTimeFormatter.ISO_LOCAL_TIME.format(at)
            + (model.offset().isPresent() && !columns.has(TimePart.ZONE)
                ? ZoneOffset.ofTotalSeconds((int) model.offset().getAsDouble())
                : "");
    BiFunction<TimePart, String, String> iso =
        (part, cell) ->
            switch (part) {
              case CLOCK -> clock;
              case STAMP, STAMP_TO_THE_HOUR ->
                  !model.isDated()
                      ? clock
                      : columns.columns().size() > (columns.has(TimePart.ZONE) ? 2 : 1)
                          ? at.toLocalDate().toString()
                          : at.toLocalDate() + " " + clock;
              default -> spelled(part, cell, "", nearLocal, local);
            };
    return Stream.concat(
            orders.<BiFunction<TimePart, String, String>>map(
                order -> (part, cell) -> spelled(part, cell, order, nearLocal, local)),
            Stream.of(iso))
        .map(
            spelling -> {
              List<String> labels = new ArrayList<>(Collections.nCopies(near.size(), ""));
              columns
                  .parts()
                  .forEach(
                      (part, column) ->
                          labels.set(column, spelling.apply(part, near.get(column).text())));
              return labels;
            })
        .filter(labels -> spells(stamps.stamp(labels.stream().map(Label::of).toList()), local))
        .findFirst()
        .orElseThrow(
            () ->
                origin.refusal(
                    "labels such as "
                        + Origin.quote(stamps.spelled(near))
                        + " cannot spell the time "
                        + at
                        + "; take a longer step"));
  }

  private Stream<String> dayOrders() {
    return Stream.of("uMd", dateOrder == DateOrder.DMY ? "dMu" : "Mdu");
  }

  private boolean spells(Optional<Stamp> stamp, double local) {
    double error = stamp.map(read -> read.local(dateOrder, local) - local).orElse(Double.NaN);
    return Math.abs(
            stamp.filter(Stamp::isDated).isPresent() ? error : Math.IEEEremainder(error, Stamp.DAY))
        < 1e-3;
  }

  private String spelled(TimePart part, String cell, String order, double nearLocal, double local) {
    TimeColumns columns = stamps.columns();
    LocalDateTime at = Stamp.dateTime(local);
    double days = local / Stamp.DAY + Stamps.SERIAL_OF_1970;
    double hours = at.toLocalTime().toNanoOfDay() / 1e9 / Stamp.HOUR;
    boolean wholeHour =
        columns.has(TimePart.MINUTE) || (hours == Math.rint(hours) && cell.matches("\\d+"));
    return switch (part) {
      case STAMP -> span(cell, order, nearLocal, local);
      case CLOCK -> span(cell, "", nearLocal, local);
      case STAMP_TO_THE_HOUR -> respelled(cell, order + "H", at);
      case SERIAL -> Numerals.format(columns.columns().size() > 1 ? Math.floor(days) : days);
      case YEAR_AND_MONTH -> respelled(cell, "uM", at);
      case YEAR -> respelled(cell, columns.has(TimePart.WEEK) ? "Y" : "u", at);
      case WEEK -> respelled(cell, "w", at);
      case MONTH -> respelled(withMonth(cell, at), "M", at);
      case DAY -> respelled(cell, "d", at);
      case DAY_OF_YEAR -> respelled(cell, "D", at);
      case QUARTER -> respelled(cell, "Q", at);
      case HOUR -> wholeHour ? respelled(cell, "H", at) : Numerals.format(hours);
      case HOUR_AND_MINUTE -> respelled("0000", "Hm", at);
      case HOUR_TO_SECOND -> respelled("000000", "Hms", at);
      case MINUTE -> respelled(cell, "m", at);
      case SECOND -> respelled(cell, "sS", at);
      case ZONE, NUMBER -> cell;
    };
  }

  /** The end of a span moves with its start, by months if it is as long as one. */
  private String span(String cell, String order, double nearLocal, double local) {
    Matcher joint = SPAN.matcher(cell);
    LocalDateTime at = Stamp.dateTime(local);
    if (!joint.find()) {
      return stamp(cell, order, at);
    }
    String end = cell.substring(joint.end());
    Optional<Stamp> old = Stamp.parse(end);
    if (old.isEmpty()) {
      return "";
    }
    boolean dated = old.get().isDated();
    double oldLocal = old.get().local(dateOrder, nearLocal);
    double moved = oldLocal + local - nearLocal;
    if (dated && oldLocal - nearLocal >= SHORTEST_MONTH) {
      // A span may end on the last day of a month, or on the first of the next.
      int lastDay = Stamp.dateTime(oldLocal + Stamp.DAY).getDayOfMonth() == 1 ? 1 : 0;
      long months = ChronoUnit.MONTHS.between(Stamp.dateTime(nearLocal), at);
      moved =
          Stamp.seconds(
              Stamp.dateTime(oldLocal).plusDays(lastDay).plusMonths(months).minusDays(lastDay));
    }
    String later = Double.isNaN(moved) ? "" : stamp(end, dated ? order : "", Stamp.dateTime(moved));
    return spells(Stamp.parse(later), moved)
        ? stamp(cell.substring(0, joint.start()), order, at) + joint.group() + later
        : "";
  }

  private static String stamp(String cell, String order, LocalDateTime at) {
    String named =
        WEEKDAY
            .matcher(order.equals("u") ? withMonth(cell, at) : cell)
            .replaceFirst(day -> name(at, day.group(), 'E'));
    Matcher half = HALF.matcher(named);
    if (ORDINAL.matcher(cell).find()) {
      return "";
    } else if (half.find()) {
      String letter = at.getHour() < 12 ? "A" : "P";
      return respelled(
          half.replaceFirst(
              Character.isLowerCase(half.group().charAt(0))
                  ? letter.toLowerCase(Locale.ROOT)
                  : letter),
          order + "hmsS",
          at);
    }
    return respelled(named, order + "HmsS", at);
  }

  private static String withMonth(String cell, LocalDateTime at) {
    return MONTH.matcher(cell).replaceFirst(month -> name(at, month.group(), 'M'));
  }

  private static String name(LocalDateTime at, String like, char field) {
    return DateTimeFormatter.ofPattern(
            String.valueOf(field).repeat(like.length() > 3 ? 4 : 3), Locale.US)
        .format(at);
  }

  /** Puts a time's fields in place of a label's numbers, and keeps all else, the zone too. */
  private static String respelled(String label, String fields, LocalDateTime at) {
    Matcher zone = ZONE_AT_END.matcher(label);
    Matcher number = DIGITS.matcher(label).region(0, zone.find() ? zone.start() : label.length());
    StringBuilder text = new StringBuilder();
    int next = 0;
    while (number.find() && next < fields.length()) {
      StringBuilder pattern = new StringBuilder();
      // Several fields may run together, as in 20240131.
      while (pattern.length() < number.group().length() && next < fields.length()) {
        char field = fields.charAt(next++);
        int left = number.group().length() - pattern.length();
        int width =
            field == 'S'
                ? Math.min(left, 9)
                : field == 'u' || field == 'Y'
                    ? (left < 4 ? 2 : 4)
                    : Math.min(left, field == 'D' ? 3 : 2);
        pattern.append(String.valueOf(field).repeat(width));
      }
      number.appendReplacement(
          text, DateTimeFormatter.ofPattern(pattern.toString(), ISO_WEEKS).format(at));
    }
    return number.appendTail(text).toString();
  }
}
