package org.gfrft.io.format;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Formats that are not read, known by their first bytes so that a refusal can name them. */
final class ForeignFormats {
  private static final String UNPACK = "; unpack it, or use gzip";
  private static final String OTHERS = "; " + Formats.KNOWN;
  // A text's first line may follow a byte-order mark, blanks and comments.
  private static final String TEXT = "(?i)(?:\357\273\277)?(?:\\s|(?:%|#|//)[^\n]*+\n)*+";

  /**
   * A format's signature.
   *
   * @param mark occurs in every such file; it spares all others the pattern's compilation
   * @param start what the file begins with; empty if that is the mark
   */
  private record Foreign(String mark, String start, String name) {
    Foreign(String mark, String name) {
      this(mark, "", name);
    }

    boolean matches(String head) {
      return start.isEmpty()
          ? head.startsWith(mark)
          : head.contains(mark) && Pattern.compile(start, Pattern.DOTALL).matcher(head).lookingAt();
    }
  }

  private static final List<Foreign> ALL =
      List.of(
          new Foreign(
              "\320\317\021\340", "an .xls or password-protected workbook; save it as .xlsx"),
          new Foreign("\0", "ARROW1\0|FEA1\0", "an Arrow or Feather file; save it as Parquet"),
          new Foreign("\0", "PARE", "an encrypted Parquet file"),
          new Foreign("\0", "ORC", "an ORC file; save it as Parquet"),
          new Foreign("Obj\1", "an Avro file; save it as Parquet"),
          new Foreign("SQLite format 3\0", "an SQLite database or a GeoPackage" + OTHERS),
          new Foreign("\0", ".{8}DUCK", "a DuckDB database; save a table as Parquet"),
          new Foreign("\0\0\047\n", "a shapefile; save it as GeoJSON"),
          new Foreign("\0", "GRIB|BUFR", "a GRIB or BUFR file; convert it to NetCDF"),
          new Foreign("\016\003\023\001", "an HDF4 file; convert it to HDF5"),
          new Foreign("\0", "II[*+]\0|MM\0[*+]", "a TIFF image" + OTHERS),
          new Foreign("\0", "\211PNG|\377\330\377|GIF8", "an image" + OTHERS),
          new Foreign("%PDF-", "a PDF document" + OTHERS),
          new Foreign("\0", "(RDX[23]\n)?X\n\0", "an R data file; save it with write.csv"),
          new Foreign("<stata_dta>", "a Stata file" + OTHERS),
          new Foreign("$FL2@", "an SPSS file" + OTHERS),
          new Foreign("\0".repeat(12) + "\302\352\201\140", "a SAS file" + OTHERS),
          new Foreign("\0", ".{6}OSMHeader", "OpenStreetMap's PBF; save the roads as GraphML"),
          new Foreign(
              "\0",
              "[\0-\064]\0\0\0.{8}[\0\1]\0\0\0[\2-\100]\0\0\0[a-zA-Z]",
              "a MAT-file of version 4; save it with -v7"),
          new Foreign("\3757zXZ", "packed with xz" + UNPACK),
          new Foreign("(\265/\375", "packed with zstd" + UNPACK),
          new Foreign("BZh", "BZh[1-9]1AY", "packed with bzip2" + UNPACK),
          new Foreign("\004\"M\030", "packed with LZ4" + UNPACK),
          new Foreign("\0", "7z\274\257|Rar!\032|.{257}ustar", "an archive; unpack it"),
          new Foreign(
              "version https://git-lfs", "a Git LFS pointer, not the data; run git lfs pull"),
          new Foreign("<", TEXT + "<(!doctype )?html", "a web page, not the data"),
          new Foreign(
              "*", TEXT + "\\*(vertices|network)\\s", "a Pajek network; save it as GraphML"),
          new Foreign(
              "{",
              TEXT + "(strict\\s+)?(di)?graph\\s*(\\w+|\"[^\"]*\")?\\s*\\{",
              "a Graphviz graph; save it as GraphML"),
          new Foreign("@", TEXT + "@relation\\s", "an ARFF file" + OTHERS),
          new Foreign("{", "netcdf \\S+ \\{", "the text that ncdump prints; give the .nc file"),
          new Foreign("[", TEXT + "\\[\\s*[\\[{]", "JSON, but not GeoJSON" + OTHERS));

  private ForeignFormats() {}

  /** Returns what a file is, and what to do about it. */
  static Optional<String> name(Probe probe) {
    return ALL.stream().filter(f -> f.matches(probe.head())).map(Foreign::name).findFirst();
  }
}
