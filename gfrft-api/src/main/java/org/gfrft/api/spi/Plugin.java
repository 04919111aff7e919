package org.gfrft.api.spi;

import java.util.List;

/** What every provider tells about itself. Help and validation come from it. */
public interface Plugin {
  /** Returns the name that users type: lower-case letters, digits and hyphens. */
  String name();

  /** Returns one line that says what the plugin does. */
  String description();

  /** Returns the options that users may set, as {@code NAME:option=value}. */
  default List<Option<?>> options() {
    return List.of();
  }
}
