package org.gfrft.io.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes JSON as it is produced. A number that JSON lacks, such as −∞ dB, becomes null. */
public final class Json {
  private final JsonGenerator generator;

  private interface Step {
    void run() throws IOException;
  }

  private Json(JsonGenerator generator) {
    this.generator = generator;
  }

  /** Writes one indented document, with a line break after it. */
  public static void write(OutputStream bytes, Consumer<Json> document) {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();
    attempt(
        () -> {
          try (JsonGenerator generator = factory.createGenerator(bytes)) {
            document.accept(new Json(generator.useDefaultPrettyPrinter()));
            generator.writeRaw('\n');
          }
        });
  }

  public void object(Runnable fields) {
    attempt(generator::writeStartObject);
    fields.run();
    attempt(generator::writeEndObject);
  }

  public void array(Runnable elements) {
    attempt(generator::writeStartArray);
    elements.run();
    attempt(generator::writeEndArray);
  }

  /** Starts a field, whose value comes next. */
  public Json name(String name) {
    attempt(() -> generator.writeFieldName(name));
    return this;
  }

  public void field(String name, @Nullable Object value) {
    name(name).value(value);
  }

  /** Writes a map, a list, a number, a truth value or null; anything else as its text. */
  public void value(@Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      object(() -> map.forEach((key, entry) -> field(String.valueOf(key), entry)));
    } else if (value instanceof Iterable<?> list) {
      array(() -> list.forEach(this::value));
    } else if (value == null || (value instanceof Double number && !Double.isFinite(number))) {
      attempt(generator::writeNull);
    } else if (value instanceof Number || value instanceof Boolean) {
      attempt(() -> generator.writeObject(value));
    } else {
      attempt(() -> generator.writeString(value.toString()));
    }
  }

  private static void attempt(Step step) {
    try {
      step.run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
