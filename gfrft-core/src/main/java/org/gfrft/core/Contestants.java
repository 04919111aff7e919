package org.gfrft.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gfrft.api.spi.Baseline;
import org.gfrft.api.spi.Prior;
import org.gfrft.api.spi.ReconstructionMode;
import org.gfrft.api.spi.Sampler;
import org.gfrft.core.context.Configured;
import org.gfrft.core.context.PluginRefusal;
import org.gfrft.core.search.OrderSearch;
import org.gfrft.core.search.Run;
import org.gfrft.core.wiring.Wiring;

/**
 * The plugins of a comparison. One that the user never named does not stop it: if it refuses, for
 * want of an option or of positions, the comparison runs without it.
 */
record Contestants(
    Gfrft gfrft,
    Choice sampler,
    List<Choice> modes,
    List<Choice> priors,
    boolean priorsNamed,
    List<Choice> baselines,
    boolean baselinesNamed,
    boolean hasHistory) {

  /** Returns the priors and modes by their labels. */
  Map<String, Choice> byLabel() {
    return Stream.concat(priors.stream(), modes.stream())
        .collect(Collectors.toMap(Choice::toString, choice -> choice, (first, same) -> first));
  }

  List<Run> run(Function<OrderSearch, List<Run>> search, Consumer<String> notes) {
    List<Configured<Prior>> ablePriors =
        new ArrayList<>(priors.stream().map(prior -> gfrft.prior(prior, hasHistory)).toList());
    List<Configured<Baseline>> ableBaselines =
        new ArrayList<>(gfrft.configure(Baseline.class, baselines));
    Wiring fixed =
        Wiring.EMPTY
            .with(Sampler.class, gfrft.configure(Sampler.class, sampler))
            .with(ReconstructionMode.class, gfrft.configure(ReconstructionMode.class, modes));
    while (true) {
      try {
        return search.apply(
            fixed
                .with(Prior.class, List.copyOf(ablePriors))
                .with(Baseline.class, List.copyOf(ableBaselines))
                .engine(OrderSearch.class));
      } catch (PluginRefusal refusal) {
        if (!(!priorsNamed && ablePriors.removeIf(refusal::isFrom))
            && !(!baselinesNamed && ableBaselines.removeIf(refusal::isFrom))) {
          throw refusal;
        }
        notes.accept(refusal.getMessage() + "; it is left out");
      }
    }
  }
}
