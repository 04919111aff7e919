package org.gfrft.io;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.gfrft.core.Fit;
import org.gfrft.core.Model;
import org.gfrft.core.PluginKind;
import org.gfrft.core.Plugins;
import org.gfrft.core.RowLevel;
import org.gfrft.io.Hint.Remedy;
import org.gfrft.io.output.Outputs;
import org.gfrft.io.output.Suffixes;
import org.gfrft.io.source.Origin;
import org.gfrft.io.source.Source;
import org.jspecify.annotations.Nullable;

/**
 * A model with the names that its tables need, as a model file holds it. It needs no graph, and no
 * plugin but that of a non-linear prior. It is immutable, and serves any number of threads.
 *
 * @since 1.1
 */
public final class SavedModel {
  private final String title;
  private final String id;
  private final Model model;
  private final Nodes nodes;
  private final Columns columns;
  private final List<String> sampleColumns;
  private final Map<String, @Nullable Object> provenance;

  SavedModel(
      String title,
      String id,
      Model model,
      Nodes nodes,
      Columns columns,
      List<String> sampleColumns,
      Map<String, @Nullable Object> provenance) {
    this.title = title;
    this.id = id;
    this.model = model;
    this.nodes = nodes;
    this.columns = columns;
    this.sampleColumns = List.copyOf(sampleColumns);
    this.provenance = Collections.unmodifiableMap(new LinkedHashMap<>(provenance));
  }

  /** Returns a fit's model with its history's ids. It writes rows in that table's column order. */
  public static SavedModel of(Fit fit, SignalTable history) {
    return of(fit, history.nodes(), history.columns());
  }

  /** Returns a fit's model with the ids of its graph's nodes. It writes rows in node order. */
  public static SavedModel of(Fit fit, Nodes nodes) {
    return of(fit, nodes, Columns.of(List.of(), nodes.ids()));
  }

  private static SavedModel of(Fit fit, Nodes nodes, Columns columns) {
    Model model = fit.model();
    if (model.mean().length != nodes.size()) {
      throw new BadInputException(
          "a model of " + model.mean().length + " nodes cannot take the names of " + nodes.size());
    }
    String id = Fingerprint.of(model);
    return new SavedModel(
        id,
        id,
        model,
        nodes,
        columns,
        sampleColumns(model, id, nodes, fit.nodes()),
        provenanceOf(fit));
  }

  // Plain readings take their nodes' ids, so that a table straight from those sensors can be
  // reconstructed. All other samples carry the model's id.
  static List<String> sampleColumns(Model model, String id, Nodes nodes, Optional<int[]> read) {
    List<String> names =
        new ArrayList<>(
            read.map(chosen -> IntStream.of(chosen).mapToObj(nodes.ids()::get))
                .orElseGet(
                    () -> IntStream.range(0, model.samples()).mapToObj(k -> "y" + k + "_" + id))
                .toList());
    List<String> extras = new ArrayList<>();
    if (model.rowLevel() == RowLevel.STORED) {
      extras.add("mean");
    }
    if (model.width() > model.samples() + extras.size()) {
      extras.add(model.blocks().rows() > 1 ? "block_row" : "order");
    }
    extras.forEach(extra -> names.add(names.contains(extra) ? extra + "_" + id : extra));
    return names;
  }

  private static Map<String, @Nullable Object> provenanceOf(Fit fit) {
    Map<String, String> plugins = new LinkedHashMap<>();
    for (PluginKind kind :
        List.of(PluginKind.TRANSFORM, PluginKind.SAMPLER, PluginKind.PRIOR, PluginKind.MODE)) {
      plugins.put(kind.toString(), String.valueOf(fit.plugins().get(kind)));
    }
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("plugins", Collections.unmodifiableMap(plugins));
    fields.put("mse_validation_db", fit.validationError().orElse(Double.NaN));
    fields.put("notes", fit.notes());
    return fields;
  }

  /** Reads a model, and refuses a file that is damaged, newer or something else. */
  public static SavedModel load(Path file) {
    try (Source source = Source.of(file, note -> {})) {
      return ModelFile.read(source, Plugins::installed);
    }
  }

  /** Reads a model from the rest of a stream, by way of a temporary file. The stream stays open. */
  public static SavedModel load(InputStream bytes) {
    try (Source source = Source.of("-", new Origin("the stream", note -> {}), bytes)) {
      return ModelFile.read(source, Plugins::installed);
    }
  }

