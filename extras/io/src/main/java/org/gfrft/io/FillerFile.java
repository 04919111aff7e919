package org.gfrft.io;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.gfrft.core.Plugins;
import org.gfrft.core.StoredFiller;
import org.gfrft.core.StoredFiller.Contents;
import org.gfrft.io.format.NpzArchive;
import org.gfrft.io.format.NpzWriter;
import org.gfrft.io.source.MemoryGuard;
import org.gfrft.io.source.Source;

/** The .npz file of docs/filler-file.md. Every version ever released has to stay readable. */
final class FillerFile {
  private static final String FORMAT = "gfrft-filler";
  private static final int VERSION = 2;

  /** Only format 1 has this array. A filler that was read from such a file is written as one. */
  private static final String OF_FORMAT_ONE = "read.zero_within";

  /** The manifest's fields that filling reads. All others are provenance. */
  static final Set<String> FIELDS =
      Set.of(
          "format", "version", "id", "nodes", "nodes_left_out", "nodes_named", "fillers", "arrays");

  private FillerFile() {}

  static void write(SavedFiller saved, OutputStream bytes) {
    Contents contents = saved.filler().contents();
    Nodes nodes = saved.nodes();
    int version = contents.arrays().containsKey(OF_FORMAT_ONE) ? 1 : VERSION;
    Map<String, Object> fields = Manifest.opening(FORMAT, version, id(contents, nodes), nodes);
    fields.put("fillers", contents.fillers());
    fields.put("arrays", List.copyOf(contents.arrays().keySet()));
    NpzWriter archive = new NpzWriter(bytes);
    Manifest.write(archive, fields, saved.provenance());
    contents.arrays().forEach(archive::matrix);
    archive.finish();
  }

  static String id(Contents contents, Nodes nodes) {
    List<Object> all =
        new ArrayList<>(List.of(nodes.allIds(), nodes.size(), nodes.isNamed(), contents.fillers()));
    contents
        .arrays()
        .forEach(
            (name, array) -> all.add(List.of(name, array.rows(), array.columns(), bits(array))));
    return Fingerprint.ofValues(all);
  }

  /** Numbers are hashed by their bits, because their digits differ between versions of Java. */
  private static String bits(Matrix array) {
    return Base64.getEncoder().encodeToString(NpzWriter.littleEndian(array.toArray()));
  }

  /** Reads a filler, and refuses a file that is damaged, newer or something else. */
  static SavedFiller read(Source source, Plugins plugins) {
    NpzArchive archive = NpzArchive.open(source);
    try {
      Manifest manifest = Manifest.read(archive, FORMAT, VERSION);
      Nodes nodes = manifest.nodes();
      Map<String, Matrix> arrays = new HashMap<>();
      manifest.list("arrays", String.class).forEach(name -> arrays.put(name, archive.matrix(name)));
      Contents contents = new Contents(nodes.ids(), manifest.list("fillers", String.class), arrays);
      if (!manifest.get("id", String.class).equals(id(contents, nodes))) {
        throw new BadInputException("it has changed since it was written");
      }
      return new SavedFiller(StoredFiller.of(contents, plugins), nodes, manifest.without(FIELDS));
    } catch (BadInputException e) {
      throw BadFileException.prefixed(
          source.origin().name() + ": cannot be used as a stored filler: ", e);
    } catch (OutOfMemoryError e) {
      throw MemoryGuard.exhausted(source.origin().name());
    }
  }
}
