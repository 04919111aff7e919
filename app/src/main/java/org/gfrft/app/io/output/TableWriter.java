package org.gfrft.app.io.output;

import java.util.List;
import org.gfrft.api.Matrix;
import org.gfrft.app.io.table.Columns;

/**
 * Writes a table of signals block by block: CSV with a header and the labels first, or the bare
 * numbers if the output's name ends in .npy.
 *
 * <pre>{@code
 * TableWriter.write(output, table.columns(), table.labels(), estimates);
 * }</pre>
 */
public sealed interface TableWriter permits CsvTableWriter, NpyTableWriter {
  /** Starts a table. */
  static TableWriter open(Output output, Columns columns) {
    return output.hasSuffix(".npy")
        ? new NpyTableWriter(output, columns)
        : new CsvTableWriter(output, columns);
  }

  /** Writes a whole table. */
  static void write(Output output, Columns columns, List<List<String>> labels, Matrix values) {
    TableWriter writer = open(output, columns);
    writer.write(labels, values);
    writer.finish();
  }

  /**
   * Adds rows.
   *
   * @param labels the labels of each row; may be empty if there are no label columns
   * @param values one column for each node, in node order, with NaN for a gap
   */
  void write(List<List<String>> labels, Matrix values);

  /** Ends the table. It must precede {@link Outputs#commit}. */
  void finish();
}
