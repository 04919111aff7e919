package org.gfrft.io.hdf5;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.jhdf.api.Node;
import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import org.gfrft.io.format.DataUnpickler;
import org.gfrft.io.format.PickledObject;
import org.gfrft.io.format.Ticks;
import org.gfrft.io.shape.Label;
import org.gfrft.io.source.Origin;

/**
 * How pandas' labels are spelled. Times are stored as whole numbers, and what they count is noted
 * beside them, partly as pickled objects.
 *
 * @param times the labels of the numbers, if they are times
 */
record PandasLabels(Optional<LongFunction<Label>> times) {
  static final PandasLabels PLAIN = new PandasLabels(Optional.empty());

  private static final long ORDINAL_OF_1970 = 719_163;
  private static final Map<String, String> FREQUENCIES =
      Map.of(
          "YearEnd",
          "Y",
          "QuarterEnd",
          "Q",
          "MonthEnd",
          "M",
          "Week",
          "W",
          "BusinessDay",
          "B",
          "Day",
          "D",
          "Hour",
          "h",
          "Minute",
          "min",
          "Second",
          "s",
          "Milli",
          "ms");
  private static final List<String> WEEKDAYS =
      List.of("MON", "TUE", "WED", "THU", "FRI", "SAT", "SUN");
  // NumPy's numbers for the units of a time stamp, from 7.
  private static final List<String> UNITS = List.of("s", "ms", "us", "ns");

  /**
   * Returns the spelling of an index or a column.
   *
   * @param kind such as integer, date or datetime64[us]
   * @param frequency makes whole numbers periods
   */
  static PandasLabels of(String kind, Object zone, Object frequency) {
    String unit = kind.replaceFirst("^\\w+\\[?", "").replaceFirst("[,\\]].*", "");
    if (kind.startsWith("datetime64")) {
      return new PandasLabels(Optional.of(Ticks.instants(unit, zone(zone))));
    } else if (kind.startsWith("timedelta64")) {
      return new PandasLabels(Optional.of(Ticks.clocks(unit)));
    } else if (kind.equals("date")) {
      return new PandasLabels(
          Optional.of(day -> Ticks.day(LocalDate.ofEpochDay(day - ORDINAL_OF_1970))));
    }
    return new PandasLabels(periods(frequency));
  }

  /** Returns an attribute's value. PyTables pickles all but texts and numbers; None is blank. */
  static Object attribute(Node node, String name, Origin origin) {
    String text = Hdf5Attributes.text(node, name);
    if (text.equals("N.")) {
      return "";
    }
    return text.endsWith(".") && (text.contains("\n") || text.equals("(t."))
        ? unpickle(Hdf5Attributes.bytes(node, name), origin)
        : text;
  }

  static Object unpickle(byte[] pickle, Origin origin) {
    return DataUnpickler.describe(new ByteArrayInputStream(pickle), origin);
  }

  /** Returns what a stored label means. */
  Label read(Object label) {
    if (label instanceof Number count && times.isPresent()) {
      return times.get().apply(count.longValue());
    } else if (label instanceof byte[] day && times.isPresent()) {
      // A table keeps dates in HDF5's type for times, which jHDF leaves as bytes.
      return read(ByteBuffer.wrap(day).order(ByteOrder.LITTLE_ENDIAN).getInt());
    } else if (label instanceof PickledObject object) {
      return readObject(object);
    } else if (label instanceof Double number && number.isNaN()) {
      return Label.of("");
    }
    return Label.of(label instanceof byte[] bytes ? new String(bytes, UTF_8) : label.toString());
  }

  private static Label readObject(PickledObject object) {
    List<Object> parts = object.arguments();
    return switch (object.name()) {
      case "_unpickle_timestamp", "Timestamp" ->
          Ticks.instants(UNITS.get((int) object.whole(3, 10) - 7), zone(parts.get(2)))
              .apply(object.whole(0, 0));
      case "Period" -> new PandasLabels(periods(parts.get(1))).read(parts.get(2));
      // Two bytes for the year, and one for each further part.
      case "date", "datetime" -> {
        byte[] b = (byte[]) parts.get(0);
        LocalDate day = LocalDate.of(256 * b[0] + Byte.toUnsignedInt(b[1]), b[2], b[3]);
        yield b.length == 4
            ? Ticks.day(day)
            : Ticks.stamp(day.atTime(b[4], b[5], b[6]).toInstant(ZoneOffset.UTC), Optional.empty());
      }
      case "NA", "_nat_unpickle", "__nat_unpickle" -> Label.of("");
      default -> Label.of(object.name());
    };
  }

  /** A zone is its name, or an object of pytz, zoneinfo or datetime with a name or an offset. */
  private static Optional<ZoneId> zone(Object zone) {
    if (!(zone instanceof PickledObject object)) {
      return Optional.of(zone.toString()).filter(name -> !name.isEmpty()).map(Ticks::zone);
    }
    Object first = object.arguments().isEmpty() ? "UTC" : object.arguments().get(0);
    return switch (object.name()) {
      case "timedelta" -> offset(86_400 * object.whole(0, 0) + object.whole(1, 0));
      case "FixedOffset" -> offset(60 * object.whole(0, 0));
      default -> zone(first).or(() -> Optional.of(ZoneOffset.UTC));
    };
  }

  private static Optional<ZoneId> offset(long seconds) {
    return Optional.of(ZoneOffset.ofTotalSeconds((int) seconds));
  }

  private static Optional<LongFunction<Label>> periods(Object frequency) {
    if (!(frequency instanceof PickledObject offset)) {
      return Optional.empty();
    }
    String code = FREQUENCIES.getOrDefault(offset.name(), "");
    return Ticks.periods(code.equals("W") ? "W-" + WEEKDAYS.get((int) offset.whole(2, 6)) : code);
  }
}
