package org.gfrft.app.io.output;

import java.util.List;
import org.gfrft.api.Matrix;
import org.gfrft.app.io.table.Columns;

/** A table of signals as CSV. */
final class CsvTableWriter implements TableWriter {
  private final CsvWriter csv;
  private final Columns columns;

  CsvTableWriter(Output output, Columns columns) {
    this.csv = new CsvWriter(output);
    this.columns = columns;
    csv.texts(columns.labelHeaders()).texts(columns.names()).endRow();
  }

  @Override
  public void write(List<List<String>> labels, Matrix values) {
    for (int row = 0; row < values.rows(); row++) {
      if (!columns.labelHeaders().isEmpty()) {
        csv.texts(labels.get(row));
      }
      for (double value : columns.arrange(values.row(row))) {
        csv.number(value);
      }
      csv.endRow();
    }
  }

  @Override
  public void finish() {
    // Each row is complete in itself.
  }
}
