package org.gfrft.io.output;

import java.util.List;
import org.gfrft.api.Matrix;
import org.gfrft.io.Columns;

/**
 * Writes a table of signals block by block: CSV with a header and the labels first, or the bare
 * numbers if the output's name ends in .npy, or Parquet if it ends in .parquet.
 *
 * <pre>{@code
 * TableSink.write(output, table.columns(), table.labels(), estimates);
 * }</pre>
 */
public sealed interface TableSink permits CsvSink, NpySink, ParquetSink {
  /** Starts a table. */
  static TableSink open(Output output, Columns columns) {
    if (output.hasSuffix(".parquet")) {
      return new ParquetSink(output, columns);
    }
    return output.hasSuffix(".npy") ? new NpySink(output, columns) : new CsvSink(output, columns);
  }

  /** Writes a whole table. */
  static void write(Output output, Columns columns, List<List<String>> labels, Matrix values) {
    TableSink writer = open(output, columns);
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
