package org.gfrft.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.function.UnaryOperator;
import org.gfrft.api.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A program that has left out a format's module. */
class MissingModulesTest {
  /** Writes out.parquet, or reads any other file as a graph, and tells how that went. */
  public static final class Program implements UnaryOperator<String> {
    @Override
    public String apply(String file) {
      try (DataReader reader = DataReader.settings().open()) {
        if (file.endsWith("out.parquet")) {
          TableWriter.write(
              Path.of(file),
              Columns.of(List.of(), List.of("a", "b", "c", "d")),
              List.of(),
              Reading.ADJACENCY);
          return "written";
        }
        return reader.graph(file).read().graph().size() + " nodes";
      } catch (BadInputException refusal) {
        return refusal.getMessage();
      }
    }
  }

  /** Runs the program on this class path, less the module's service. */
  @SuppressWarnings("unchecked")
  private static String without(String service, String file) throws Exception {
    List<URL> entries = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      entries.add(Path.of(entry).toUri().toURL());
    }
    try (URLClassLoader loader =
        new URLClassLoader(entries.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()) {
          @Override
          public Enumeration<URL> findResources(String name) throws IOException {
            return name.endsWith(service)
                ? Collections.emptyEnumeration()
                : super.findResources(name);
          }
        }) {
      Object program = loader.loadClass(Program.class.getName()).getConstructor().newInstance();
      return ((UnaryOperator<String>) program).apply(file);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Parquet, graph-list.parquet, Parquet, parquet",
    "Excel, graph-labelled.xlsx, .xlsx, excel",
    "Hdf5, both-7.3.mat.gz, HDF5, hdf5",
    "Hdf5, moment.nc, NetCDF, hdf5"
  })
  void itsFormatIsRefusedByName(String service, String name, String format, String module)
      throws Exception {
    assertThat(without(service, Fixtures.file(name)))
        .startsWith(
            Fixtures.file(name) + ": " + format + " needs the module org.gfrft.io." + module)
        .contains("gfrft-io-" + module);
  }

  @Test
  void theOtherFormatsAreRead() throws Exception {
    assertThat(without("Parquet", Fixtures.file("graph-labelled.xlsx"))).isEqualTo("4 nodes");
  }

  @Test
  void parquetIsNotWrittenAndLeavesNoFile(@TempDir Path folder) throws Exception {
    assertThat(without("Parquet", folder.resolve("out.parquet").toString()))
        .contains("cannot write", "out.parquet", "Parquet needs the module org.gfrft.io.parquet");
    assertThat(folder).isEmptyDirectory();
  }
}
