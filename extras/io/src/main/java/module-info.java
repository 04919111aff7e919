import org.gfrft.io.format.FormatProvider;
import org.jspecify.annotations.NullMarked;

/** Graphs, tables and model files, read and written. */
@NullMarked
@SuppressWarnings("module") // The modules that the internals are shown to are built later.
module org.gfrft.io {
  requires transitive org.gfrft.core;
  requires com.fasterxml.jackson.core;
  requires de.siegmar.fastcsv;
  requires java.sql;
  requires java.xml;
  requires jdk.management;
  requires pickle;

  exports org.gfrft.io;
  exports org.gfrft.io.format to
      org.gfrft.io.excel,
      org.gfrft.io.hdf5,
      org.gfrft.io.parquet;
  exports org.gfrft.io.output to
      org.gfrft.app,
      org.gfrft.report;
  exports org.gfrft.io.shape to
      org.gfrft.io.excel,
      org.gfrft.io.hdf5,
      org.gfrft.io.parquet;
  exports org.gfrft.io.source to
      org.gfrft.app,
      org.gfrft.io.excel,
      org.gfrft.io.hdf5,
      org.gfrft.io.parquet;

  uses FormatProvider.Excel;
  uses FormatProvider.Hdf5;
  uses FormatProvider.Parquet;
}
