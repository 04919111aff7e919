package org.gfrft.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gfrft.api.BadInputException;
import org.gfrft.io.format.NpzArchive;
import org.gfrft.io.format.NpzWriter;
import org.gfrft.io.output.Json;
import org.gfrft.io.source.Origin;
import org.jspecify.annotations.Nullable;

/** The JSON object in an archive that says what its arrays are. */
final class Manifest {
  /** The name of the archive's array that holds it. */
  static final String ARRAY = "manifest";

  private final Map<String, @Nullable Object> fields;

  private Manifest(String json) {
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        throw new BadInputException("its manifest is not a JSON object");
      }
      fields = object(parser);
    } catch (IOException e) {
      throw new BadInputException("its manifest is not valid JSON", e);
    }
  }

  /** Reads an archive's manifest, and refuses another format or a version beyond the newest. */
  static Manifest read(NpzArchive archive, String format, int newest) {
    if (!archive.names().contains(ARRAY)) {
      throw new BadInputException("it has no manifest");
    }
    Manifest manifest = new Manifest(archive.text(ARRAY));
    String found = manifest.get("format", String.class);
    if (!found.equals(format)) {
      throw new BadInputException(
          "its manifest is of another format, " + Origin.quote(found) + ", not '" + format + "'");
    }
    int version = manifest.version();
    if (version < 1 || version > newest) {
      throw new BadInputException(
          "it has format version "
              + version
              + ", and this gfrft reads "
              + (newest == 1 ? "version 1" : "versions 1 to " + newest)
              + (version > newest ? "; use a newer gfrft" : ""));
    }
    return manifest;
  }

  /** Returns the fields that every manifest begins with. A model's seal depends on their order. */
  static Map<String, Object> opening(String format, int version, String id, Nodes nodes) {
    List<String> all = nodes.allIds();
    Map<String, Object> opening = new LinkedHashMap<>();
    opening.put("format", format);
    opening.put("version", version);
    opening.put("id", id);
    opening.put("nodes", nodes.ids());
    opening.put("nodes_left_out", all.subList(nodes.size(), all.size()));
    opening.put("nodes_named", nodes.isNamed());
    return opening;
  }

  /** Adds a manifest to an archive: the format's own fields, then the provenance. */
  static void write(
      NpzWriter archive, Map<String, Object> own, Map<String, @Nullable Object> provenance) {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    Json.write(
        text,
        json ->
            json.object(
                () -> {
                  own.forEach(json::field);
                  provenance.forEach(json::field);
                }));
    archive.text(ARRAY, text.toString(UTF_8));
  }

  private static Map<String, @Nullable Object> object(JsonParser parser) throws IOException {
    Map<String, @Nullable Object> object = new LinkedHashMap<>();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String name = parser.currentName();
      parser.nextToken();
      object.put(name, value(parser));
    }
    return Collections.unmodifiableMap(object);
  }

  private static List<@Nullable Object> array(JsonParser parser) throws IOException {
    List<@Nullable Object> array = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      array.add(value(parser));
    }
    return Collections.unmodifiableList(array);
  }

  private static @Nullable Object value(JsonParser parser) throws IOException {
    return switch (parser.currentToken()) {
      case START_OBJECT -> object(parser);
      case START_ARRAY -> array(parser);
      case VALUE_STRING -> parser.getText();
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getNumberValue();
      default -> null;
    };
  }

  int version() {
    return get("version", Integer.class);
  }

  /** Returns the nodes that {@link #opening} listed. */
  Nodes nodes() {
    List<String> ids = new ArrayList<>(list("nodes", String.class));
    int inUse = ids.size();
    ids.addAll(list("nodes_left_out", String.class));
    Nodes all = get("nodes_named", Boolean.class) ? Nodes.named(ids) : Nodes.unnamed(ids.size());
    if (!all.allIds().equals(ids)) {
      throw new BadInputException("its manifest has changed since it was written");
    }
    return all.first(inUse);
  }

  /** Returns all fields but the named ones, in their order. */
  Map<String, @Nullable Object> without(Set<String> names) {
    Map<String, @Nullable Object> rest = new LinkedHashMap<>(fields);
    rest.keySet().removeAll(names);
    return rest;
  }

  <T> List<T> list(String name, Class<T> type) {
    if (!(fields.get(name) instanceof List<?> values
        && values.stream().allMatch(type::isInstance))) {
      throw missing(name);
    }
    return values.stream().map(type::cast).toList();
  }

  <T> T get(String name, Class<T> type) {
    Object value = fields.get(name);
    if (value == null || !type.isInstance(value)) {
      throw missing(name);
    }
    return type.cast(value);
  }

  private static BadInputException missing(String name) {
    return new BadInputException("its manifest has no valid '" + name + "'");
  }
}
