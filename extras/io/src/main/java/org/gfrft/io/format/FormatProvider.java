package org.gfrft.io.format;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Function;
import org.gfrft.api.BadInputException;
import org.gfrft.io.shape.Variable;
import org.gfrft.io.source.Source;

/**
 * Reads the formats of a module that may be left out. Each module has a service of its own, so that
 * looking for one loads no other's libraries.
 */
public interface FormatProvider {
  /** Returns what a file holds, which {@link FileFormat} has recognised. */
  List<Variable> read(Source source, TextSettings settings) throws IOException;

  /** Excel workbooks. */
  interface Excel extends FormatProvider {}

  /** HDF5, and NetCDF of any version. */
  interface Hdf5 extends FormatProvider {}

  /** Parquet, which is also written. */
  interface Parquet extends FormatProvider {
    /** Starts a table of labels and then numbers. */
    RowWriter create(OutputStream bytes, List<String> labelHeaders, List<String> names)
        throws IOException;
  }

  /** Takes the rows of a table. */
  interface RowWriter {
    /** Adds a row, in which NaN is a gap. The array is the writer's from then on. */
    void write(List<String> labels, double[] values) throws IOException;

    /** Ends the file. */
    void finish() throws IOException;
  }

  /**
   * Returns the provider of a service.
   *
   * @param format its name for the refusal, which is thrown if the module is not there
   */
  static <T extends FormatProvider> T find(
      Class<T> service, String format, Function<String, BadInputException> refusal) {
    // A thread's own loader, in Spark or Python, may not see these jars.
    Optional<T> provider = ServiceLoader.load(service, service.getClassLoader()).findFirst();
    if (provider.isPresent()) {
      return provider.get();
    }
    String name = service.getSimpleName().toLowerCase(Locale.ROOT);
    throw refusal.apply(
        "%s needs the module org.gfrft.io.%s (the artifact gfrft-io-%s), which is missing"
            .formatted(format, name, name));
  }
}
