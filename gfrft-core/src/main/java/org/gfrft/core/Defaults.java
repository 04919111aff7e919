package org.gfrft.core;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Response;
import org.gfrft.api.spi.Baseline;
import org.gfrft.api.spi.Prior;

/** What runs when the user chooses nothing. The command line has no defaults of its own. */
final class Defaults {
  static final Response FILTER = Response.named("g1");
  static final Choice SAMPLER = Choice.of("spectral");
  static final Choice MODE = Choice.of("unconstrained");
  static final List<Choice> MODES = List.of(MODE, Choice.of("predefined"));

  /** The filters of the paper's tables. */
  static final List<Response> PAPER_FILTERS = List.of(FILTER, Response.named("g2"));

  /** The rows of the paper's tables, in their order. */
  private static final List<String> PAPER_ROWS =
      List.of("subspace", "smoothness", "stochastic", "bl-gft", "tikhonov", "krr");

  private Defaults() {}

  /**
   * Returns the prior of a run that takes just one: {@code learned} with a history, else {@code
   * stochastic}. Where an image lacks it, the first prior of the paper's table stands in.
   */
  static Choice prior(Plugins plugins, boolean hasHistory) {
    List<Choice> able = priors(plugins, hasHistory);
    return Stream.of("learned", "stochastic")
        .flatMap(name -> able.stream().filter(one -> one.name().equals(name)))
        .findFirst()
        .or(() -> asInThePaper(able, hasHistory).stream().findFirst())
        .orElseThrow(
            () -> new BadInputException("no installed prior runs by default here: name one"));
  }

  /** Returns the installed priors that join a study unasked, by name. */
  static List<Choice> priors(Plugins plugins, boolean hasHistory) {
    return plugins.providers(Prior.class).stream()
        .filter(prior -> prior.runsByDefault() && (hasHistory || !prior.needsHistory()))
        .map(prior -> Choice.of(prior.name()))
        .toList();
  }

  /** Returns the installed baselines, by name. */
  static List<Choice> baselines(Plugins plugins) {
    return plugins.providers(Baseline.class).stream().map(one -> Choice.of(one.name())).toList();
  }

  /**
   * Puts the paper's rows first. Without a history the table is the paper's and the user's own
   * plugins', so {@code bandlimited} waits with the priors that learn.
   */
  static List<Choice> asInThePaper(List<Choice> choices, boolean hasHistory) {
    return choices.stream()
        .filter(choice -> hasHistory || !choice.name().equals("bandlimited"))
        .sorted(Comparator.comparingInt(choice -> row(choice.name())))
        .toList();
  }

  private static int row(String name) {
    return PAPER_ROWS.contains(name) ? PAPER_ROWS.indexOf(name) : PAPER_ROWS.size();
  }
}
