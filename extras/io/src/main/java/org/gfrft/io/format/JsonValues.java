package org.gfrft.io.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** JSON as maps and lists of text: a number keeps its spelling, and null is the empty text. */
public final class JsonValues {
  private JsonValues() {}

  public static Object parse(String json) throws IOException {
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      parser.nextToken();
      return read(parser);
    }
  }

  /** Reads the value at whose first token the parser stands. */
  static Object read(JsonParser parser) throws IOException {
    if (parser.hasToken(JsonToken.START_OBJECT)) {
      Map<String, Object> members = new LinkedHashMap<>();
      for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
        parser.nextToken();
        members.put(name, read(parser));
      }
      return members;
    }
    if (parser.hasToken(JsonToken.START_ARRAY)) {
      List<Object> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(read(parser));
      }
      return items;
    }
    return parser.getValueAsString("");
  }

  /** Returns what a path of members leads to, or the empty text. */
  public static Object at(@Nullable Object value, String... path) {
    for (String name : path) {
      value = value instanceof Map<?, ?> members ? members.get(name) : null;
    }
    return value == null ? "" : value;
  }

  /** Returns the items of a list; anything else has none. */
  public static List<?> items(Object value) {
    return value instanceof List<?> list ? list : List.of();
  }
}
