import org.jspecify.annotations.NullMarked;

/** The command line. */
@NullMarked
module org.gfrft.app {
  requires info.picocli;
  requires org.gfrft.core;
  requires org.gfrft.io;
  requires org.gfrft.report;
  requires org.slf4j;
  // For plugins, which can only use those parts of the JDK that are resolved at start-up.
  requires java.se;
  requires jdk.unsupported;

  opens org.gfrft.app.cli to
      info.picocli;
  opens org.gfrft.app.command to
      info.picocli;
  opens org.gfrft.app.plugins to
      info.picocli;
}
