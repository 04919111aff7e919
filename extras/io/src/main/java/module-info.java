import org.jspecify.annotations.NullMarked;

/** Graphs, tables and model files, read and written. */
@NullMarked
@SuppressWarnings("module") // The modules that the internals are shown to are built later.
module org.gfrft.io {
  requires transitive org.gfrft.core;
  requires aircompressor;
  requires com.fasterxml.jackson.core;
  requires de.siegmar.fastcsv;
  requires io.jhdf;
  requires java.sql;
  requires java.xml;
  requires jdk.management;
  requires org.dhatim.fastexcel.reader;
  requires parquet.hadoop.bundle;
  requires pickle;

  exports org.gfrft.io;
  exports org.gfrft.io.output to
      org.gfrft.app,
      org.gfrft.report;
  exports org.gfrft.io.source to
      org.gfrft.app;
}
