package org.gfrft.core.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.gfrft.api.Response;
import org.gfrft.core.wiring.PluginSpec;

/**
 * Names a model's arrays and texts as docs/model-file.md does. {@link ModelUnpacking} reads them.
 */
public final class ModelPacking {
  private final Map<String, Matrix> arrays = new HashMap<>();
  private final Map<String, List<String>> texts = new HashMap<>();

  private ModelPacking() {}

  /** Returns a model's values under their names. */
  public static <T> T pack(
      RowCodec rows,
      Optional<BlockCodec> blocks,
      BiFunction<Map<String, Matrix>, Map<String, List<String>>, T> contents) {
    ModelPacking packing = new ModelPacking();
    packing.texts.put("row_level", List.of(rows.rowLevel().storedName()));
    packing.texts.put("std", List.of(rows.relativeSpread() ? "relative" : "absolute"));
    packing.put("rows_", rows);
    blocks.ifPresent(packing::put);
    return contents.apply(packing.arrays, packing.texts);
  }

  private void put(BlockCodec codec) {
    arrays.put("time", codec.time().weights());
    arrays.put("time_order", row(codec.timeOrder()));
    for (int t = 0; t < codec.bands().size(); t++) {
      put("band" + t + "_", codec.bands().get(t));
    }
  }

  private void put(String prefix, RowCodec codec) {
    arrays.put(prefix + "mean", codec.mean());
    arrays.put(prefix + "orders", codec.orders());
    codec.spread().ifPresent(spread -> arrays.put(prefix + "std", spread));
    for (int p = 0; p < codec.tileCodecs().size(); p++) {
      TileCodec tileCodec = codec.tileCodecs().get(p);
      String tile = prefix + "tile" + p + "_";
      arrays.put(tile + "nodes", tileCodec.nodes());
      if (tileCodec.decoding() instanceof DecoderInputs inputs) {
        put(tile, inputs);
      } else if (tileCodec.samples() > 0) {
        putEach(tile + "encoder_", tileCodec.encoders());
        putEach(tile + "decoder_", ((TileCodec.Decoders) tileCodec.decoding()).matrices());
      }
    }
  }

  private void putEach(String prefix, List<Matrix> matrices) {
    for (int i = 0; i < matrices.size(); i++) {
      arrays.put(prefix + i, matrices.get(i));
    }
  }

  private void put(String tile, DecoderInputs inputs) {
    put("transform", inputs.method().transform());
    put("prior", inputs.method().prior());
    texts.put("filter", List.of(name(inputs.method().filter())));
    DecoderInputs.Given given = inputs.given();
    putEach(tile + "encoder_", given.encoders());
    texts.put(tile + "ids", given.graph().ids());
    arrays.put(
        tile + "arcs",
        Matrix.ofRows(
            given.graph().arcs().stream()
                .map(arc -> new double[] {arc.source(), arc.target(), arc.weight()})
                .toArray(double[][]::new)));
    given.graph().positions().ifPresent(positions -> arrays.put(tile + "positions", positions));
    given.history().ifPresent(history -> arrays.put(tile + "history", history));
    arrays.put(tile + "orders", given.orders());
    arrays.put(tile + "setting", row(given.signalEnergy(), given.overlap()));
  }

  /** A choice is its name, and then each option's name and text; a matrix is an array. */
  private void put(String kind, PluginSpec choice) {
    List<String> words = new ArrayList<>(List.of(choice.name()));
    choice
        .values()
        .forEach(
            (option, value) -> {
              if (value instanceof Matrix matrix) {
                arrays.put(kind + "_option" + words.size() / 2, matrix);
              }
              words.add(option);
              words.add(
                  value instanceof Response response
                      ? name(response)
                      : Objects.requireNonNull(choice.texts().get(option)));
            });
    texts.put(kind, words);
  }

  private static String name(Response response) {
    try {
      return Response.named(response.toString()).toString();
    } catch (BadInputException e) {
      throw new BadInputException(
          "a model of a non-linear prior can be saved only with built-in responses", e);
    }
  }

  private static Matrix row(double... values) {
    return Matrix.ofRows(values);
  }
}
