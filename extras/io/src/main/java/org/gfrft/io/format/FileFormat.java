package org.gfrft.io.format;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.gfrft.io.shape.Variable;
import org.gfrft.io.source.Source;

/**
 * The formats that have a signature, in the order in which they are asked. Each leaves the reading
 * to a class of its own, so that a format's library loads only when its files are met.
 */
enum FileFormat {
  XLSX(".xlsx") {
    @Override
    boolean recognises(Probe probe) {
      return probe.isZip() && probe.zip().hasFile("[Content_Types].xml");
    }

    @Override
    List<Variable> read(Probe probe, TextSettings settings) {
      if (probe.zip().hasFile("xl/workbook.bin")) {
        throw probe.source().origin().refusal("this is an .xlsb workbook; save it as .xlsx");
      }
      if (probe.zip().hasFile("word/document.xml")) {
        throw probe.source().origin().refusal("this is a Word document; " + Formats.KNOWN);
      }
      return provided(FormatProvider.Excel.class, probe, settings);
    }
  },

  NPY(".npy") {
    @Override
    boolean recognises(Probe probe) {
      return probe.startsWith(NpyHeader.MAGIC);
    }

    @Override
    List<Variable> read(Probe probe, TextSettings settings) throws IOException {
      return NpyFormat.variables(probe.source());
    }
  },

  NPZ(".npz") {
    @Override
    boolean recognises(Probe probe) {
      return probe.isZip();
    }

    @Override
    List<Variable> read(Probe probe, TextSettings settings) {
      return NpzFormat.variables(probe.zip(), probe.source().origin());
    }
  },

  HDF5("HDF5") {
    @Override
    boolean recognises(Probe probe) {
      // HDF5 may follow a block of other bytes, as it does in a MAT-file of version 7.3.
      for (int offset = 0; offset < Probe.LENGTH; offset = Math.max(512, 2 * offset)) {
        if (probe.head().startsWith("\211HDF\r\n\032\n", offset)) {
          return true;
        }
      }
      return false;
    }

    @Override
    List<Variable> read(Probe probe, TextSettings settings) {
      return provided(FormatProvider.Hdf5.class, probe, settings);
    }
  },

  NETCDF("NetCDF") {
    @Override
    boolean recognises(Probe probe) {
      return probe.startsWith("CDF\1", "CDF\2", "CDF\5");
    }

    @Override
    List<Variable> read(Probe probe, TextSettings settings) {
      return provided(FormatProvider.Hdf5.class, probe, settings);
    }
  },

  MAT(".mat") {
    @Override
    boolean recognises(Probe probe) {
      return probe.startsWith("MATLAB 5.0")
          || probe.head().startsWith("\0\1IM", 124)
          || probe.head().startsWith("\1\0MI", 124);
    }

    @Override
    List<Variable> read(Probe probe, TextSettings settings) {
      return MatFormat.variables(probe.source());
    }
  },

  PARQUET("Parquet") {
    @Override
    boolean recognises(Probe probe) {
      // A header of text may begin with these letters too, but no control character follows them.
      return probe.startsWith("PAR1\025", "PAR1\031", "PAR1\026");
    }

    @Override
    List<Variable> read(Probe probe, TextSettings settings) {
      return provided(FormatProvider.Parquet.class, probe, settings);
    }
  },

  MATRIX_MARKET("Matrix Market") {
    @Override
    boolean recognises(Probe probe) {
      return probe.opensWith("%%matrixmarket", "%matrixmarket");
    }

    @Override
    List<Variable> read(Probe probe, TextSettings settings) throws IOException {
      return List.of(MatrixMarketFormat.variable(probe.source(), settings));
    }
  },

  PICKLE("a DCRNN pickle") {
    @Override
    boolean recognises(Probe probe) {
      String head = probe.head();
      String name = probe.source().origin().name();
      // Protocols 0 and 1 have no signature, only the opcodes with which a container begins.
      return (head.length() > 1 && head.charAt(0) == 0x80 && head.charAt(1) < 10)
          || probe.startsWith("(lp", "((lp", "(dp", "]q", "(]q", "}q", "cnumpy.")
          || (!head.isEmpty() && (name.endsWith(".pkl") || name.endsWith(".pickle")));
    }

    @Override
    List<Variable> read(Probe probe, TextSettings settings) {
      return PickleFormat.variables(probe.source());
    }
  },

  GRAPHML("GraphML") {
    @Override
    boolean recognises(Probe probe) {
      return probe.opensWith("<?xml", "<graphml", "<gexf", "<!")
          && !probe.opensWith("<!doctypehtml");
    }

    @Override
    List<Variable> read(Probe probe, TextSettings settings) throws IOException {
      return GraphMlFormat.variables(probe.source());
    }
  },

  GML("GML") {
    @Override
    boolean recognises(Probe probe) {
      return probe.startsWith("Creator \"")
          || (probe.opensWith("graph[", "creator", "version", "comment", "#")
              && Pattern.compile("(?m)(^|\"|\277)\\s*graph\\s*\\[").matcher(probe.head()).find());
    }

    @Override
    List<Variable> read(Probe probe, TextSettings settings) throws IOException {
      return GmlFormat.variables(probe.source(), settings);
    }
  },

  GEOJSON("GeoJSON") {
    @Override
    boolean recognises(Probe probe) {
      return probe.opensWith("{\"");
    }

    @Override
    List<Variable> read(Probe probe, TextSettings settings) {
      return List.of(GeoJsonFormat.variable(probe.source(), settings));
    }
  };

  private final String title;

  FileFormat(String title) {
    this.title = title;
  }

  abstract boolean recognises(Probe probe);

  /** Returns what a recognised file holds. */
  abstract List<Variable> read(Probe probe, TextSettings settings) throws IOException;

  List<Variable> provided(
      Class<? extends FormatProvider> service, Probe probe, TextSettings settings) {
    Source source = probe.source();
    FormatProvider provider = FormatProvider.find(service, title, source.origin()::refusal);
    return Decoding.of(source.origin(), () -> provider.read(source, settings));
  }

  @Override
  public String toString() {
    return title;
  }
}
