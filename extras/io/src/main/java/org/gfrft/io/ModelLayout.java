package org.gfrft.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.gfrft.core.Model;
import org.gfrft.core.ModelContents;
import org.gfrft.core.ModelStage;
import org.gfrft.core.Plugins;
import org.gfrft.core.RowLevel;
import org.gfrft.io.format.NpzArchive;
import org.gfrft.io.format.NpzWriter;

/** How each format version lays a model out in arrays. A released version never changes. */
enum ModelLayout {
  /** One encoder and one decoder for each order. */
  VERSION_1 {
    @Override
    Map<String, Object> fields(Model model) {
      Map<String, Object> fields = new LinkedHashMap<>();
      fields.put("row_level", model.rowLevel().toString());
      fields.put("has_std", model.hasDeviations());
      fields.put("std_relative", model.hasRelativeDeviations());
      return fields;
    }

    @Override
    void write(Model model, NpzWriter archive) {
      List<ModelStage> stages = model.stages();
      archive.vector("mean", model.mean());
      archive.vector("orders", stages.stream().mapToDouble(ModelStage::order).toArray());
      for (int i = 0; i < stages.size(); i++) {
        String suffix = "_" + i;
        archive.matrix("encoder" + suffix, stages.get(i).encoder());
        archive.matrix("decoder" + suffix, stages.get(i).decoder());
        stages.get(i).deviations().ifPresent(values -> archive.vector("std" + suffix, values));
      }
    }

    @Override
    Model read(NpzArchive archive, Manifest manifest, Supplier<Plugins> plugins) {
      double[] orders = archive.vector("orders");
      boolean hasDeviations = manifest.get("has_std", Boolean.class);
      List<ModelStage> stages = new ArrayList<>();
      for (int i = 0; i < orders.length; i++) {
        ModelStage stage =
            ModelStage.of(
                orders[i], archive.matrix("encoder_" + i), archive.matrix("decoder_" + i));
        stages.add(hasDeviations ? stage.withDeviations(archive.vector("std_" + i)) : stage);
      }
      String name = manifest.get("row_level", String.class);
      RowLevel level =
          Stream.of(RowLevel.values())
              .filter(one -> one.toString().equals(name))
              .findFirst()
              .orElseThrow(() -> new BadInputException("its manifest has no valid 'row_level'"));
      return Model.of(archive.vector("mean"), stages)
          .withRowLevel(level)
          .withRelativeDeviations(manifest.get("std_relative", Boolean.class));
    }
  },

  /**
   * Any model's {@link ModelContents}. A text is a list in the manifest that begins with its name.
   */
  VERSION_2 {
    @Override
    Map<String, Object> fields(Model model) {
      return Map.of(
          "texts",
          model.contents().texts().entrySet().stream()
              .map(
                  text ->
                      Stream.concat(Stream.of(text.getKey()), text.getValue().stream()).toList())
              .toList());
    }

    @Override
    void write(Model model, NpzWriter archive) {
      model.contents().arrays().forEach(archive::matrix);
    }

    @Override
    Model read(NpzArchive archive, Manifest manifest, Supplier<Plugins> plugins) {
      Map<String, Matrix> arrays = new HashMap<>();
      for (String name : archive.names()) {
        if (!name.equals(Manifest.ARRAY) && !name.equals(ModelFile.SEAL)) {
          arrays.put(name, archive.matrix(name));
        }
      }
      Map<String, List<String>> texts = new HashMap<>();
      for (List<?> text : manifest.list("texts", List.class)) {
        List<String> words = text.stream().map(String::valueOf).toList();
        words.stream()
            .findFirst()
            .ifPresent(name -> texts.put(name, words.subList(1, words.size())));
      }
      return Model.of(new ModelContents(arrays, texts), plugins.get());
    }
  };

  /** Returns the oldest layout that can hold a model, which the most programs can read. */
  static ModelLayout of(Model model) {
    return model.stages().isEmpty() ? VERSION_2 : VERSION_1;
  }

  static ModelLayout ofVersion(int version) {
    return Stream.of(values()).filter(one -> one.version() == version).findFirst().orElseThrow();
  }

  int version() {
    return this == VERSION_1 ? 1 : 2;
  }

  /** Returns what the manifest has to say about the arrays. */
  abstract Map<String, Object> fields(Model model);

  abstract void write(Model model, NpzWriter archive);

  abstract Model read(NpzArchive archive, Manifest manifest, Supplier<Plugins> plugins);
}
