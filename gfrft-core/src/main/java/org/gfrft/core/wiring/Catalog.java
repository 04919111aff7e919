package org.gfrft.core.wiring;

import java.util.List;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.api.spi.Plugin;
import org.gfrft.core.context.Backend;
import org.gfrft.core.context.Configured;

/** The installed plugins, as the engines look them up. */
public interface Catalog {
  /** Returns the plugins of a kind, by name. */
  <P extends Plugin> List<P> providers(Class<P> kind);

  /** Finds a plugin and checks its options, or refuses with the known names. */
  <P extends Plugin> Configured<P> configure(Class<P> kind, PluginSpec spec);

  /** Returns the names of a kind's plugins, ascending. */
  default List<String> names(Class<? extends Plugin> kind) {
    return providers(kind).stream().map(Plugin::name).toList();
  }

  /** Returns all plugins of a kind, with no option set. */
  default <P extends Plugin> List<Configured<P>> configureAll(Class<P> kind) {
    return names(kind).stream().map(name -> configure(kind, PluginSpec.named(name))).toList();
  }

  /** Loads the best back end for matrices of a size. */
  default Backend backendFor(int size) {
    return Backend.bestFor(size, configureAll(LinearAlgebra.class));
  }
}
