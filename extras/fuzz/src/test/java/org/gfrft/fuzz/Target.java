package org.gfrft.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.gfrft.api.BadInputException;

/** A parser to fuzz: how its files begin, the names of its fixtures, and how they are read. */
enum Target {
  TABLE("", ".*\\.csv", Use.TABLE, Use.TABLE_OF_NODES),
  FEED("", ".*\\.csv", Use.FEED),
  GRAPH("", "", Use.GRAPH, Use.DISTANCES, Use.COORDINATES, Use.MATRIX),
  MTX("%%MatrixMarket", ".*\\.mtx", Use.GRAPH, Use.MATRIX),
  GML("", ".*\\.gml", Use.GRAPH, Use.DISTANCES),
  GRAPHML("<", ".*\\.graphml", Use.GRAPH, Use.DISTANCES),
  GEOJSON("{", "", Use.GRAPH, Use.COORDINATES),
  NPY("\223NUMPY", ".*\\.npy", Use.GRAPH, Use.COORDINATES, Use.TABLE, Use.MATRIX),
  NPZ("", "formats/.*\\.npz", Use.GRAPH, Use.COORDINATES, Use.TABLE),
  MAT("MATLAB 5.0", ".*\\.mat", Use.GRAPH, Use.COORDINATES, Use.TABLE),
  PICKLE("", ".*\\.pkl", Use.GRAPH, Use.TABLE),
  NETCDF("CDF", ".*\\.nc", Use.COORDINATES, Use.TABLE),
  HDF5("", ".*\\.(h5|nc|mat)\\.gz", Use.GRAPH, Use.COORDINATES, Use.TABLE),
  PARQUET("PAR1", ".*\\.parquet", Use.GRAPH, Use.TABLE),
  XLSX("", ".*\\.xlsx", Use.GRAPH, Use.TABLE),
  MODEL("", "models/.*\\.npz", Use.MODEL),
  FILLER("", "fillers/.*\\.npz", Use.FILLER);

  private final String signature;
  private final String fixtures;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
  private final List<Use> uses;

  Target(String signature, String fixtures, Use... uses) {
    this.signature = signature;
    this.fixtures = fixtures;
    this.uses = List.of(uses);
  }

  static Target named(String name) {
    return valueOf(name.toUpperCase(Locale.ROOT));
  }

  /** Returns whether a file, named with its folder, is a seed of this target. */
  boolean startsFrom(String fixture) {
    return fixture.matches(fixtures);
  }

  /**
   * Reads an input in each way. Whatever is thrown is a finding.
   *
   * @return how many of the ways did not refuse it
   */
  int read(byte[] input, Path folder) throws IOException {
    // Without its signature the input would go to the parser of text, which has its own targets.
    if (!new String(input, ISO_8859_1).startsWith(signature)) {
      return 0;
    }
    // The oldest pickles are known by their name alone.
    Path file = folder.resolve(this == PICKLE ? "input.pkl" : "input");
    Files.write(file, Archives.packed(input));
    int accepted = 0;
    for (Use use : uses) {
      try {
        use.read(file);
        accepted++;
      } catch (BadInputException refusal) {
        // A refusal is the right answer to a bad file.
      }
    }
    return accepted;
  }
}
