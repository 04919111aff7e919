package org.gfrft.io.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A folder whose files are the parts of one Parquet table, as Spark, Dask and Hive write it. */
final class PartFolder {
  private static final String NOT_PARTS =
      "this is a folder, and neither a file nor only the parts of a Parquet table";

  private PartFolder() {}

  /** Returns the parts. Marks and checksums, whose names begin with _ or a dot, are none. */
  static List<Path> parts(Path folder, Origin origin) throws IOException {
    for (Path around = folder.toRealPath(); around != null; around = around.getParent()) {
      String kind =
          Files.isDirectory(around.resolve("_delta_log"))
              ? "a Delta"
              : Files.isDirectory(around.resolve(".hoodie"))
                  ? "a Hudi"
                  : isIceberg(around) ? "an Iceberg" : "";
      if (!kind.isEmpty()) {
        throw origin.refusal(
            "this folder belongs to "
                + kind
                + " table, whose files also hold replaced and deleted rows; export it as plain Parquet");
      }
    }
    try (Stream<Path> listed = Files.list(folder)) {
      List<Path> parts =
          listed.filter(part -> !part.getFileName().toString().matches("[_.].*")).sorted().toList();
      for (Path part : parts) {
        if (!Files.isRegularFile(part) || !isParquet(part)) {
          throw origin.refusal(
              NOT_PARTS + ": it holds " + Origin.quote(part.getFileName().toString()));
        }
      }
      if (parts.isEmpty()) {
        throw origin.refusal(NOT_PARTS);
      }
      return parts;
    }
  }

  private static boolean isIceberg(Path folder) throws IOException {
    Path log = folder.resolve("metadata");
    if (!Files.isDirectory(log) || !Files.isReadable(log)) {
      return false;
    }
    try (DirectoryStream<Path> versions = Files.newDirectoryStream(log, "*.metadata.json*")) {
      return versions.iterator().hasNext();
    }
  }

  private static boolean isParquet(Path file) throws IOException {
    try (InputStream bytes = Files.newInputStream(file)) {
      return new String(bytes.readNBytes(4), ISO_8859_1).equals("PAR1");
    }
  }
}
