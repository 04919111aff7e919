import org.jspecify.annotations.NullMarked;

/** What a gfrft plugin implements, and the values that it exchanges with the framework. */
@NullMarked
module org.gfrft.api {
  requires static transitive org.jspecify;

  exports org.gfrft.api;
  exports org.gfrft.api.spi;
}
