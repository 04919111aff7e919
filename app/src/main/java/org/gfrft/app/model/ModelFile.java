package org.gfrft.app.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfrft.api.BadInputException;
import org.gfrft.app.io.Inputs;
import org.gfrft.app.io.format.NpzArchive;
import org.gfrft.app.io.format.NpzWriter;
import org.gfrft.app.io.output.Output;
import org.gfrft.app.io.shape.Nodes;
import org.gfrft.app.io.table.Columns;
import org.gfrft.app.render.Json;
import org.gfrft.core.Model;
import org.gfrft.core.ModelStage;
import org.gfrft.core.RowLevel;

/** The .npz file of docs/model-file.md. Every version ever released has to stay readable. */
public final class ModelFile {
  private static final String FORMAT = "gfrft-model";
  private static final int VERSION = 1;

  private ModelFile() {}

  /**
   * Writes a model.
   *
   * @param record adds the manifest's fields that say how the model was made
   */
  public static void write(SavedModel saved, Consumer<Json> record, Output output) {
    ByteArrayOutputStream manifest = new ByteArrayOutputStream();
    Json.write(
        manifest,
        json ->
            json.object(
                () -> {
                  writeFields(saved, json);
                  record.accept(json);
                }));
    List<ModelStage> stages = saved.model().stages();
    NpzWriter archive = new NpzWriter(output.stream());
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
    json.field("column_names", saved.columns().names());
    json.field("column_nodes", IntStream.of(saved.columns().nodes()).boxed().toList());
    json.field("sample_columns", saved.sampleColumns());
    json.field("row_level", model.rowLevel());
    json.field("has_std", model.stages().get(0).deviations().isPresent());
    json.field("std_relative", model.hasRelativeDeviations());
  }

  /** Reads a model, and refuses a file that is damaged, newer or something else. */
  public static SavedModel read(String file, Inputs inputs) {
    NpzArchive archive = inputs.archive(file);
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
      return named(model(archive, manifest), manifest);
    } catch (BadInputException e) {
      throw new BadInputException(file + ": cannot be used as a model: " + e.getMessage(), e);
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

  private static SavedModel named(Model model, Manifest manifest) {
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
    return new SavedModel(id, model, all.first(size), columns, samples);
  }
}