  /** Writes the model file, whole or not at all. The suffix of another format is refused. */
  public void save(Path file) {
    try (Outputs outputs = new Outputs()) {
      save(outputs.open(file, Suffixes.MODEL).stream());
      outputs.commit();
    }
  }

  /** Writes the model file's bytes. The stream stays open. */
  public void save(OutputStream bytes) {
    ModelFile.write(this, bytes);
  }

  /** Returns a short hash of the arrays, which marks the model's samples. */
  public String id() {
    return id;
  }

  /** Returns the model itself, which takes and gives values in node order. */
  public Model model() {
    return model;
  }

  /** Returns the nodes, to which a table of signals is matched. */
  public Nodes nodes() {
    return nodes;
  }

  /** Returns the header of a table of samples, without its labels. */
  public List<String> sampleColumns() {
    return sampleColumns;
  }

  /** Returns the columns of a reconstructed table that has the given labels. */
  public Columns columns(List<String> labelHeaders) {
    return Columns.of(labelHeaders, columns.names(), columns.nodes());
  }

  /** Returns what the file says about how the model was made. Decoding reads none of it. */
  public Map<String, @Nullable Object> provenance() {
    return provenance;
  }

  /**
   * Returns this model with more provenance, which replaces fields of the same name: texts,
   * numbers, truth values, and lists and maps of them.
   */
  public SavedModel withProvenance(Map<String, @Nullable Object> fields) {
    for (String name : fields.keySet()) {
      if (ModelFile.FIELDS.contains(name)) {
        throw new BadInputException("the model file has a field '" + name + "' of its own");
      }
    }
    Map<String, @Nullable Object> more = new LinkedHashMap<>(provenance);
    more.putAll(fields);
    return new SavedModel(title, id, model, nodes, columns, sampleColumns, more);
  }

  /**
   * Returns whether {@link #sample} can take a table with gaps, as it can if it only picks some
   * nodes' readings.
   */
  public Gaps gaps() {
    return isPlainReadings() ? Gaps.ALLOWED : Gaps.REFUSED;
  }

  private boolean isPlainReadings() {
    return model.width() == model.samples() && Set.copyOf(nodes.ids()).containsAll(sampleColumns);
  }

  /**
   * Returns a stream's signals in batches for {@link #sample} that cut no block in two. They can be
   * gone through once.
   */
  public Iterable<SignalTable> batchesOfSignals(SignalStream signals) {
    return Batches.ofSignals(signals, model);
  }

  /**
   * Returns a stream's samples in batches for {@link #reconstruct} that cut no block in two. They
   * can be gone through once.
   */
  public Iterable<SignalTable> batchesOfSamples(SignalStream samples) {
    return Batches.ofSamples(samples, model);
  }

  /** Returns the samples of a table that was matched to {@link #nodes}. */
  public Matrix sample(SignalTable signals) {
    if (model.blocks().rows() > 1) {
      return model.sample(signals.values(), signals.timesOrRows());
    }
    return isPlainReadings() ? readings(signals) : model.sample(signals.values());
  }

  /** The nodes that the model does not read may have gaps, or no column at all. */
  private Matrix readings(SignalTable signals) {
    Map<String, Integer> places = new HashMap<>();
    nodes.ids().forEach(name -> places.put(name, places.size()));
    Matrix readings =
        signals
            .values()
            .selectColumns(
                sampleColumns.stream()
                    .mapToInt(name -> Objects.requireNonNull(places.get(name)))
                    .toArray());
    for (int row = 0; row < readings.rows(); row++) {
      for (int k = 0; k < readings.columns(); k++) {
        if (Double.isNaN(readings.get(row, k))) {
          throw origin(signals)
              .refusal(
                  "node '"
                      + sampleColumns.get(k)
                      + "', which the model reads, has no reading in row "
                      + signals.rowNumbers().get(row),
                  Hint.of("{} estimates gaps", Remedy.FILL));
        }
      }
    }
    return readings;
  }

  /** Returns the signals, in node order, of a table from {@link DataReader#samples}. */
  public Matrix reconstruct(SignalTable samples) {
    try {
      return model.reconstruct(samples.values());
    } catch (BadInputException e) {
      throw origin(samples)
          .refusal(e.getMessage() + ", in the rows from " + samples.rowNumbers().get(0));
    }
  }

  private static Origin origin(SignalTable table) {
    return new Origin(table.name(), note -> {});
  }

  /** Returns the id, after the file's name if the model was read from one. */
  @Override
  public String toString() {
    return title;
  }
}
