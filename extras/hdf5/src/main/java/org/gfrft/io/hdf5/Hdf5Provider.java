package org.gfrft.io.hdf5;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.gfrft.io.format.FormatProvider;
import org.gfrft.io.format.TextSettings;
import org.gfrft.io.shape.Variable;
import org.gfrft.io.source.Source;

/** This module's service. */
public final class Hdf5Provider implements FormatProvider.Hdf5 {
  @Override
  public List<Variable> read(Source source, TextSettings settings) throws IOException {
    String head = new String(source.head(6), StandardCharsets.ISO_8859_1);
    return head.startsWith("CDF")
        ? NetcdfFormat.variables(source)
        : Hdf5Format.variables(source, head.equals("MATLAB"));
  }
}
