package org.gfrft.app.model;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gfrft.api.BadInputException;

/** The fields of a manifest that decoding needs: texts, truth values, numbers and lists of them. */
final class Manifest {
  private final Map<String, List<Object>> fields = new HashMap<>();

  Manifest(String json) {
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        throw new BadInputException("its manifest is not a JSON object");
      }
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        List<Object> values = new ArrayList<>();
        fields.put(parser.currentName(), values);
        if (parser.nextToken() == JsonToken.START_ARRAY) {
          while (parser.nextToken() != JsonToken.END_ARRAY) {
            values.add(scalar(parser));
          }
        } else {
          values.add(scalar(parser));
        }
      }
    } catch (IOException e) {
      throw new BadInputException("its manifest is not valid JSON", e);
    }
  }

  /** Anything else is a record for people, and stands here as its first token. */
  private static Object scalar(JsonParser parser) throws IOException {
    JsonToken token = parser.currentToken();
    parser.skipChildren();
    return switch (token) {
      case VALUE_STRING -> parser.getText();
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      case VALUE_NUMBER_INT -> parser.getIntValue();
      default -> token;
    };
  }

  <T> List<T> list(String name, Class<T> type) {
    List<Object> values = fields.get(name);
    if (values == null || !values.stream().allMatch(type::isInstance)) {
      throw missing(name);
    }
    return values.stream().map(type::cast).toList();
  }

  <T> T get(String name, Class<T> type) {
    List<T> values = list(name, type);
    if (values.size() != 1) {
      throw missing(name);
    }
    return values.get(0);
  }

  private static BadInputException missing(String name) {
    return new BadInputException("its manifest has no valid '" + name + "'");
  }
}
