package org.gfrft.app.cli;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.gfrft.api.BadInputException;
import org.gfrft.io.source.Origin;
import org.jspecify.annotations.Nullable;

/** Reads the value of a flag that takes one of a few words. */
final class Choices {
  private Choices() {}

  /** Returns the constant that the word spells, as lat-lon spells LAT_LON. */
  static <T extends Enum<T>> Optional<T> of(String flag, @Nullable String word, Class<T> type) {
    Map<String, T> meanings = new HashMap<>();
    for (T constant : type.getEnumConstants()) {
      meanings.put(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'), constant);
    }
    return of(flag, word, meanings);
  }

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
