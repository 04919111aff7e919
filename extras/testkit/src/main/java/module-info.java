import org.jspecify.annotations.NullMarked;

/** JUnit contract tests that a plugin inherits. */
@NullMarked
module org.gfrft.testkit {
  requires transitive org.gfrft.api;
  requires transitive org.junit.jupiter.api;
  requires org.gfrft.core;

  exports org.gfrft.testkit;
}
