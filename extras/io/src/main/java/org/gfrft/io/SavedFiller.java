package org.gfrft.io;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.gfrft.api.BadInputException;
import org.gfrft.core.Plugins;
import org.gfrft.core.StoredFiller;
import org.gfrft.io.output.Outputs;
import org.gfrft.io.output.Suffixes;
import org.gfrft.io.source.Origin;
import org.gfrft.io.source.Source;
import org.jspecify.annotations.Nullable;

/**
 * A stored filler with the nodes that its tables are matched to, as a file holds it. It needs no
 * graph, but the plugins of the fillers in it. It is immutable, and serves any number of threads.
 *
 * @since 1.1
 */
public final class SavedFiller {
  private final StoredFiller filler;
  private final Nodes nodes;
  private final Map<String, @Nullable Object> provenance;

  SavedFiller(StoredFiller filler, Nodes nodes, Map<String, @Nullable Object> provenance) {
    this.filler = filler;
    this.nodes = nodes;
    this.provenance = Collections.unmodifiableMap(new LinkedHashMap<>(provenance));
  }

  /** Returns a filler whose tables are matched to its own ids. */
  public static SavedFiller of(StoredFiller filler) {
    return of(filler, Nodes.named(filler.ids()));
  }

  /** Returns a filler whose tables are matched to the nodes of the table that it learned from. */
  public static SavedFiller of(StoredFiller filler, Nodes nodes) {
    if (nodes.size() != filler.ids().size()) {
      throw new BadInputException(
          "a filler of "
              + filler.ids().size()
              + " sensors cannot take the names of "
              + nodes.size());
    }
    return new SavedFiller(filler, nodes, Map.of("notes", filler.notes()));
  }

  /** Reads a filler, and refuses a file that is damaged, newer or something else. */
  public static SavedFiller load(Path file) {
    try (Source source = Source.of(file, note -> {})) {
      return FillerFile.read(source, Plugins.installed());
    }
  }

  /**
   * Reads a filler from the rest of a stream, by way of a temporary file. The stream stays open.
   */
  public static SavedFiller load(InputStream bytes) {
    try (Source source = Source.of("-", new Origin("the stream", note -> {}), bytes)) {
      return FillerFile.read(source, Plugins.installed());
    }
  }

  /** Writes the file, whole or not at all. The suffix of another format is refused. */
  public void save(Path file) {
    try (Outputs outputs = new Outputs()) {
      save(outputs.open(file, Suffixes.MODEL).stream());
      outputs.commit();
    }
  }

  /** Writes the file's bytes. The stream stays open. */
  public void save(OutputStream bytes) {
    FillerFile.write(this, bytes);
  }

  /** Returns a short hash of all that bears on its estimates. */
  public String id() {
    return FillerFile.id(filler.contents(), nodes);
  }

  /** Returns the filler itself, which takes and gives values in node order. */
  public StoredFiller filler() {
    return filler;
  }

  /** Returns the nodes, to which a table is matched. */
  public Nodes nodes() {
    return nodes;
  }

  /** Returns what the file says about how the filler was made. Filling reads none of it. */
  public Map<String, @Nullable Object> provenance() {
    return provenance;
  }

  /** Returns this filler with more provenance, as {@link SavedModel#withProvenance} takes it. */
  public SavedFiller withProvenance(Map<String, @Nullable Object> fields) {
    for (String name : fields.keySet()) {
      if (FillerFile.FIELDS.contains(name)) {
        throw new BadInputException("the filler's file has a field '" + name + "' of its own");
      }
    }
    Map<String, @Nullable Object> more = new LinkedHashMap<>(provenance);
    more.putAll(fields);
    return new SavedFiller(filler, nodes, more);
  }
}
