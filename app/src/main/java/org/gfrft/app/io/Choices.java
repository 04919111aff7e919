package org.gfrft.app.io;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.gfrft.api.BadInputException;
import org.gfrft.app.io.source.Origin;
import org.jspecify.annotations.Nullable;

/** Reads the value of a flag that takes one of a few words. */
final class Choices {
  private Choices() {}

  /** Returns what the word means, or nothing if the flag was not given. */
  static <T> Optional<T> of(String flag, @Nullable String word, Map<String, T> meanings) {
    if (word == null) {
      return Optional.empty();
    }
    T meaning = meanings.get(word.toLowerCase(Locale.ROOT));
    if (meaning == null) {
      String known = String.join(", ", new TreeSet<>(meanings.keySet()));
      throw new BadInputException(flag + " takes one of " + known + "; not " + Origin.quote(word));
    }
    return Optional.of(meaning);
  }
}
