package org.gfrft.io.time;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gfrft.io.ReaderSettings.DateOrder;
import org.gfrft.io.shape.Numerals;

/** Writes the labels of a new row as the table writes its own, or else as ISO 8601 does. */
record Spelling(TimeColumns columns, DateOrder dateOrder) {
  private static final Locale ISO_WEEKS = Locale.UK;
  private static final Pattern DIGITS = Pattern.compile("\\d+");
  private static final Pattern ZONE_AT_END =
      Pattern.compile("(?<=\\d:\\d\\d|T\\d{4,6})( ?[A-Z]*[-+][\\d:]+)$");

  List<String> labels(List<String> near, double later, double time) {
    List<String> labels = new ArrayList<>(Collections.nCopies(near.size(), ""));
    if (columns.has(TimePart.NUMBER)) {
      double number = time * Math.max(1, columns.unitsPerSecond());
      String digits =
          new BigDecimal(number).round(new MathContext(15)).stripTrailingZeros().toPlainString();
      labels.set(columns.columns().get(0), digits);
      return labels;
    }
    Stamp model = columns.stamp(near).orElseThrow();
    double local = model.local(dateOrder) + later;
    LocalDateTime at =
        LocalDateTime.ofInstant(Instant.ofEpochMilli(Math.round(1000 * local)), ZoneOffset.UTC);
    List<String> template = new ArrayList<>(near);
    if (columns.has(TimePart.SERIAL)) {
      double days = local / Stamp.DAY + TimeColumns.SERIAL_OF_1970;
      template.set(
          columns.roles().getOrDefault(TimePart.SERIAL, 0),
          Numerals.format(columns.columns().size() > 1 ? Math.floor(days) : days));
    }
    for (String order :
        model.isDated()
            ? List.of("uMd", dateOrder == DateOrder.DMY ? "dMu" : "Mdu")
            : List.of("")) {
      columns
          .roles()
          .forEach(
              (role, column) ->
                  labels.set(
                      column,
                      respelled(padded(role, template.get(column)), fields(role, order), at)));
      double error =
          columns.stamp(labels).map(stamp -> stamp.local(dateOrder) - local).orElse(Double.NaN);
      if (Math.abs(model.isDated() ? error : Math.IEEEremainder(error, Stamp.DAY)) < 1e-3) {
        return labels;
      }
    }
    String clock =
        DateTimeFormatter.ISO_LOCAL_TIME.format(at)
            + (model.offset().isPresent() && !columns.has(TimePart.ZONE)
                ? ZoneOffset.ofTotalSeconds((int) model.offset().getAsDouble())
                : "");
    Map<TimePart, String> iso =
        columns.has(TimePart.CLOCK)
            ? Map.of(TimePart.STAMP, at.toLocalDate().toString(), TimePart.CLOCK, clock)
            : Map.of(TimePart.STAMP, model.isDated() ? at.toLocalDate() + " " + clock : clock);
    columns
        .roles()
        .forEach((role, column) -> labels.set(column, iso.getOrDefault(role, labels.get(column))));
    return labels;
  }

  private static String padded(TimePart role, String cell) {
    int width = role == TimePart.HOUR_AND_MINUTE ? 4 : role == TimePart.HOUR_TO_SECOND ? 6 : 0;
    return "0".repeat(Math.max(0, width - cell.length())) + cell;
  }

  /** Returns the letters of DateTimeFormatter for the numbers in a column, from left to right. */
  private String fields(TimePart role, String order) {
    return switch (role) {
      case STAMP -> order + "HmsS";
      case YEAR_AND_MONTH -> "uM";
      case YEAR -> columns.has(TimePart.WEEK) ? "Y" : "u";
      case WEEK -> "w";
      case MONTH -> "M";
      case DAY -> "d";
      case DAY_OF_YEAR -> "D";
      case QUARTER -> "Q";
      case CLOCK, HOUR_TO_SECOND -> "HmsS";
      case HOUR -> "H";
      case HOUR_AND_MINUTE -> "Hm";
      case MINUTE -> "m";
      case SECOND -> "sS";
      case ZONE, NUMBER, SERIAL -> "";
    };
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
