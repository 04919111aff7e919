package org.gfrft.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfrft.api.Matrix;

/** A random table of readings, and one of the many texts that people would write for it. */
final class WrittenTable {
  /** What a row of the text is. */
  enum Layout {
    WIDE,
    TWO_HEADER_ROWS,
    BY_NODE,
    LONG_BY_TIME,
    LONG_BY_NODE,
    LONG_SHUFFLED
  }

  private static final List<String> IDS =
      List.of(
          "period",
          "step",
          "signal",
          "level_1",
          "day",
          "max",
          "HR",
          "mm",
          "offset",
          "Junction 2001",
          "Gen 2001",
          "%RH",
          "#7",
          "a,b",
          "x;y",
          "say \"hi\"",
          "Süd",
          "北",
          "-east",
          "007A",
          "PM2.5",
          "temp (°C)",
          "n12",
          "MAR-01");
  private static final List<String> MARKERS =
      List.of("", "NA", "null", "-", "MM", "n/e", "offline", "-999");

  // The headers of the time, each with the pattern of its cells.
  private static final List<List<String>> SPELLINGS =
      List.of(
          List.of("time", "uuuu-MM-dd HH:mm"),
          List.of("Zeitpunkt", "dd.MM.uuuu HH:mm:ss"),
          List.of("stamp", "uuuu-MM-dd'T'HH:mm:ss'Z'"),
          List.of("when", "MMM d, uuuu h:mm a"),
          List.of("MESS_DATUM", "uuuuMMddHH"),
          List.of("date", "M/d/uu", "time", "H:mm"),
          List.of("date", "uuuuMMdd", "hour", "H"),
          List.of("date", "uuuu-MM-dd", "timestamp", "uuuu-MM-dd HH:mm:ss"),
          List.of("YEAR", "uuuu", "DOY", "D", "hour", "H"));

  final Layout layout;
  final List<String> ids;
  final double[] times;
  final Matrix values;
  final String marker;

  private final Random random;
  private final List<String> spelling;
  private final char separator;
  private final boolean decimalCommas;
  private final String unit;

  WrittenTable(long seed) {
    random = new Random(seed);
    layout = any(List.of(Layout.values()));
    List<String> shuffled = new ArrayList<>(IDS);
    Collections.shuffle(shuffled, random);
    ids = List.copyOf(shuffled.subList(0, 2 + random.nextInt(5)));
    // The 13th and later show the order of day and month.
    long start =
        LocalDateTime.of(
                2000 + random.nextInt(30), 6, 13 + random.nextInt(10), random.nextInt(24), 0)
            .toEpochSecond(ZoneOffset.UTC);
    times =
        IntStream.range(0, 30 + random.nextInt(70))
            .mapToDouble(row -> start + 3600.0 * row)
            .toArray();
    marker = any(MARKERS);
    int lateStart = random.nextBoolean() ? times.length - 12 : 0;
    values =
        Matrix.of(
            times.length,
            ids.size(),
            (row, node) ->
                (node == 1 && row < lateStart) || random.nextInt(8) == 0
                    ? Double.NaN
                    : random.nextInt(9000) / 100.0 - 20);
    spelling =
        any(
            SPELLINGS.subList(
                0,
                layout == Layout.BY_NODE || layout == Layout.TWO_HEADER_ROWS
                    ? 4
                    : SPELLINGS.size()));
    separator = any(List.of(',', ';', '\t', '|'));
    decimalCommas = separator != ',' && random.nextBoolean();
    unit =
        random.nextInt(5) == 0 && layout != Layout.BY_NODE ? any(List.of(" °C", "%", " kWh")) : "";
  }

  private <T> T any(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }

  /** Returns the file, with whatever people put round a table. */
  byte[] bytes() {
    List<String> lines =
        new ArrayList<>(
            any(
                List.of(
                    List.of(),
                    List.of("Readings of the east wing", ""),
                    List.of("# exported by a logger"))));
    rows()
        .forEach(
            row ->
                lines.add(
                    row.stream().map(this::quoted).collect(Collectors.joining("" + separator))));
    lines.addAll(
        any(
            List.of(
                List.of(),
                List.of(""),
                List.of("", "Source: the caretaker", "All values are provisional"))));
    String end = any(List.of("\n", "\r\n"));
    return (String.join(end, lines) + end).getBytes(any(List.of(UTF_8, StandardCharsets.UTF_16)));
  }

  private String quoted(String cell) {
    boolean needs = cell.indexOf(separator) >= 0 || cell.contains("\"") || cell.startsWith("#");
    return needs || cell.equals("%RH") ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
  }

  private List<List<String>> rows() {
    List<String> timeNames =
        IntStream.range(0, spelling.size() / 2).mapToObj(k -> spelling.get(2 * k)).toList();
    List<List<String>> rows = new ArrayList<>();
    switch (layout) {
      case WIDE, TWO_HEADER_ROWS -> {
        rows.add(joined(timeNames, ids));
        if (layout == Layout.TWO_HEADER_ROWS) {
          rows.add(joined(List.of(""), Collections.nCopies(ids.size(), "degC")));
        }
        IntStream.range(0, times.length)
            .forEach(row -> rows.add(joined(time(row), cells(values.row(row)))));
      }
      case BY_NODE -> {
        rows.add(
            joined(
                List.of("place"),
                IntStream.range(0, times.length).mapToObj(row -> time(row).get(0)).toList()));
        IntStream.range(0, ids.size())
            .forEach(node -> rows.add(joined(List.of(ids.get(node)), cells(values.column(node)))));
      }
      default -> {
        List<String> tags = any(List.of(List.of(), List.of("building")));
        for (int k = 0; k < times.length * ids.size(); k++) {
          int row = layout == Layout.LONG_BY_NODE ? k % times.length : k / ids.size();
          int node = layout == Layout.LONG_BY_NODE ? k / times.length : k % ids.size();
          List<String> front = joined(time(row), tags.isEmpty() ? tags : List.of("main"));
          rows.add(joined(front, List.of(ids.get(node), cell(values.get(row, node)))));
        }
        if (layout == Layout.LONG_SHUFFLED) {
          Collections.shuffle(rows, random);
        }
        rows.add(
            0,
            joined(
                joined(timeNames, tags),
                List.of(any(List.of("room", "sensor", "Ort")), any(List.of("value", "temp")))));
      }
    }
    return rows;
  }

  private List<String> time(int row) {
    LocalDateTime time = LocalDateTime.ofEpochSecond((long) times[row], 0, ZoneOffset.UTC);
    return IntStream.range(0, spelling.size() / 2)
        .mapToObj(k -> DateTimeFormatter.ofPattern(spelling.get(2 * k + 1), Locale.US).format(time))
        .toList();
  }

  private List<String> cells(double[] readings) {
    return Arrays.stream(readings).mapToObj(this::cell).toList();
  }

  private String cell(double reading) {
    return Double.isNaN(reading)
        ? marker
        : Double.toString(reading).replace('.', decimalCommas ? ',' : '.') + unit;
  }

  private static List<String> joined(List<String> front, List<String> back) {
    return Stream.concat(front.stream(), back.stream()).toList();
  }
}
