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

  private record Foreign(String signature, String name) {}

  private static final List<Foreign> ALL =
      List.of(
          new Foreign(
              "\320\317\021\340", "an .xls or password-protected workbook; save it as .xlsx"),
          new Foreign("ARROW1\0|FEA1\0", "an Arrow or Feather file; save it as Parquet"),
          new Foreign("PARE[\0-\b\016-\037\200-\377]", "an encrypted Parquet file"),
          new Foreign("ORC[\0-\b\n\021]", "an ORC file; save it as Parquet"),
          new Foreign("Obj\1", "an Avro file; save it as Parquet"),
          new Foreign("SQLite format 3\0", "an SQLite database or a GeoPackage" + OTHERS),
          new Foreign(".{8}DUCK.\0", "a DuckDB database; save a table as Parquet"),
          new Foreign("\0\0\047\n", "a shapefile; save it as GeoJSON"),
          new Foreign("GRIB.{3}[\1\2]", "a GRIB file; convert it to NetCDF"),
          new Foreign("BUFR.{3}[\2-\4]", "a BUFR file; convert it to NetCDF"),
          new Foreign("\016\003\023\001", "an HDF4 file; convert it to HDF5"),
          new Foreign("II[*+]\0|MM\0[*+]", "a TIFF image" + OTHERS),
          new Foreign("\211PNG|\377\330\377|GIF8[79]a", "an image" + OTHERS),
          new Foreign("%PDF-", "a PDF document" + OTHERS),
          new Foreign("RD[XA][23]\n|X\n\0\0\0", "an R data file; save it with write.csv"),
          new Foreign("<stata_dta>", "a Stata file" + OTHERS),
          new Foreign("\\$FL[23]@", "an SPSS file" + OTHERS),
          new Foreign("\0{12}\302\352\201\140", "a SAS file" + OTHERS),
          new Foreign(".{4}\n\tOSMHeader", "OpenStreetMap's PBF; save the roads as GraphML"),
          new Foreign(
              "[\0\n\024\036\050\062]\0\0\0.{8}[\0\1]\0\0\0[\2-\100]\0\0\0[a-zA-Z]",
              "a MAT-file of version 4; save it with -v7"),
          new Foreign("# Created by Octave", "Octave's text format; save it with -v7"),
          new Foreign("\3757zXZ", "packed with xz" + UNPACK),
          new Foreign("\\(\265/\375", "packed with zstd" + UNPACK),
          new Foreign("BZh[1-9]1AY", "packed with bzip2" + UNPACK),
          new Foreign("\004\"M\030", "packed with LZ4" + UNPACK),
          new Foreign("7z\274\257|Rar!\032|.{257}ustar[\0 ]", "an archive; unpack it"),
          new Foreign(
              "version https://git-lfs", "a Git LFS pointer, not the data; run git lfs pull"),
          new Foreign(TEXT + "<(!doctype html|html)", "a web page, not the data"),
          new Foreign(TEXT + "\\*(vertices|network)\\s", "a Pajek network; save it as GraphML"),
          new Foreign(
              TEXT + "(strict\\s+)?(di)?graph\\s*(\\w+|\"[^\"]*\")?\\s*\\{",
              "a Graphviz graph; save it as GraphML"),
          new Foreign(TEXT + "@relation\\s", "an ARFF file" + OTHERS),
          new Foreign(TEXT + "netcdf \\S+ \\{", "the text that ncdump prints; give the .nc file"),
          new Foreign(TEXT + "\\[\\s*[\\[{]", "JSON, but not GeoJSON" + OTHERS));

  private ForeignFormats() {}

  /** Returns what a file is, and what to do about it. */
  static Optional<String> name(Probe probe) {
    return ALL.stream()
        .filter(
            f -> Pattern.compile(f.signature(), Pattern.DOTALL).matcher(probe.head()).lookingAt())
        .map(Foreign::name)
        .findFirst();
  }
}
