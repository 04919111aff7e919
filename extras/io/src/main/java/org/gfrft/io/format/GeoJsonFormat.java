package org.gfrft.io.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gfrft.io.shape.Ids;
import org.gfrft.io.shape.Numerals;
import org.gfrft.io.shape.Row;
import org.gfrft.io.shape.Rows;
import org.gfrft.io.shape.Variable;
import org.gfrft.io.source.Source;

/**
 * GeoJSON (RFC 7946) as a table: a row for each feature, with its properties and its position. The
 * position's columns are there even without a point, so that no property is taken for one.
 */
final class GeoJsonFormat {
  private static final String ID = "id";
  private static final List<String> GLOBE = List.of("longitude", "latitude");
  private static final List<String> PLANE = List.of("x", "y");

  /** The position is two numbers, or twice the reason why there are none. */
  private record Feature(String id, Map<String, String> cells, List<String> position) {
    boolean isBeyondGlobe() {
      return Math.abs(Numerals.PLAIN.parse(position.get(0))) > 180
          || Math.abs(Numerals.PLAIN.parse(position.get(1))) > 90;
    }
  }

  private GeoJsonFormat() {}

  static Variable variable(Source source, TextSettings settings) {
    List<Feature> features = Decoding.of(source.origin(), () -> features(source, settings));
    if (features.isEmpty()) {
      throw source.origin().refusal("this is JSON without GeoJSON's features; " + Formats.KNOWN);
    }
    // Features that are merely counted are named better by a property.
    List<String> ids = features.stream().map(Feature::id).toList();
    if (!ids.contains("") && !Ids.countFrom(0, ids)) {
      features.forEach(feature -> feature.cells().putIfAbsent(ID, feature.id()));
    }
    // Before the RFC, GeoJSON could be in any projection, and such files are still written.
    List<String> axes = features.stream().anyMatch(Feature::isBeyondGlobe) ? PLANE : GLOBE;
    Set<String> names = new LinkedHashSet<>();
    features.forEach(feature -> names.addAll(feature.cells().keySet()));
    // Each of these would be found before the position's own columns.
    names.removeIf(name -> axes.contains(Ids.word(name)) || Ids.word(name).matches("lat(itude)?"));
    List<String> header = Stream.concat(names.stream(), axes.stream()).toList();
    Set<Integer> labels = Set.of(names.size(), names.size() + 1);
    return new Variable.Sheet("", () -> Rows.headed(header, labels, rows(features, names)));
  }

  private static Rows rows(List<Feature> features, Set<String> names) {
    ListIterator<Feature> rest = features.listIterator();
    Row.Builder cells = new Row.Builder("feature", Numerals.PLAIN);
    return () -> {
      if (!rest.hasNext()) {
        return Optional.empty();
      }
      Feature feature = rest.next();
      names.forEach(name -> cells.add(feature.cells().getOrDefault(name, "")));
      feature.position().forEach(cells::add);
      return Optional.of(cells.build(rest.previousIndex()));
    };
  }

  private static List<Feature> features(Source source, TextSettings settings) throws IOException {
    List<Feature> features = new ArrayList<>();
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
          features.add(feature(JsonValues.read(json)));
        }
      }
    }
    return features;
  }

  private static Feature feature(Object feature) {
    Map<String, String> cells = new LinkedHashMap<>();
    if (JsonValues.at(feature, "properties") instanceof Map<?, ?> properties) {
      properties.forEach((name, value) -> cells.put(name.toString(), value.toString()));
    }
    String id = JsonValues.at(feature, ID).toString();
    List<String> position = position(JsonValues.at(feature, "geometry"));
    // A polygon or a line has no position, unless its properties give one by name.
    List<String> named =
        Stream.of("lon|lng|long|longitude", "lat|latitude")
            .flatMap(
                axis ->
                    cells.keySet().stream().filter(name -> Ids.word(name).matches(axis)).limit(1))
            .map(cells::get)
            .toList();
    boolean isPoint = !Double.isNaN(Numerals.PLAIN.parse(position.get(0)));
    return new Feature(id, cells, isPoint || named.size() < 2 ? position : named);
  }

  private static List<String> position(Object geometry) {
    String type = JsonValues.at(geometry, "type").toString();
    List<?> point = JsonValues.items(JsonValues.at(geometry, "coordinates"));
    // Tables that allow several points are exported as MultiPoint, even where each row has one.
    if (type.equals("MultiPoint") && point.size() == 1) {
      point = JsonValues.items(point.get(0));
    } else if (!type.equals("Point")) {
      return Collections.nCopies(
          2, (type.isEmpty() ? "no geometry" : type) + " instead of a Point");
    }
    return point.size() < 2
        ? Collections.nCopies(2, "an empty Point")
        : List.of(point.get(0).toString(), point.get(1).toString());
  }
}
