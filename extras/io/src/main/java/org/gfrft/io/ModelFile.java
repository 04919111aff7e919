package org.gfrft.io;

import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gfrft.api.BadInputException;
import org.gfrft.core.Model;
import org.gfrft.core.Plugins;
import org.gfrft.io.format.NpzArchive;
import org.gfrft.io.format.NpzWriter;
import org.gfrft.io.source.MemoryGuard;
import org.gfrft.io.source.Source;

/** The .npz file of docs/model-file.md. Every version ever released has to stay readable. */
final class ModelFile {
  private static final String FORMAT = "gfrft-model";

  /** The hash of the manifest's fields. It is an array, so that rewriting the manifest keeps it. */
  static final String SEAL = "seal";

  /** The manifest's fields that decoding reads. All others are provenance. */
  static final Set<String> FIELDS =
      Set.of(
          "format",
          "version",
          "id",
          "nodes",
          "nodes_left_out",
          "nodes_named",
          "column_names",
          "column_nodes",
          "sample_columns",
          "row_level",
          "has_std",
          "std_relative",
          "texts");

  private ModelFile() {}

  static void write(SavedModel saved, OutputStream bytes) {
    Map<String, Object> fields = fields(saved);
    NpzWriter archive = new NpzWriter(bytes);
    Manifest.write(archive, fields, saved.provenance());
    ModelLayout.of(saved.model()).write(saved.model(), archive);
    archive.text(SEAL, seal(fields));
    archive.finish();
  }

  private static Map<String, Object> fields(SavedModel saved) {
    ModelLayout layout = ModelLayout.of(saved.model());
    Columns columns = saved.columns(List.of());
    Map<String, Object> fields =
        Manifest.opening(FORMAT, layout.version(), saved.id(), saved.nodes());
    fields.put("column_names", columns.names());
    fields.put("column_nodes", IntStream.of(columns.nodes()).boxed().toList());
    fields.put("sample_columns", saved.sampleColumns());
    fields.putAll(layout.fields(saved.model()));
    return fields;
  }

  private static String seal(Map<String, Object> fields) {
    return Fingerprint.ofValues(List.copyOf(fields.values()));
  }

  /** Reads a model, and refuses a file that is damaged, altered, newer or something else. */
  static SavedModel read(Source source, Supplier<Plugins> plugins) {
    String file = source.origin().name();
    NpzArchive archive = NpzArchive.open(source);
    try {
      Manifest manifest = Manifest.read(archive, FORMAT, ModelLayout.values().length);
      ModelLayout layout = ModelLayout.ofVersion(manifest.version());
      SavedModel saved = named(file, layout.read(archive, manifest, plugins), manifest);
      boolean intact =
          archive.names().contains(SEAL)
              ? archive.text(SEAL).equals(seal(fields(saved)))
              : layout == ModelLayout.VERSION_1 && new UnsealedModel(saved).agreesWithItself();
      if (!intact) {
        throw new BadInputException("its manifest has changed since it was written");
      }
      return saved;
    } catch (BadInputException e) {
      throw BadFileException.prefixed(file + ": cannot be used as a model: ", e);
    } catch (OutOfMemoryError e) {
      throw MemoryGuard.exhausted(file);
    }
  }

  private static SavedModel named(String file, Model model, Manifest manifest) {
    String id = manifest.get("id", String.class);
    if (!id.equals(Fingerprint.of(model))) {
      throw new BadInputException("its arrays or its manifest have changed since it was written");
    }
    int size = model.mean().length;
    List<String> ids = manifest.list("nodes", String.class);
    List<String> names = manifest.list("column_names", String.class);
    List<Integer> order = manifest.list("column_nodes", Integer.class);
    List<String> samples = manifest.list("sample_columns", String.class);
    if (ids.size() != size
        || Set.copyOf(ids).size() != size
        || names.size() != size
        || !order.stream().sorted().toList().equals(IntStream.range(0, size).boxed().toList())
        || samples.size() != model.width()) {
      throw new BadInputException("its manifest does not fit its arrays");
    }
    Columns columns =
        Columns.of(List.of(), names, order.stream().mapToInt(Integer::intValue).toArray());
    return new SavedModel(
        file + " (" + id + ")",
        id,
        model,
        manifest.nodes(),
        columns,
        samples,
        manifest.without(FIELDS));
  }
}
