import org.jspecify.annotations.NullMarked;

/** Results as tables, figures and HTML. It serves the command line, and promises no API. */
@NullMarked
@SuppressWarnings("module") // The command line is built later.
module org.gfrft.report {
  requires org.gfrft.io;

  exports org.gfrft.report to
      org.gfrft.app;
  exports org.gfrft.report.figure to
      org.gfrft.app;
  exports org.gfrft.report.page to
      org.gfrft.app;
  exports org.gfrft.report.render to
      org.gfrft.app;
  exports org.gfrft.report.study to
      org.gfrft.app;
  exports org.gfrft.report.sweep to
      org.gfrft.app;
  exports org.gfrft.report.view to
      org.gfrft.app;
}
