package org.gfrft.core;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.gfrft.api.BadInputException;
import org.gfrft.api.spi.Filler;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.core.context.Backend;
import org.gfrft.core.context.Configured;
import org.gfrft.core.fill.Encoding;
import org.gfrft.core.fill.FillEngine;
import org.gfrft.core.fill.Means;
import org.gfrft.core.wiring.Wiring;

/**
 * The sensors of a {@link Filling}, and what it may work with.
 *
 * @param gfrft the sensors' graph, if they have one
 */
record FillSite(
    List<String> ids, Optional<Gfrft> gfrft, Plugins plugins, Supplier<LinearAlgebra> algebra) {

  static FillSite of(Gfrft gfrft) {
    return new FillSite(gfrft.graph().ids(), Optional.of(gfrft), gfrft.plugins(), gfrft::algebra);
  }

  static FillSite withoutGraph(List<String> ids, Plugins plugins) {
    if (Set.copyOf(ids).size() < ids.size()) {
      throw new BadInputException("two sensors have the same id");
    }
    return new FillSite(
        List.copyOf(ids),
        Optional.empty(),
        plugins,
        Suppliers.memoize(() -> plugins.backendFor(ids.size())));
  }

  FillSite withBackend(Choice backend) {
    Configured<LinearAlgebra> plugin = plugins.configure(LinearAlgebra.class, backend);
    return new FillSite(ids, gfrft, plugins, Suppliers.memoize(() -> Backend.of(plugin)));
  }

  /** Returns all installed fillers. */
  List<Choice> fillers() {
    return plugins.providers(Filler.class).stream()
        .map(filler -> Choice.of(filler.name()))
        .toList();
  }

  /** Returns what the self-check compares with. */
  Configured<Filler> reference(boolean isSeries) {
    return isSeries
            && fillers().stream().anyMatch(filler -> filler.name().equals(Encoding.INTERPOLATION))
        ? plugins.configure(Filler.class, Choice.of(Encoding.INTERPOLATION))
        : Means.CONFIGURED;
  }

  /** Returns the engine of some fillers, or of all if none is named. */
  FillEngine engine(List<Choice> named, boolean isSeries) {
    return Wiring.EMPTY
        .with(Filler.class, plugins.configure(Filler.class, named.isEmpty() ? fillers() : named))
        .with(Filler.class, reference(isSeries))
        .engine(FillEngine.class);
  }
}
