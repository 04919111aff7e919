package org.gfrft.app.io.format;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.gfrft.app.io.shape.Variable;
import org.gfrft.app.io.source.Origin;
import org.gfrft.app.io.source.Source;

/** NumPy's .npy: one array, read as it is needed. */
final class NpyFormat {
  private NpyFormat() {}

  static List<Variable> variables(Source source) throws IOException {
    NpyHeader header = NpyHeader.read(source.stream(), source.origin());
    return variables("", header, source::stream, source.origin());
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
            } catch (IOException e) {
              throw origin.variable(name).unreadable(e);
            }
          };
        };
    return Tensors.tables(name, header.shape(), header.fortranOrder(), values, origin);
  }
}
