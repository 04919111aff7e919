import org.jspecify.annotations.NullMarked;

/** Graphs, tables and model files, read and written. */
@NullMarked
module org.gfrft.io {
  requires org.gfrft.core;
}
