package org.gfrft.core;

import java.util.Locale;
import org.gfrft.api.spi.Baseline;
import org.gfrft.api.spi.Filler;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.api.spi.Plugin;
import org.gfrft.api.spi.Prior;
import org.gfrft.api.spi.ReconstructionMode;
import org.gfrft.api.spi.Sampler;
import org.gfrft.api.spi.Transform;

/** The interfaces that a plugin can implement. A kind prints as its name in lower case. */
public enum PluginKind {
  /** A {@link Transform}. */
  TRANSFORM(Transform.class),
  /** A {@link Sampler}. */
  SAMPLER(Sampler.class),
  /** A {@link Prior}. */
  PRIOR(Prior.class),
  /** A {@link ReconstructionMode}. */
  MODE(ReconstructionMode.class),
  /** A {@link Baseline}. */
  BASELINE(Baseline.class),
  /** A {@link LinearAlgebra}. */
  BACKEND(LinearAlgebra.class),
  /**
   * A {@link Filler}.
   *
   * @since 1.1
   */
  FILLER(Filler.class);

  private final Class<? extends Plugin> service;

  PluginKind(Class<? extends Plugin> service) {
    this.service = service;
  }

  Class<? extends Plugin> service() {
    return service;
  }

  static PluginKind of(Class<? extends Plugin> service) {
    for (PluginKind kind : values()) {
      if (kind.service.equals(service)) {
        return kind;
      }
    }
    throw new IllegalArgumentException(service + " is not a kind of plugin");
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
