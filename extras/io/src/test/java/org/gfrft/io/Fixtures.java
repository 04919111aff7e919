package org.gfrft.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** The small files that other tools wrote; make.py beside them says how. */
final class Fixtures {
  private static final Path FOLDER = Path.of("src/test/resources/formats");

  private Fixtures() {}

  static String file(String name) {
    return FOLDER + "/" + name;
  }

  static List<String> startingWith(String... prefixes) {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> Arrays.stream(prefixes).anyMatch(name::startsWith))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a fixture's bytes, unpacked. */
  static byte[] bytes(String name) throws IOException {
    try (InputStream raw = Files.newInputStream(FOLDER.resolve(name))) {
      return (name.endsWith(".gz") ? new GZIPInputStream(raw) : raw).readAllBytes();
    }
  }
}
