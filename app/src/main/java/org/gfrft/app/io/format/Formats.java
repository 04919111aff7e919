package org.gfrft.app.io.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.List;
import org.gfrft.app.io.shape.Rows;
import org.gfrft.app.io.shape.Variable;
import org.gfrft.app.io.source.Source;

/** Recognises a file's format by its first bytes, never by its name. */
public final class Formats {
  static final String KNOWN =
      "use CSV, TSV, .xlsx, .npy, .npz, .mat, HDF5, Matrix Market, GraphML or a DCRNN pickle";

  private Formats() {}

  /** Returns what a file holds. */
  public static List<Variable> read(Source source, TextSettings settings) throws IOException {
    String head = new String(source.head(1024), ISO_8859_1);
    if (head.startsWith(NpyHeader.MAGIC)) {
      return NpyFormat.variables(source);
    }
    Rows rows = TextFormat.rows(source, settings);
    return List.of(new Variable.Sheet("", () -> rows));
  }
}
