package org.gfrft.core.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.api.Response;
import org.gfrft.api.spi.Plugin;
import org.gfrft.api.spi.Prior;
import org.gfrft.api.spi.Transform;
import org.gfrft.core.input.Inputs;
import org.gfrft.core.part.TimeTransform;
import org.gfrft.core.wiring.Catalog;
import org.gfrft.core.wiring.PluginSpec;

/** Reads what {@link ModelPacking} wrote, and checks that it fits together. */
public record ModelUnpacking(
    Map<String, Matrix> arrays, Map<String, List<String>> texts, Catalog plugins) {
  /** Stands for any number of rows or columns. */
  private static final int ANY = -1;

  /** Returns the model of rows that stand alone. */
  public RowCodec rows() {
    return codec("rows_", ANY);
  }

  /** Returns the model of blocks, if there is one. */
  public Optional<BlockCodec> blocks(RowCodec rows) {
    return optional("time").map(time -> blocks(time.rows(), rows));
  }

  private BlockCodec blocks(int size, RowCodec rows) {
    List<RowCodec> bands =
        IntStream.range(0, size).mapToObj(t -> codec("band" + t + "_", rows.size())).toList();
    if (size < 2
        || bands.stream().mapToInt(RowCodec::samples).sum() != size * rows.samples()
        || rows.stages() > 1
        || bands.stream().anyMatch(band -> band.stages() > 1)) {
      throw invalid("time");
    }
    return new BlockCodec(
        new TimeTransform(array("time", size, size)),
        array("time_order", 1, 1).get(0, 0),
        bands,
        rows);
  }

  private RowCodec codec(String prefix, int nodes) {
    Matrix mean = array(prefix + "mean", 1, nodes);
    Matrix orders = array(prefix + "orders", 1, ANY);
    List<TileCodec> tileCodecs = new ArrayList<>();
    while (optional(prefix + "tile" + tileCodecs.size() + "_nodes").isPresent()) {
      tileCodecs.add(tileCodec(prefix + "tile" + tileCodecs.size() + "_", orders.columns()));
    }
    int[] covered =
        tileCodecs.stream()
            .flatMapToInt(tileCodec -> Arrays.stream(tileCodec.places()))
            .sorted()
            .toArray();
    if (!Arrays.equals(covered, IntStream.range(0, mean.columns()).toArray())) {
      throw invalid(prefix + "tile0_nodes");
    }
    RowOffset level =
        Stream.of(RowOffset.values())
            .filter(one -> texts("row_level").equals(List.of(one.storedName())))
            .findFirst()
            .orElseThrow(() -> invalid("row_level"));
    return new RowCodec(
        mean,
        orders,
        tileCodecs,
        optional(prefix + "std")
            .map(present -> array(prefix + "std", orders.columns(), mean.columns())),
        texts("std").equals(List.of("relative")),
        level);
  }

  private TileCodec tileCodec(String tile, int stages) {
    Matrix nodes = array(tile + "nodes", 1, ANY);
    int size = nodes.columns();
    int samples = optional(tile + "encoder_0").map(Matrix::rows).orElse(0);
    if (optional(tile + "arcs").isEmpty()) {
      return new TileCodec(
          nodes,
          each(tile + "encoder_", stages, samples, size),
          new TileCodec.Decoders(each(tile + "decoder_", stages, size, samples)));
    }
    List<Matrix> encoders = each(tile + "encoder_", stages + 1, samples, size);
    Matrix setting = array(tile + "setting", 1, 2);
    DecoderInputs.Given given =
        new DecoderInputs.Given(
            graph(tile, size),
            optional(tile + "history").map(rows -> Inputs.withGaps(tile + "history", rows, size)),
            (int) setting.get(0, 1),
            setting.get(0, 0),
            array(tile + "orders", 1, stages),
            encoders);
    DecoderInputs.Method method =
        new DecoderInputs.Method(
            plugins,
            choice("transform", Transform.class),
            choice("prior", Prior.class),
            Response.named(texts("filter").get(0)));
    return new TileCodec(nodes, encoders.subList(0, stages), new DecoderInputs(method, given));
  }

  private Graph graph(String tile, int size) {
    Matrix arcs = array(tile + "arcs", ANY, 3);
    Graph graph =
        Graph.directed(
                size,
                IntStream.range(0, arcs.rows())
                    .mapToObj(
                        i ->
                            new Graph.Edge(
                                (int) arcs.get(i, 0), (int) arcs.get(i, 1), arcs.get(i, 2)))
                    .toList())
            .withIds(texts(tile + "ids"));
    return optional(tile + "positions").map(graph::withPositions).orElse(graph);
  }

  private PluginSpec choice(String name, Class<? extends Plugin> kind) {
    List<String> words = texts(name);
    PluginSpec choice = PluginSpec.named(words.get(0));
    if (!plugins.names(kind).contains(words.get(0))) {
      throw new BadInputException(
          "it needs the " + name + " plugin '" + words.get(0) + "', which is not installed");
    }
    for (int i = 1; i + 1 < words.size(); i += 2) {
      choice = choice.with(words.get(i), words.get(i + 1));
      Optional<Matrix> matrix = optional(name + "_option" + i / 2);
      choice = matrix.isPresent() ? choice.with(words.get(i), matrix.get()) : choice;
    }
    return choice;
  }

  /** A tile with no samples has no arrays for its empty operators. */
  private List<Matrix> each(String prefix, int count, int rows, int columns) {
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                rows == 0 || columns == 0
                    ? Matrix.wrap(rows, columns, new double[0])
                    : array(prefix + i, rows, columns))
        .toList();
  }

  private Optional<Matrix> optional(String name) {
    return Optional.ofNullable(arrays.get(name));
  }

  private Matrix array(String name, int rows, int columns) {
    return optional(name)
        .filter(
            array -> fits(array.rows(), rows) && fits(array.columns(), columns) && array.isFinite())
        .orElseThrow(() -> invalid(name));
  }

  private static boolean fits(int length, int wanted) {
    return wanted == ANY ? length > 0 : length == wanted;
  }

  private List<String> texts(String name) {
    return Optional.ofNullable(texts.get(name))
        .filter(words -> !words.isEmpty())
        .orElseThrow(() -> invalid(name));
  }

  private static BadInputException invalid(String name) {
    return new BadInputException("it has no valid '" + name + "'");
  }
}
