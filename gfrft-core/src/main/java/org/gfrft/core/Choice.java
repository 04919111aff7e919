package org.gfrft.core;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.gfrft.api.BadInputException;
import org.gfrft.core.wiring.PluginSpec;

/** A plugin's name with values for its options. It prints as {@code NAME:option=value:…}. */
public final class Choice {
  private final PluginSpec spec;

  private Choice(PluginSpec spec) {
    this.spec = spec;
  }

  /**
   * Reads a choice such as {@code krr} or {@code krr:beta=4:ridge=0.01}. A value may hold colons.
   *
   * @throws BadInputException if an option has no value, or is given twice
   */
  public static Choice of(String text) {
    String[] parts = text.split(":", -1);
    Map<String, String> texts = new LinkedHashMap<>();
    String option = "";
    for (int i = 1; i < parts.length; i++) {
      int equals = parts[i].indexOf('=');
      if (equals > 0) {
        option = parts[i].substring(0, equals).strip();
        if (texts.put(option, parts[i].substring(equals + 1)) != null) {
          throw new BadInputException("'" + text + "' sets option '" + option + "' twice");
        }
      } else if (option.isEmpty()) {
        throw new BadInputException("'" + text + "' is not of the form NAME:option=value");
      } else {
        texts.put(option, texts.get(option) + ":" + parts[i]);
      }
    }
    return new Choice(
        new PluginSpec(
            parts[0].strip().toLowerCase(Locale.ROOT), texts, new LinkedHashMap<>(texts)));
  }

  /**
   * Returns this choice with one more option, given as text or as a value of the option's type. A
   * matrix that replaces a text, such as its file's name, still prints as that text.
   */
  public Choice with(String option, Object value) {
    return new Choice(spec.with(option, value));
  }

  /** Returns the plugin's name. */
  public String name() {
    return spec.name();
  }

  /** Returns an option's value as it prints, if the option is set. */
  public Optional<String> option(String option) {
    return Optional.ofNullable(spec.texts().get(option));
  }

  PluginSpec spec() {
    return spec;
  }

  @Override
  public String toString() {
    return spec.toString();
  }
}
