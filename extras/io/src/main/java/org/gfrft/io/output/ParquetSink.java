package org.gfrft.io.output;

import java.io.IOException;
import java.util.List;
import org.gfrft.api.Matrix;
import org.gfrft.io.Columns;
import org.gfrft.io.format.FormatProvider;

/** A table of signals as Parquet. */
final class ParquetSink implements TableSink {
  private final Output output;
  private final Columns columns;
  private final FormatProvider.RowWriter file;

  ParquetSink(Output output, Columns columns) {
    this.output = output;
    this.columns = columns;
    FormatProvider.Parquet parquet =
        FormatProvider.find(
            FormatProvider.Parquet.class,
            "Parquet",
            cause -> Output.failure(output.name(), new IOException(cause)));
    try {
      this.file = parquet.create(output.stream(), columns.labelHeaders(), columns.names());
    } catch (IOException e) {
      throw Output.failure(output.name(), e);
    }
  }

  @Override
  public void write(List<List<String>> labels, Matrix values) {
    try {
      for (int row = 0; row < values.rows(); row++) {
        file.write(
            columns.labelHeaders().isEmpty() ? List.of() : labels.get(row),
            columns.arrange(values.row(row)));
      }
    } catch (IOException e) {
      throw Output.failure(output.name(), e);
    }
  }

  @Override
  public void finish() {
    try {
      file.finish();
    } catch (IOException e) {
      throw Output.failure(output.name(), e);
    }
  }
}
