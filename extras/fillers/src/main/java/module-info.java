import org.jspecify.annotations.NullMarked;

/** The gap fillers. */
@NullMarked
module org.gfrft.fillers {
  requires org.gfrft.api;
}
