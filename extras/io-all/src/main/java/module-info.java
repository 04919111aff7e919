/**
 * Has no classes: its artifact, gfrft-io, brings {@code org.gfrft.io} and the module of each
 * format.
 */
module org.gfrft.io.all {
  requires transitive org.gfrft.io;
}
