package org.gfrft.core;

import org.gfrft.api.spi.Plugin;

/** A plugin, with its kind and the place that it came from. */
public final class InstalledPlugin {
  private final PluginKind kind;
  private final Plugin plugin;
  private final String origin;

  InstalledPlugin(PluginKind kind, Plugin plugin, String origin) {
    this.kind = kind;
    this.plugin = plugin;
    this.origin = origin;
  }

  /** Returns the interface that it is installed under. */
  public PluginKind kind() {
    return kind;
  }

  /** Returns the provider, with its name, description and options. */
  public Plugin plugin() {
    return plugin;
  }

  /** Returns its jar or folder; for a plugin linked into the runtime image, its module's name. */
  public String origin() {
    return origin;
  }

  @Override
  public String toString() {
    return kind + " '" + plugin.name() + "' (" + origin + ")";
  }
}
