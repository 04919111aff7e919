package org.gfrft.io;

import java.nio.file.Path;
import java.util.List;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.gfrft.io.output.Outputs;
import org.gfrft.io.output.Suffixes;
import org.gfrft.io.output.TableSink;
import org.gfrft.io.source.Origin;

/**
 * Writes a table block by block: CSV with a header and the labels first, or the bare numbers if the
 * file's name ends in .npy. The ending .parquet gives Parquet, .tsv gives tabs, and a further .gz
 * packs the file; the suffix of another format is refused. It appears whole at {@link #finish}, or
 * not at all.
 *
 * @since 1.1
 */
public final class TableWriter implements AutoCloseable {
  private final Outputs outputs;
  private final TableSink sink;
  private final Columns columns;

  private TableWriter(Outputs outputs, TableSink sink, Columns columns) {
    this.outputs = outputs;
    this.sink = sink;
    this.columns = columns;
  }

  /** Starts a table. */
  public static TableWriter create(Path file, Columns columns) {
    Outputs outputs = new Outputs();
    try {
      return new TableWriter(
          outputs, TableSink.open(outputs.open(file, Suffixes.TABLE), columns), columns);
    } catch (RuntimeException e) {
      outputs.close();
      throw e;
    }
  }

  /** Writes a whole table. */
  public static void write(Path file, Columns columns, List<List<String>> labels, Matrix values) {
    try (TableWriter writer = create(file, columns)) {
      writer.write(labels, values);
      writer.finish();
    }
  }

  /**
   * Adds rows.
   *
   * @param labels the labels of each row; may be empty if there are no label columns
   * @param values one column for each node, in node order, with NaN for a gap
   */
  public void write(List<List<String>> labels, Matrix values) {
    int count = columns.labelHeaders().size();
    if (count > 0
        && (labels.size() != values.rows()
            || labels.stream().anyMatch(row -> row.size() != count))) {
      throw new BadInputException(
          "each of the " + values.rows() + " rows needs " + Origin.count(count, "label"));
    }
    sink.write(labels, values);
  }

  /** Ends the table, and moves the file into place. */
  public void finish() {
    sink.finish();
    outputs.commit();
  }

  /** Drops the table unless it was finished. */
  @Override
  public void close() {
    outputs.close();
  }
}
