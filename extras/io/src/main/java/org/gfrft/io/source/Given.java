package org.gfrft.io.source;

import java.util.Optional;

/** A setting that the caller may have given. It remembers whether it has decided anything. */
public final class Given<T> {
  private final Optional<T> value;
  private boolean used;

  public Given(Optional<T> value) {
    this.value = value;
  }

  public static <T> Given<T> none() {
    return new Given<>(Optional.empty());
  }

  /** Returns the value, for a decision that follows it. */
  public Optional<T> use() {
    used = true;
    return value;
  }

  /** Returns the value, to see whether it concerns a file at all. */
  public Optional<T> peek() {
    return value;
  }

  public boolean isUnused() {
    return value.isPresent() && !used;
  }
}
