package org.gfrft.io.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.gfrft.io.shape.Variable;
import org.gfrft.io.source.MemoryGuard;
import org.gfrft.io.source.Origin;
import org.gfrft.io.source.Source;

/** NumPy's .npy: one array, read as it is needed. */
final class NpyFormat {
  private NpyFormat() {}

  static List<Variable> variables(Source source) throws IOException {
    NpyHeader header = NpyHeader.read(source.stream(), source.origin());
    return variables("", header, source::stream, source.origin());
  }

  /** Returns the strings of an array, or none if it holds something else. */
  static List<String> texts(NpyHeader header, InputStream data, Origin origin) throws IOException {
    if (!header.type().matches("[<>|][US][1-9]\\d{0,7}")) {
      return List.of();
    }
    boolean wide = header.type().charAt(1) == 'U';
    int size = Integer.parseInt(header.type().substring(2)) * (wide ? 4 : 1);
    Charset charset =
        wide ? Charset.forName(header.type().startsWith(">") ? "UTF-32BE" : "UTF-32LE") : UTF_8;
    List<String> texts = new ArrayList<>();
    for (int left = header.count(origin); left > 0; left--) {
      texts.add(new String(NpyHeader.exactly(data, size), charset).replace("\0", ""));
    }
    return texts;
  }

  /** Returns the tables of an array whose data begin at the given stream. */
  static List<Variable> variables(
      String name, NpyHeader header, Supplier<InputStream> data, Origin origin) {
    Optional<NumberType> type = NumberType.of(header.type());
    if (type.isEmpty()) {
      return List.of(new Variable.Other(name, NumberType.describe(header.type())));
    }
    Supplier<Tensors.Values> values =
        () -> {
          InputStream bytes = data.get();
          return count -> {
            try {
              return type.get().read(bytes, count);
            } catch (EOFException e) {
              throw origin
                  .variable(name)
                  .refusal(
                      "the file is truncated: it lacks values of the array "
                          + header.shape()
                          + ", which needs "
                          + MemoryGuard.size(Double.BYTES * header.elements())
                          + " of memory");
            } catch (IOException e) {
              throw origin.variable(name).unreadable(e);
            }
          };
        };
    return Tensors.tables(name, header.shape(), header.fortranOrder(), values, origin);
  }
}
