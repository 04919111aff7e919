package org.gfrft.io.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gfrft.io.shape.Ids;
import org.gfrft.io.shape.Variable;
import org.gfrft.io.source.Source;

/** GeoJSON (RFC 7946) as a table: a row for each feature, with its properties and its point. */
final class GeoJsonFormat {
  private static final String ID = "id";

  private GeoJsonFormat() {}

  static Variable variable(Source source, TextSettings settings) {
    List<String> ids = new ArrayList<>();
    List<Map<String, String>> features =
        Decoding.of(source.origin(), () -> features(source, settings, ids));
    if (features.isEmpty()) {
      throw source.origin().refusal("this is JSON without GeoJSON's features; " + Formats.KNOWN);
    }
    // Features that are merely counted are named better by a property.
    if (!ids.contains("") && !Ids.countFrom(0, ids)) {
      for (int i = 0; i < ids.size(); i++) {
        features.get(i).putIfAbsent(ID, ids.get(i));
      }
    }
    Set<String> names = new LinkedHashSet<>();
    features.forEach(feature -> names.addAll(feature.keySet()));
    return StoredColumns.sheet(
        "",
        List.copyOf(names),
        () -> IntStream.range(0, features.size()),
        names.stream()
            .<IntFunction<String>>map(name -> row -> features.get(row).getOrDefault(name, ""))
            .toList());
  }

  private static List<Map<String, String>> features(
      Source source, TextSettings settings, List<String> ids) throws IOException {
    List<Map<String, String>> features = new ArrayList<>();
    try (JsonParser json =
        settings.encoding().peek().isEmpty()
            ? new JsonFactory().createParser(source.stream())
            : new JsonFactory().createParser(TextDecoder.open(source, settings.encoding()))) {
      json.nextToken();
      for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
        if (json.nextToken() != JsonToken.START_ARRAY || !name.equals("features")) {
          json.skipChildren();
          continue;
        }
        while (json.nextToken() != JsonToken.END_ARRAY) {
          Object feature = JsonValues.read(json);
          ids.add(JsonValues.at(feature, ID).toString());
          features.add(cells(feature));
        }
      }
    }
    return features;
  }

  private static Map<String, String> cells(Object feature) {
    Map<String, String> cells = new LinkedHashMap<>();
    if (JsonValues.at(feature, "properties") instanceof Map<?, ?> properties) {
      properties.forEach((name, value) -> cells.put(name.toString(), value.toString()));
    }
    String type = JsonValues.at(feature, "geometry", "type").toString();
    Object point = JsonValues.at(feature, "geometry", "coordinates");
    cells.put("geometry", type.equals("Point") ? point.toString() : type);
    return cells;
  }
}
