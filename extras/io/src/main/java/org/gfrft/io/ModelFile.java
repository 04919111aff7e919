package org.gfrft.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfrft.api.BadInputException;
import org.gfrft.core.Model;
import org.gfrft.core.Plugins;
import org.gfrft.io.format.NpzArchive;
import org.gfrft.io.format.NpzWriter;
import org.gfrft.io.output.Json;
import org.gfrft.io.source.Origin;
import org.gfrft.io.source.Source;

/** The .npz file of docs/model-file.md. Every version ever released has to stay readable. */
final class ModelFile {
  private static final String FORMAT = "gfrft-model";

  static final String MANIFEST = "manifest";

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
    ByteArrayOutputStream manifest = new ByteArrayOutputStream();
    Json.write(
        manifest,
        json ->
            json.object(
                () -> {
                  fields.forEach(json::field);
                  saved.provenance().forEach(json::field);
                }));
    NpzWriter archive = new NpzWriter(bytes);
    archive.text(MANIFEST, manifest.toString(UTF_8));
    ModelLayout.of(saved.model()).write(saved.model(), archive);
    archive.text(SEAL, seal(fields));
    archive.finish();
  }

  private static Map<String, Object> fields(SavedModel saved) {
    ModelLayout layout = ModelLayout.of(saved.model());
    List<String> all = saved.nodes().allIds();
    Columns columns = saved.columns(List.of());
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("format", FORMAT);
    fields.put("version", layout.version());
    fields.put("id", saved.id());
    fields.put("nodes", saved.nodes().ids());
    fields.put("nodes_left_out", all.subList(saved.nodes().size(), all.size()));
    fields.put("nodes_named", saved.nodes().isNamed());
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
      if (!archive.names().contains(MANIFEST)) {
        throw new BadInputException("it has no manifest");
      }
      Manifest manifest = new Manifest(archive.text(MANIFEST));
      ModelLayout layout = layout(manifest);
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
      Note note = BadFileException.noteOf(e);
      throw new BadFileException(
          new Note(file + ": cannot be used as a model: " + note.text(), note.hint()), e);
    }
  }

  private static ModelLayout layout(Manifest manifest) {
    String format = manifest.get("format", String.class);
    if (!format.equals(FORMAT)) {
      throw new BadInputException("its manifest is of another format, " + Origin.quote(format));
    }
    int version = manifest.get("version", Integer.class);
    int newest = ModelLayout.values().length;
    return Stream.of(ModelLayout.values())
        .filter(layout -> layout.version() == version)
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "it has format version "
                        + version
                        + ", and this gfrft reads versions 1 to "
                        + newest
                        + (version > newest ? "; use a newer gfrft" : "")));
  }

  private static SavedModel named(String file, Model model, Manifest manifest) {
    String id = manifest.get("id", String.class);
    if (!id.equals(Fingerprint.of(model))) {
      throw new BadInputException("its arrays or its manifest have changed since it was written");
    }
    int size = model.mean().length;
    List<String> ids = new ArrayList<>(manifest.list("nodes", String.class));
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
    ids.addAll(manifest.list("nodes_left_out", String.class));
    Nodes all =
        manifest.get("nodes_named", Boolean.class) ? Nodes.named(ids) : Nodes.unnamed(ids.size());
    if (!all.allIds().equals(ids)) {
      throw new BadInputException("its manifest has changed since it was written");
    }
    Columns columns =
        Columns.of(List.of(), names, order.stream().mapToInt(Integer::intValue).toArray());
    return new SavedModel(
        file + " (" + id + ")",
        id,
        model,
        all.first(size),
        columns,
        samples,
        manifest.without(FIELDS));
  }
}
