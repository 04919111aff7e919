import org.jspecify.annotations.NullMarked;

/** Results as tables, figures and HTML. */
@NullMarked
module org.gfrft.report {
  requires org.gfrft.core;
}
