package org.gfrft.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfrft.api.BadInputException;
import org.gfrft.core.Model;
import org.gfrft.core.ModelStage;
import org.gfrft.core.Plugins;
import org.gfrft.core.RowLevel;
import org.gfrft.io.format.NpzArchive;
import org.gfrft.io.format.NpzWriter;
import org.gfrft.io.output.Json;
import org.gfrft.io.source.Source;

/** The .npz file of docs/model-file.md. Every version ever released has to stay readable. */
final class ModelFile {
  private static final String FORMAT = "gfrft-model";
  private static final int VERSION = 1;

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
          "std_relative");

  private ModelFile() {}

  static void write(SavedModel saved, OutputStream bytes) {
    ByteArrayOutputStream manifest = new ByteArrayOutputStream();
    Json.write(
        manifest,
        json ->
            json.object(
                () -> {
                  writeFields(saved, json);
                  saved.provenance().forEach(json::field);
                }));
    List<ModelStage> stages = saved.model().stages();
    NpzWriter archive = new NpzWriter(bytes);
    archive.text("manifest", manifest.toString(UTF_8));
    archive.vector("mean", saved.model().mean());
    archive.vector("orders", stages.stream().mapToDouble(ModelStage::order).toArray());
    for (int i = 0; i < stages.size(); i++) {
      String suffix = "_" + i;
      archive.matrix("encoder" + suffix, stages.get(i).encoder());
      archive.matrix("decoder" + suffix, stages.get(i).decoder());
      stages.get(i).deviations().ifPresent(values -> archive.vector("std" + suffix, values));
    }
    archive.finish();
  }

  private static void writeFields(SavedModel saved, Json json) {
    Model model = saved.model();
    List<String> all = saved.nodes().allIds();
    json.field("format", FORMAT);
    json.field("version", VERSION);
    json.field("id", saved.id());
    json.field("nodes", saved.nodes().ids());
    json.field("nodes_left_out", all.subList(saved.nodes().size(), all.size()));
    json.field("nodes_named", saved.nodes().isNamed());
    json.field("column_names", saved.columns(List.of()).names());
    json.field("column_nodes", IntStream.of(saved.columns(List.of()).nodes()).boxed().toList());
    json.field("sample_columns", saved.sampleColumns());
    json.field("row_level", model.rowLevel());
    json.field("has_std", model.stages().get(0).deviations().isPresent());
    json.field("std_relative", model.hasRelativeDeviations());
  }

  /** Reads a model, and refuses a file that is damaged, newer or something else. */
  static SavedModel read(Source source, Supplier<Plugins> plugins) {
    String file = source.origin().name();
    NpzArchive archive = NpzArchive.open(source);
    try {
      if (!archive.names().contains("manifest")) {
        throw new BadInputException("it has no manifest");
      }
      Manifest manifest = new Manifest(archive.text("manifest"));
      if (!manifest.get("format", String.class).equals(FORMAT)) {
        throw new BadInputException("its manifest is of another format");
      }
      int version = manifest.get("version", Integer.class);
      if (version != VERSION) {
        throw new BadInputException(
            "it has format version "
                + version
                + ", and this gfrft reads version "
                + VERSION
                + (version > VERSION ? "; use a newer gfrft" : ""));
      }
      return named(file, model(archive, manifest), manifest);
    } catch (BadInputException e) {
      Note note = BadFileException.noteOf(e);
      throw new BadFileException(
          new Note(file + ": cannot be used as a model: " + note.text(), note.hint()), e);
    }
  }

  private static Model model(NpzArchive archive, Manifest manifest) {
    double[] orders = archive.vector("orders");
    boolean hasDeviations = manifest.get("has_std", Boolean.class);
    List<ModelStage> stages = new ArrayList<>();
    for (int i = 0; i < orders.length; i++) {
      ModelStage stage =
          ModelStage.of(orders[i], archive.matrix("encoder_" + i), archive.matrix("decoder_" + i));
      stages.add(hasDeviations ? stage.withDeviations(archive.vector("std_" + i)) : stage);
    }
    return Model.of(archive.vector("mean"), stages)
        .withRowLevel(rowLevel(manifest.get("row_level", String.class)))
        .withRelativeDeviations(manifest.get("std_relative", Boolean.class));
  }

  private static RowLevel rowLevel(String name) {
    return Stream.of(RowLevel.values())
        .filter(level -> level.toString().equals(name))
        .findFirst()
        .orElseThrow(() -> new BadInputException("its manifest has no valid 'row_level'"));
  }

  private static SavedModel named(String file, Model model, Manifest manifest) {
    String id = manifest.get("id", String.class);
    if (!id.equals(Fingerprint.of(model))) {
      throw new BadInputException("its arrays have changed since it was written");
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
