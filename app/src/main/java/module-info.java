import org.jspecify.annotations.NullMarked;

/** The command line, with its file formats and reports. */
@NullMarked
module org.gfrft.app {
  requires com.fasterxml.jackson.core;
  requires de.siegmar.fastcsv;
  requires info.picocli;
  requires jdk.management;
  requires org.gfrft.core;

  opens org.gfrft.app.io to
      info.picocli;
}
