package org.gfrft.api.spi;

/**
 * A plugin failed, or broke its contract. The framework raises it, with a message that names the
 * plugin and where it was loaded from.
 */
public final class PluginException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Reports a plugin's failure. */
  public PluginException(String message, Throwable cause) {
    super(message, cause);
  }
}
