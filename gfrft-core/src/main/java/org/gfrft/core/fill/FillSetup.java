package org.gfrft.core.fill;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.gfrft.api.BadInputException;
import org.gfrft.api.spi.Filler;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.core.context.Backend;
import org.gfrft.core.context.Configured;
import org.gfrft.core.wiring.Catalog;
import org.gfrft.core.wiring.PluginSpec;
import org.gfrft.core.wiring.Wiring;

/** The sensors of a filling, and the plugins and the back end that it may work with. */
public record FillSetup(List<String> ids, Catalog plugins, Supplier<LinearAlgebra> algebra) {
  /** Takes sensors without a graph, whose number picks the back end. */
  public static FillSetup of(List<String> ids, Catalog plugins) {
    if (Set.copyOf(ids).size() < ids.size()) {
      throw new BadInputException("two sensors have the same id");
    }
    return new FillSetup(
        List.copyOf(ids), plugins, Suppliers.memoize(() -> plugins.backendFor(ids.size())));
  }

  public FillSetup withBackend(PluginSpec backend) {
    Configured<LinearAlgebra> plugin = plugins.configure(LinearAlgebra.class, backend);
    return new FillSetup(ids, plugins, Suppliers.memoize(() -> Backend.of(plugin)));
  }

  /** Returns what the self-check compares with. */
  public Configured<Filler> reference(boolean isSeries) {
    return isSeries && plugins.names(Filler.class).contains(Encoding.INTERPOLATION)
        ? plugins.configure(Filler.class, PluginSpec.named(Encoding.INTERPOLATION))
        : Means.CONFIGURED;
  }

  /** Returns the engine of some fillers, or of all if none is named. */
  public FillEngine engine(List<PluginSpec> named, boolean isSeries) {
    return Wiring.EMPTY
        .with(
            Filler.class,
            named.isEmpty()
                ? plugins.configureAll(Filler.class)
                : named.stream().map(filler -> plugins.configure(Filler.class, filler)).toList())
        .with(Filler.class, reference(isSeries))
        .engine(FillEngine.class);
  }
}
