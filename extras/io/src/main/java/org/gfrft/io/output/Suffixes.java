package org.gfrft.io.output;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.gfrft.api.BadInputException;

/** The suffixes that promise a format, and those that each kind of output can honour. */
public final class Suffixes {
  public static final List<String> TEXT_TABLE = List.of(".csv", ".tsv");
  public static final List<String> TABLE = List.of(".csv", ".tsv", ".npy", ".parquet");
  public static final List<String> MODEL = List.of(".npz", ".zip");
  public static final List<String> PAGE = List.of(".html", ".htm");

  /** Any other suffix, such as .txt or .dat, promises nothing. */
  private static final Set<String> OF_A_FORMAT =
      Set.of(
          """
          .csv .tsv .json .jsonl .ndjson .geojson .xml .yaml .yml .toml .arff
          .md .markdown .tex .latex .html .htm .pdf .rtf .doc .docx .odt .pptx
          .xlsx .xlsm .xlsb .xls .ods .parquet .parq .pq .arrow .feather .orc .avro
          .npy .npz .pkl .pickle .joblib .pt .pth .onnx .safetensors .mat .rds .rda .rdata .dta .sav
          .nc .nc4 .netcdf .cdf .h5 .hdf5 .hdf .he5 .zarr .grib .grib2 .sqlite .duckdb
          .mtx .graphml .gml .gexf .dot .gv .shp .gpkg .kml .svg .png .jpg .jpeg .gif .tif .tiff .eps
          .zip .gz .gzip .tgz .tar .bz2 .xz .zst .lz4 .7z .rar
          """
              .split("\\s+"));

  private Suffixes() {}

  /** Refuses a name whose suffix, before any .gz, promises a format that is not written. */
  static void require(String name, List<String> written) {
    String lower = name.toLowerCase(Locale.ROOT);
    String unpacked = lower.endsWith(".gz") ? lower.substring(0, lower.length() - 3) : lower;
    String suffix = unpacked.substring(Math.max(0, unpacked.lastIndexOf('.')));
    if (OF_A_FORMAT.contains(suffix) && !written.contains(suffix)) {
      throw new BadInputException(
          "cannot write %s: this output has no %s form; it takes %s"
              .formatted(name, suffix, String.join(", ", written)));
    }
  }
}
