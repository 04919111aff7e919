package org.gfrft.io.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.gfrft.io.ReaderSettings.DateOrder;

/**
 * What the user has said about tables of signals; the rest is found from the file.
 *
 * @param header whether the first row names the columns
 * @param labels how many columns of labels stand in front
 * @param transpose whether a row is a node
 * @param missing further markers of a gap
 * @param dateOrder how to read dates such as 01/02/2024
 * @param value which of several kinds of readings to take
 * @param where for some columns, the cells of the rows to keep
 */
public record TableSettings(
    Optional<Boolean> header,
    OptionalInt labels,
    boolean transpose,
    boolean byPosition,
    List<String> missing,
    Optional<DateOrder> dateOrder,
    Optional<String> value,
    Map<String, List<String>> where) {

  /** Returns the settings for a table that has been turned or pivoted into shape already. */
  TableSettings reshaped(int labelColumns, Optional<DateOrder> order) {
    return new TableSettings(
        Optional.empty(),
        OptionalInt.of(labelColumns),
        false,
        byPosition,
        missing,
        order,
        Optional.empty(),
        Map.of());
  }
}
