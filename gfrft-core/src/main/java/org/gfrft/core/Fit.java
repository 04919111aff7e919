package org.gfrft.core;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.gfrft.api.Response;
import org.gfrft.core.input.Summary;
import org.gfrft.core.model.FittedCodecs;
import org.gfrft.core.order.ExpectedErrors;

/**
 * What {@link Fitting#fit} made, and how well it did on stretches of the history that it had not
 * learned from. Errors are in decibels over the real readings, and empty without a history of at
 * least two rows. At most 400 rows of a stretch are scored, and above 1000 nodes only the last two
 * of the five stretches.
 */
public final class Fit {

  /**
   * What has an order of its own. It prints as its name in lower case.
   *
   * @since 1.1
   */
  public enum Scope {
    /** The whole model has one. */
    MODEL,
    /** Each row takes its best. */
    ROW,
    /** Each tile has one. */
    TILE,
    /** Each invariant plane of F has one. */
    PLANE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Model model;
  private final FittedCodecs fitted;
  private final Map<PluginKind, Choice> plugins;
  private final Response filter;
  private final List<String> notes;

  Fit(
      Model model,
      FittedCodecs fitted,
      Map<PluginKind, Choice> plugins,
      Response filter,
      List<String> notes) {
    this.model = model;
    this.fitted = fitted;
    this.plugins = plugins;
    this.filter = filter;
    this.notes = notes;
  }

  /** Returns the model. */
  public Model model() {
    return model;
  }

  /**
   * Returns the transform, sampler, prior and mode that were used.
   *
   * @since 1.1
   */
  public Map<PluginKind, Choice> plugins() {
    return plugins;
  }

  /**
   * Returns the sampling filter.
   *
   * @since 1.1
   */
  public Response filter() {
    return filter;
  }

  /**
   * Returns the model's order, unless it has one for each row, tile or plane.
   *
   * @since 1.1
   */
  public OptionalDouble order() {
    return orderScope() == Scope.MODEL ? OptionalDouble.of(fitted.order()) : OptionalDouble.empty();
  }

  /**
   * Returns what has an order of its own.
   *
   * @since 1.1
   */
  public Scope orderScope() {
    return Scope.valueOf(fitted.scope().name());
  }

  /** Returns the node behind each sample, if the samples are plain readings. */
  public Optional<int[]> nodes() {
    return fitted.nodes().map(int[]::clone);
  }

  /**
   * Returns the error to expect. Where history chose the order, each stretch is scored at the order
   * that the other stretches' errors choose.
   */
  public OptionalDouble validationError() {
    return level(fitted.errors(), ExpectedErrors::atChosenOrders);
  }

  /**
   * Returns the error of the same method with one order for all rows, tiles and planes.
   *
   * @since 1.1
   */
  public OptionalDouble errorWithOneOrder() {
    return level(fitted.errors(), ExpectedErrors::atOneOrder);
  }

  /** Returns the error of the same method at order 1. */
  public OptionalDouble errorAtOrderOne() {
    return level(fitted.errors(), ExpectedErrors::atOrderOne);
  }

  /**
   * Returns, for a model of blocks, the error at order 1 where each row stands alone. What {@link
   * #errorAtOrderOne} gains over it is time's doing, not the order's.
   *
   * @since 1.1
   */
  public OptionalDouble errorOfRowsAlone() {
    return level(fitted.rowsAlone(), ExpectedErrors::atOrderOne);
  }

  /** Returns the error of the mean alone. */
  public OptionalDouble errorWithoutSamples() {
    return level(fitted.errors(), ExpectedErrors::noSamples);
  }

  private static OptionalDouble level(
      Optional<ExpectedErrors> errors, ToDoubleFunction<ExpectedErrors> error) {
    return errors.stream().mapToDouble(error).map(Decibels::of).findAny();
  }

  /** Returns what the user should know about the fit, such as a parameter that was chosen. */
  public List<String> notes() {
    return notes;
  }

  /** Returns a summary for people. Its wording may change. */
  @Override
  public String toString() {
    String heading =
        "fit of "
            + plugins.get(PluginKind.PRIOR)
            + "/"
            + plugins.get(PluginKind.MODE)
            + (order().isPresent()
                ? " at order " + Summary.number(fitted.order())
                : " with an order for each " + orderScope());
    String validation =
        fitted
            .errors()
            .map(
                errors ->
                    "validation error %s, %s at order 1, %s with no samples"
                        .formatted(
                            Summary.decibels(Decibels.of(errors.atChosenOrders())),
                            Summary.decibels(Decibels.of(errors.atOrderOne())),
                            Summary.decibels(Decibels.of(errors.noSamples()))))
            .orElse("no validation error, which takes a history");
    return Summary.of(heading, List.of(model, validation), notes);
  }
}
