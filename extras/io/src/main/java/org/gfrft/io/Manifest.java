package org.gfrft.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gfrft.api.BadInputException;
import org.jspecify.annotations.Nullable;

/** The JSON object in an archive that says what its arrays are. */
final class Manifest {
  private final Map<String, @Nullable Object> fields;

  Manifest(String json) {
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        throw new BadInputException("its manifest is not a JSON object");
      }
      fields = object(parser);
    } catch (IOException e) {
      throw new BadInputException("its manifest is not valid JSON", e);
    }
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
