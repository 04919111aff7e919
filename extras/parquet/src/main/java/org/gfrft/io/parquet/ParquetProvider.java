package org.gfrft.io.parquet;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.gfrft.io.format.FormatProvider;
import org.gfrft.io.format.TextSettings;
import org.gfrft.io.shape.Variable;
import org.gfrft.io.source.Source;

/** This module's service. */
public final class ParquetProvider implements FormatProvider.Parquet {
  @Override
  public List<Variable> read(Source source, TextSettings settings) throws IOException {
    return List.of(ParquetFormat.variable(source));
  }

  @Override
  public RowWriter create(OutputStream bytes, List<String> labelHeaders, List<String> names)
      throws IOException {
    return new ParquetWriter(bytes, labelHeaders, names);
  }
}
