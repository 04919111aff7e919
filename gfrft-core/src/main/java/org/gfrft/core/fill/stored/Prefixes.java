package org.gfrft.core.fill.stored;

import java.util.Map;
import java.util.stream.Collectors;
import org.gfrft.api.Matrix;

/** Nests groups of named arrays in one flat map. */
final class Prefixes {
  private Prefixes() {}

  static Map<String, Matrix> prefixed(String prefix, Map<String, Matrix> arrays) {
    return arrays.entrySet().stream()
        .collect(
            Collectors.toUnmodifiableMap(entry -> prefix + entry.getKey(), Map.Entry::getValue));
  }

  /** Returns the arrays whose names have a prefix, without it. */
  static Map<String, Matrix> under(String prefix, Map<String, Matrix> arrays) {
    return arrays.entrySet().stream()
        .filter(entry -> entry.getKey().startsWith(prefix))
        .collect(
            Collectors.toUnmodifiableMap(
                entry -> entry.getKey().substring(prefix.length()), Map.Entry::getValue));
  }
}
