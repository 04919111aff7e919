package org.gfrft.core.wiring;

import java.util.LinkedHashMap;
import java.util.Map;
import org.gfrft.api.Matrix;

/**
 * A plugin's name with values for its options: what a {@code Choice} holds.
 *
 * @param texts each option's value as it prints
 */
public record PluginSpec(String name, Map<String, String> texts, Map<String, Object> values) {
  public static PluginSpec named(String name) {
    return new PluginSpec(name, Map.of(), Map.of());
  }

  /**
   * Adds an option. A matrix that replaces a text, such as its file's name, prints as that text.
   */
  public PluginSpec with(String option, Object value) {
    Map<String, String> moreTexts = new LinkedHashMap<>(texts);
    if (!(value instanceof Matrix && texts.containsKey(option))) {
      moreTexts.put(option, value.toString());
    }
    Map<String, Object> moreValues = new LinkedHashMap<>(values);
    moreValues.put(option, value);
    return new PluginSpec(name, moreTexts, moreValues);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(name);
    texts.forEach((option, value) -> text.append(':').append(option).append('=').append(value));
    return text.toString();
  }
}
