package org.gfrft.io.format;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.gfrft.io.shape.Rows;
import org.gfrft.io.shape.Variable;
import org.gfrft.io.source.Source;

/** Finds a file's {@link FileFormat}, and names the formats that are not read. */
public final class Formats {
  static final String KNOWN = known();

  private static final Map<String, String> FOREIGN =
      Map.of(
          "\320\317\021\340",
          "an .xls or password-protected workbook; save it as .xlsx",
          "ARROW1\0",
          "an Arrow file; " + KNOWN,
          "\375" + "7zXZ",
          "packed with xz; unpack it, or use gzip",
          "(\265/\375",
          "packed with zstd; unpack it, or use gzip",
          "BZh91AY",
          "packed with bzip2; unpack it, or use gzip",
          "version https://git-lfs",
          "a Git LFS pointer, not the data; run git lfs pull");

  private Formats() {}

  /** Returns what a file holds. */
  public static List<Variable> read(Source source, TextSettings settings) throws IOException {
    Probe probe = new Probe(source);
    for (FileFormat format : FileFormat.values()) {
      if (format.recognises(probe)) {
        return format.read(probe, settings);
      }
    }
    for (Map.Entry<String, String> foreign : FOREIGN.entrySet()) {
      if (probe.startsWith(foreign.getKey())) {
        throw source.origin().refusal("this is " + foreign.getValue());
      }
    }
    if (probe.opensWith("{\"", "[[", "[{")) {
      throw source.origin().refusal("this looks like JSON; " + KNOWN);
    }
    // Separated text has no signature, so it is what remains.
    Rows rows = TextFormat.rows(source, settings);
    return List.of(new Variable.Sheet("", () -> rows));
  }

  private static String known() {
    StringBuilder names = new StringBuilder("use CSV, TSV");
    FileFormat[] formats = FileFormat.values();
    for (int i = 0; i < formats.length; i++) {
      names.append(i < formats.length - 1 ? ", " : " or ").append(formats[i]);
    }
    return names.toString();
  }
}
