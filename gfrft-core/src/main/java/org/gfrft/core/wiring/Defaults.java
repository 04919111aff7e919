package org.gfrft.core.wiring;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Response;
import org.gfrft.api.spi.Prior;

/** What runs when the user chooses nothing. The command line has no defaults of its own. */
public final class Defaults {
  public static final Response FILTER = Response.named("g1");
  public static final String SAMPLER = "spectral";
  public static final String MODE = "unconstrained";
  public static final List<String> MODES = List.of(MODE, "predefined");

  /** The filters of the paper's tables. */
  public static final List<Response> PAPER_FILTERS = List.of(FILTER, Response.named("g2"));

  /** The rows of the paper's tables, in their order. */
  private static final List<String> PAPER_ROWS =
      List.of("subspace", "smoothness", "stochastic", "bl-gft", "tikhonov", "krr");

  private Defaults() {}

  /**
   * Returns the prior of a run that takes just one: {@code learned} with a history, else {@code
   * stochastic}. Where an image lacks it, the first prior of the paper's table stands in.
   */
  public static String prior(Catalog plugins, boolean hasHistory) {
    List<String> able = priors(plugins, hasHistory);
    return Stream.of("learned", "stochastic")
        .flatMap(name -> able.stream().filter(one -> one.equals(name)))
        .findFirst()
        .or(() -> asInThePaper(able, hasHistory).stream().findFirst())
        .orElseThrow(
            () -> new BadInputException("no installed prior runs by default here: name one"));
  }

  /** Returns the installed priors that join a study unasked, by name. */
  public static List<String> priors(Catalog plugins, boolean hasHistory) {
    return plugins.providers(Prior.class).stream()
        .filter(prior -> prior.runsByDefault() && (hasHistory || !prior.needsHistory()))
        .map(Prior::name)
        .toList();
  }

  /**
   * Puts the paper's rows first. Without a history the table is the paper's and the user's own
   * plugins', so {@code bandlimited} waits with the priors that learn.
   */
  public static List<String> asInThePaper(List<String> names, boolean hasHistory) {
    return names.stream()
        .filter(name -> hasHistory || !name.equals("bandlimited"))
        .sorted(Comparator.comparingInt(name -> row(name)))
        .toList();
  }

  private static int row(String name) {
    return PAPER_ROWS.contains(name) ? PAPER_ROWS.indexOf(name) : PAPER_ROWS.size();
  }
}
