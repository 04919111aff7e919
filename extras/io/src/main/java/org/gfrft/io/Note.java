package org.gfrft.io;

import java.util.Optional;
import java.util.function.Function;
import org.gfrft.io.Hint.Remedy;

/**
 * One line about a file: what was guessed or changed in reading it, or why it was refused.
 *
 * @param text names the file, the place and the matter
 * @param hint what would settle it, if the caller can
 * @since 1.1
 */
public record Note(String text, Optional<Hint> hint) {
  /** Returns the text and the hint, with the given name for each remedy. */
  public String words(Function<Remedy, String> names) {
    return hint.isEmpty() ? text : text + "; " + hint.get().words(names);
  }

  @Override
  public String toString() {
    return words(Remedy::inJava);
  }
}
