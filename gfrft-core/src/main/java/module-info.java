import org.jspecify.annotations.NullMarked;

/** The graph fractional Fourier transform, the order search, and the plugins' wiring. */
@NullMarked
module org.gfrft.core {
  requires transitive org.gfrft.api;

  exports org.gfrft.core;
}
