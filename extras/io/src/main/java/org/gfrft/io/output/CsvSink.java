package org.gfrft.io.output;

import java.util.List;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.io.Columns;

/** A table of signals as CSV. */
final class CsvSink implements TableSink {
  private static final int BATCH_VALUES = 1 << 17;

  private final CsvWriter csv;
  private final Columns columns;

  CsvSink(Output output, Columns columns) {
    this.csv = new CsvWriter(output);
    this.columns = columns;
    csv.texts(columns.labelHeaders()).texts(columns.names()).endRow();
  }

  @Override
  public void write(List<List<String>> labels, Matrix values) {
    int batch = Math.max(1, BATCH_VALUES / values.columns());
    for (int first = 0; first < values.rows(); first += batch) {
      // Finding each number's shortest digits is most of the work, so all cores share it.
      List<String> runs =
          IntStream.range(first, Math.min(values.rows(), first + batch))
              .parallel()
              .mapToObj(row -> csv.spelled(columns.arrange(values.row(row))))
              .toList();
      for (int i = 0; i < runs.size(); i++) {
        if (!columns.labelHeaders().isEmpty()) {
          csv.texts(labels.get(first + i));
        }
        csv.cell(runs.get(i)).endRow();
      }
    }
  }

  @Override
  public void finish() {
    // Each row is complete in itself.
  }
}
