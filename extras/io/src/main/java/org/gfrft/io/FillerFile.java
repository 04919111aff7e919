package org.gfrft.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.gfrft.core.Plugins;
import org.gfrft.core.StoredFiller;
import org.gfrft.core.StoredFiller.Contents;
import org.gfrft.io.format.NpzArchive;
import org.gfrft.io.format.NpzWriter;
import org.gfrft.io.output.Json;
import org.gfrft.io.source.Source;

/** The .npz file of docs/filler-file.md. Every version ever released has to stay readable. */
final class FillerFile {
  private static final String MANIFEST = "manifest";
  private static final String FORMAT = "gfrft-filler";
  private static final int VERSION = 1;

  /** The manifest's fields that filling reads. All others are provenance. */
  static final Set<String> FIELDS =
      Set.of(
          "format", "version", "id", "nodes", "nodes_left_out", "nodes_named", "fillers", "arrays");

  private FillerFile() {}

  static void write(SavedFiller saved, OutputStream bytes) {
    Contents contents = saved.filler().contents();
    Nodes nodes = saved.nodes();
    ByteArrayOutputStream manifest = new ByteArrayOutputStream();
    Json.write(
        manifest,
        json ->
            json.object(
                () -> {
                  json.field("format", FORMAT);
                  json.field("version", VERSION);
                  json.field("id", id(contents, nodes));
                  json.field("nodes", nodes.ids());
                  json.field(
                      "nodes_left_out",
                      nodes.allIds().subList(nodes.size(), nodes.allIds().size()));
                  json.field("nodes_named", nodes.isNamed());
                  json.field("fillers", contents.fillers());
                  json.field("arrays", List.copyOf(contents.arrays().keySet()));
                  saved.provenance().forEach(json::field);
                }));
    NpzWriter archive = new NpzWriter(bytes);
    archive.text(MANIFEST, manifest.toString(UTF_8));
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
      Manifest manifest = manifest(archive);
      List<String> ids = manifest.list("nodes", String.class);
      List<String> all =
          Stream.concat(ids.stream(), manifest.list("nodes_left_out", String.class).stream())
              .toList();
      Nodes nodes =
          (manifest.get("nodes_named", Boolean.class)
                  ? Nodes.named(all)
                  : Nodes.unnamed(all.size()))
              .first(ids.size());
      Map<String, Matrix> arrays = new HashMap<>();
      manifest.list("arrays", String.class).forEach(name -> arrays.put(name, archive.matrix(name)));
      Contents contents = new Contents(nodes.ids(), manifest.list("fillers", String.class), arrays);
      if (!manifest.get("id", String.class).equals(id(contents, nodes))) {
        throw new BadInputException("it has changed since it was written");
      }
      return new SavedFiller(StoredFiller.of(contents, plugins), nodes, manifest.without(FIELDS));
    } catch (BadInputException e) {
      Note note = BadFileException.noteOf(e);
      throw new BadFileException(
          new Note(
              source.origin().name() + ": cannot be used as a stored filler: " + note.text(),
              note.hint()),
          e);
    }
  }

  private static Manifest manifest(NpzArchive archive) {
    if (!archive.names().contains(MANIFEST)) {
      throw new BadInputException("it has no manifest");
    }
    Manifest manifest = new Manifest(archive.text(MANIFEST));
    String format = manifest.get("format", String.class);
    if (!format.equals(FORMAT)) {
      throw new BadInputException("its format is '" + format + "', not '" + FORMAT + "'");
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
    return manifest;
  }
}
