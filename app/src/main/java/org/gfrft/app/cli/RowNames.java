package org.gfrft.app.cli;

import java.util.List;
import java.util.function.IntFunction;
import org.gfrft.io.SignalTable;
import org.gfrft.io.source.Origin;

/** Names rows in notes: by their file, their number as --rows counts it, and their labels. */
public final class RowNames {
  private RowNames() {}

  /** Returns the name of the row at each place in a table. */
  public static IntFunction<String> of(SignalTable table) {
    return row -> of(table.name(), table.rowNumbers().get(row), table.labels().get(row));
  }

  public static String of(String file, long number, List<String> labels) {
    String text = String.join(" ", labels).strip();
    return file + ", row " + number + (text.isEmpty() ? "" : " (" + Origin.quote(text) + ")");
  }
}
