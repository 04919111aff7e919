package org.gfrft.io.excel;

import java.io.IOException;
import java.util.List;
import org.gfrft.io.format.FormatProvider;
import org.gfrft.io.format.TextSettings;
import org.gfrft.io.shape.Variable;
import org.gfrft.io.source.Source;

/** This module's service. */
public final class ExcelProvider implements FormatProvider.Excel {
  @Override
  public List<Variable> read(Source source, TextSettings settings) throws IOException {
    return XlsxFormat.variables(source, settings);
  }
}
