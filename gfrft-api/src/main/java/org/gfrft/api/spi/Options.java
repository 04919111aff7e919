package org.gfrft.api.spi;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gfrft.api.BadInputException;

/** The checked values of one plugin's options. */
public final class Options {
  private final Map<String, Object> values;

  private Options(Map<String, Object> values) {
    this.values = Map.copyOf(values);
  }

  /**
   * Checks values, given as text or as their own type, against a plugin's declarations.
   *
   * @throws BadInputException for an unknown option or a value that it does not accept
   */
  public static Options of(Plugin plugin, Map<String, ?> given) {
    Map<String, Object> values = new HashMap<>();
    for (Map.Entry<String, ?> entry : given.entrySet()) {
      try {
        values.put(entry.getKey(), declared(plugin, entry.getKey()).convert(entry.getValue()));
      } catch (BadInputException e) {
        throw new BadInputException(plugin.name() + ": " + e.getMessage(), e);
      }
    }
    return new Options(values);
  }

  private static Option<?> declared(Plugin plugin, String name) {
    for (Option<?> option : plugin.options()) {
      if (option.name().equals(name)) {
        return option;
      }
    }
    List<String> known = plugin.options().stream().map(Option::name).toList();
    String hint = known.isEmpty() ? "it has no options" : "known: " + String.join(", ", known);
    throw new BadInputException("unknown option '" + name + "'; " + hint);
  }

  /** Returns the user's value, or else the default, if there is either. */
  public <T> Optional<T> find(Option<T> option) {
    Object value = values.get(option.name());
    return value == null ? option.defaultValue() : Optional.of(option.type().cast(value));
  }

  /**
   * Returns the user's value, or else the default.
   *
   * @throws BadInputException if there is neither
   */
  public <T> T get(Option<T> option) {
    return find(option)
        .orElseThrow(() -> new BadInputException("option '" + option.name() + "' needs a value"));
  }
}
