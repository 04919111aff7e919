package org.gfrft.io;

import java.util.List;
import java.util.Optional;
import org.gfrft.api.Matrix;

/**
 * Signals matched to nodes: a whole table, or one block of a {@link SignalStream}. Only this
 * library implements it.
 *
 * @since 1.1
 */
public interface SignalTable {
  /** Returns the name of the file, and of its variable, for messages. */
  String name();

  /** Returns one row for each signal and one column for each node, in node order; a gap is NaN. */
  Matrix values();

  /** Returns each signal's row in the file, from 0 below the header. */
  List<Integer> rowNumbers();

  /** Returns each signal's labels, one for each of {@link Columns#labelHeaders}. */
  List<List<String>> labels();

  /** Returns the table's own columns, in which to write results back. */
  Columns columns();

  /** Returns the nodes, with the table's ids if they had none. */
  Nodes nodes();

  /**
   * Parses each row's time, if the labels hold one: seconds since 1970 for dates, else the numbers
   * of a column called time or the like. The times may repeat or be out of order. Those of a
   * stream's blocks are on one scale, if they are asked for in the blocks' order.
   */
  Optional<double[]> times();

  /**
   * Returns the {@link #times}, or else the row numbers, in which rows left out are still a break.
   */
  default double[] timesOrRows() {
    return times().orElseGet(() -> rowNumbers().stream().mapToDouble(row -> row).toArray());
  }

  /** Returns whether {@link #times} are seconds on a calendar or a clock, not plain numbers. */
  boolean hasDates();

  /**
   * Returns the labels of a new row at a time, spelled like the table's own where its numbers allow
   * and else as in ISO 8601. Labels that are no part of the time are empty.
   *
   * @throws IllegalStateException if the table has no {@link #times}
   * @throws org.gfrft.api.BadInputException if its labels are too coarse to spell that time
   */
  List<String> labelsAt(double time);

  /**
   * Returns what the clock of the labels shows at one of the {@link #times}, or between them, as
   * seconds since 1970. It differs from the time by the zone's offset.
   *
   * @since 1.2
   */
  default double localTime(double time) {
    return time;
  }
}
