package org.gfrft.io.parquet;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DateLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.Float16LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.IntLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimeLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.UUIDLogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.gfrft.io.format.JsonValues;
import org.gfrft.io.format.NumberType;
import org.gfrft.io.format.Ticks;
import org.gfrft.io.shape.Label;
import org.gfrft.io.shape.Row;

/**
 * How the values of a Parquet column become cells.
 *
 * @param writer adds the reader's current value, which is not null, to a row
 */
record ParquetCells(BiConsumer<ColumnReader, Row.Builder> writer, boolean areTimes) {
  private static final long JULIAN_DAY_OF_1970 = 2_440_588;

  /**
   * Returns the rule for a type.
   *
   * @param pandas what pandas has noted of the column: its zone, or the length of its periods
   */
  static ParquetCells of(PrimitiveType type, Object pandas) {
    LogicalTypeAnnotation meaning = type.getLogicalTypeAnnotation();
    PrimitiveTypeName stored = type.getPrimitiveTypeName();
    String zoneName = JsonValues.at(pandas, "metadata", "timezone").toString();
    Optional<ZoneId> zone = Optional.of(zoneName).filter(z -> !z.isEmpty()).map(Ticks::zone);
    String dtype = JsonValues.at(pandas, "numpy_type").toString();
    Optional<LongFunction<Label>> periods =
        dtype.startsWith("period[")
            ? Ticks.periods(dtype.substring("period[".length(), dtype.length() - 1))
            : Optional.empty();
    if (periods.isPresent()) {
      return times(periods.get());
    } else if (meaning instanceof TimestampLogicalTypeAnnotation stamp) {
      Optional<ZoneId> shown =
          stamp.isAdjustedToUTC() ? Optional.of(zone.orElse(ZoneOffset.UTC)) : Optional.empty();
      return times(Ticks.instants(unit(stamp.getUnit()), shown));
    } else if (meaning instanceof DateLogicalTypeAnnotation) {
      return times(days -> Ticks.day(LocalDate.ofEpochDay(days)));
    } else if (meaning instanceof TimeLogicalTypeAnnotation clock) {
      return times(Ticks.clocks(unit(clock.getUnit())));
    } else if (meaning instanceof DecimalLogicalTypeAnnotation decimal) {
      return text(values -> new BigDecimal(unscaled(values), decimal.getScale()).toPlainString());
    } else if (meaning instanceof UUIDLogicalTypeAnnotation) {
      return text(values -> uuid(values.getBinary().toByteBuffer()));
    } else if (meaning instanceof Float16LogicalTypeAnnotation) {
      return plain((values, row) -> row.add(NumberType.half(littleEndian(values).getShort())));
    }
    boolean unsigned = meaning instanceof IntLogicalTypeAnnotation whole && !whole.isSigned();
    return switch (stored) {
      case BOOLEAN -> plain((values, row) -> row.add(values.getBoolean() ? 1 : 0));
      case FLOAT -> plain((values, row) -> row.add(values.getFloat()));
      case DOUBLE -> plain((values, row) -> row.add(values.getDouble()));
      case INT32 ->
          plain(
              (values, row) ->
                  row.add(
                      (double)
                          (unsigned
                              ? Integer.toUnsignedLong(values.getInteger())
                              : values.getInteger())));
      // As text, since a long id has more digits than a double keeps.
      case INT64 ->
          text(
              values ->
                  unsigned
                      ? Long.toUnsignedString(values.getLong())
                      : Long.toString(values.getLong()));
      case INT96 ->
          new ParquetCells((values, row) -> row.add(Ticks.stamp(int96(values), zone)), true);
      case BINARY, FIXED_LEN_BYTE_ARRAY -> text(ParquetCells::textOrPoint);
    };
  }

  private static ParquetCells plain(BiConsumer<ColumnReader, Row.Builder> writer) {
    return new ParquetCells(writer, false);
  }

  private static ParquetCells text(Function<ColumnReader, String> spelling) {
    return plain((values, row) -> row.add(spelling.apply(values)));
  }

  private static ParquetCells times(LongFunction<Label> labels) {
    return new ParquetCells(
        (values, row) -> row.add(labels.apply(unscaled(values).longValue())), true);
  }

  private static String unit(LogicalTypeAnnotation.TimeUnit unit) {
    return switch (unit) {
      case MILLIS -> "ms";
      case MICROS -> "us";
      case NANOS -> "ns";
    };
  }

  private static BigInteger unscaled(ColumnReader values) {
    return switch (values.getDescriptor().getPrimitiveType().getPrimitiveTypeName()) {
      case INT32 -> BigInteger.valueOf(values.getInteger());
      case INT64 -> BigInteger.valueOf(values.getLong());
      default -> new BigInteger(values.getBinary().getBytes());
    };
  }

  /** Spark's and Impala's time stamp: nanoseconds since midnight, then the Julian day. */
  private static Instant int96(ColumnReader values) {
    ByteBuffer bytes = littleEndian(values);
    long nanoseconds = bytes.getLong();
    return Instant.ofEpochSecond((bytes.getInt() - JULIAN_DAY_OF_1970) * 86_400, nanoseconds);
  }

  /** GeoParquet stores a point as "well-known binary": its byte order, the type 1, x and y. */
  private static String textOrPoint(ColumnReader values) {
    ByteBuffer bytes = littleEndian(values);
    return bytes.remaining() == 21 && bytes.get() == 1 && bytes.getInt() == 1
        ? "POINT (" + bytes.getDouble() + " " + bytes.getDouble() + ")"
        : values.getBinary().toStringUsingUTF8();
  }

  private static String uuid(ByteBuffer bytes) {
    return new UUID(bytes.getLong(), bytes.getLong()).toString();
  }

  private static ByteBuffer littleEndian(ColumnReader values) {
    return values.getBinary().toByteBuffer().order(ByteOrder.LITTLE_ENDIAN);
  }
}
