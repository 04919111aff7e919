package org.gfrft.io.format;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.gfrft.io.shape.Rows;
import org.gfrft.io.shape.Variable;
import org.gfrft.io.source.Source;

/** Finds a file's {@link FileFormat}, and names the formats that are not read. */
public final class Formats {
  static final String KNOWN = known();

  private Formats() {}

  /** Returns what a file holds. */
  public static List<Variable> read(Source source, TextSettings settings) throws IOException {
    Probe probe = new Probe(source);
    for (FileFormat format : FileFormat.values()) {
      if (format.recognises(probe)) {
        return format.read(probe, settings);
      }
    }
    Optional<String> foreign = ForeignFormats.name(probe);
    if (foreign.isPresent()) {
      throw source.origin().refusal("this is " + foreign.get());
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
