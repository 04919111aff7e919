package org.gfrft.core.context;

import org.gfrft.api.BadInputException;

/** Input that one plugin does not take. A run that never named the plugin can go on without it. */
public final class PluginRefusal extends BadInputException {
  private static final long serialVersionUID = 1;

  private final String identity;

  PluginRefusal(Configured<?> plugin, BadInputException cause) {
    super(plugin.label() + ": " + cause.getMessage(), cause);
    identity = cause instanceof PluginRefusal inner ? inner.identity : plugin.identity();
  }

  /** Returns whether it was this plugin that refused. */
  public boolean isFrom(Configured<?> plugin) {
    return identity.equals(plugin.identity());
  }
}
