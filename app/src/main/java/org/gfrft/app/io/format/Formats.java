package org.gfrft.app.io.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.gfrft.app.io.shape.Rows;
import org.gfrft.app.io.shape.Variable;
import org.gfrft.app.io.source.Source;

/** Recognises a file's format by its first bytes. A format's library loads only when it is met. */
public final class Formats {
  static final String KNOWN =
      "use CSV, TSV, .xlsx, .npy, .npz, .mat, HDF5, Matrix Market, GraphML or a DCRNN pickle";

  private static final String HDF5 = "\211HDF\r\n\032\n";
  private static final int HEAD = 2056;
  private static final Map<String, String> FOREIGN =
      Map.of(
          "\320\317\021\340",
          "an .xls or password-protected workbook; save it as .xlsx",
          "PAR1\025",
          "a Parquet file; " + KNOWN,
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
    String head = new String(source.head(HEAD), ISO_8859_1);
    if (head.startsWith(NpyHeader.MAGIC)) {
      return NpyFormat.variables(source);
    }
    if (head.startsWith("PK\3\4") || head.startsWith("PK\5\6")) {
      NpzArchive zip = NpzArchive.open(source);
      return zip.hasFile("[Content_Types].xml")
          ? XlsxFormat.variables(source, settings)
          : NpzFormat.variables(zip, source.origin());
    }
    // HDF5 may follow a block of other bytes, as it does in a MAT-file of version 7.3.
    for (int offset = 0; offset < HEAD; offset = Math.max(512, 2 * offset)) {
      if (head.startsWith(HDF5, offset)) {
        return Hdf5Format.variables(source, head.startsWith("MATLAB"));
      }
    }
    if (head.startsWith("MATLAB 5.0")
        || head.startsWith("\0\1IM", 124)
        || head.startsWith("\1\0MI", 124)) {
      return MatFormat.variables(source);
    }
    if (isPickle(head, source.origin().name())) {
      return PickleFormat.variables(source);
    }
    for (Map.Entry<String, String> foreign : FOREIGN.entrySet()) {
      if (head.startsWith(foreign.getKey())) {
        throw source.origin().refusal("this is " + foreign.getValue());
      }
    }
    return text(source, settings, opening(head));
  }

  private static List<Variable> text(Source source, TextSettings settings, String opening)
      throws IOException {
    if (opening.startsWith("%%matrixmarket") || opening.startsWith("%matrixmarket")) {
      return List.of(MatrixMarketFormat.variable(source, settings));
    }
    if (opening.startsWith("<?xml") || opening.startsWith("<graphml") || opening.startsWith("<!")) {
      return GraphMlFormat.variables(source);
    }
    if (opening.startsWith("{\"") || opening.startsWith("[[") || opening.startsWith("[{")) {
      throw source.origin().refusal("this looks like JSON; " + KNOWN);
    }
    Rows rows = TextFormat.rows(source, settings);
    return List.of(new Variable.Sheet("", () -> rows));
  }

  /** The first visible ASCII characters, whatever the encoding and its byte-order mark. */
  private static String opening(String head) {
    StringBuilder visible = new StringBuilder();
    for (int i = 0; i < head.length() && visible.length() < 16; i++) {
      if (head.charAt(i) > ' ' && head.charAt(i) < 0x7f) {
        visible.append(Character.toLowerCase(head.charAt(i)));
      }
    }
    return visible.toString();
  }

  // Protocols 0 and 1 have no signature, only the opcodes with which a container begins.
  private static boolean isPickle(String head, String name) {
    if (head.length() > 1 && head.charAt(0) == 0x80 && head.charAt(1) < 10) {
      return true;
    }
    for (String start : List.of("(lp", "((lp", "(dp", "]q", "(]q", "}q", "cnumpy.")) {
      if (head.startsWith(start)) {
        return true;
      }
    }
    return !head.isEmpty() && (name.endsWith(".pkl") || name.endsWith(".pickle"));
  }
}
