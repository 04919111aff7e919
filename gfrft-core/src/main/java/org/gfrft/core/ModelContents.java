package org.gfrft.core;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gfrft.api.Matrix;

/**
 * Any {@link Model} as named values, which is what a model file of format 2 holds.
 *
 * @param arrays finite, except for NaN in a history
 * @param texts each a list of strings
 * @since 1.1
 */
public record ModelContents(Map<String, Matrix> arrays, Map<String, List<String>> texts) {
  /** Copies the maps, and sorts them by name. */
  public ModelContents {
    arrays = Collections.unmodifiableMap(new TreeMap<>(arrays));
    texts = Collections.unmodifiableMap(new TreeMap<>(texts));
  }
}
