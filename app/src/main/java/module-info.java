import org.jspecify.annotations.NullMarked;

/** The command line, with its file formats and reports. */
@NullMarked
module org.gfrft.app {
  requires com.fasterxml.jackson.core;
  requires de.siegmar.fastcsv;
  requires info.picocli;
  requires io.jhdf;
  requires java.xml;
  requires jdk.management;
  requires org.dhatim.fastexcel.reader;
  requires org.gfrft.core;
  requires org.slf4j;
  requires pickle;
  // For plugins, which can only use those parts of the JDK that are resolved at start-up.
  requires java.se;
  requires jdk.unsupported;

  opens org.gfrft.app.cli to
      info.picocli;
  opens org.gfrft.app.command to
      info.picocli;
  opens org.gfrft.app.io to
      info.picocli;
  opens org.gfrft.app.plugins to
      info.picocli;
}
