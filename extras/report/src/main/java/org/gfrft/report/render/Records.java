package org.gfrft.report.render;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gfrft.io.output.CsvWriter;
import org.gfrft.io.output.Json;
import org.gfrft.io.output.Output;
import org.jspecify.annotations.Nullable;

/**
 * Results for programs: named columns, at full precision.
 *
 * @param rows gives the rows one at a time, since there may be millions
 */
public record Records<T>(List<Column<T>> columns, Supplier<Stream<T>> rows) {
  /**
   * One column.
   *
   * @param value gives a String, Boolean, Integer or Double, or null where the column does not
   *     apply
   */
  public record Column<T>(String name, Function<T, @Nullable Object> value) {}

  public void writeCsv(Output output) {
    CsvWriter csv = new CsvWriter(output);
    csv.texts(columns.stream().map(Column::name).toList()).endRow();
    rows.get()
        .forEach(
            row -> {
              for (Column<T> column : columns) {
                Object value = column.value().apply(row);
                if (value instanceof Double number) {
                  csv.number(number);
                } else {
                  csv.text(value == null ? "" : value.toString());
                }
              }
              csv.endRow();
            });
  }

  void writeJson(Json json) {
    json.array(
        () ->
            rows.get()
                .forEach(
                    row ->
                        json.object(
                            () ->
                                columns.forEach(c -> json.field(c.name(), c.value().apply(row))))));
  }
}
