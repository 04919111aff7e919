package org.gfrft.core;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.gfrft.api.Response;

/**
 * What {@link Fitting#fit} made, and how well it did on stretches of the history that it had not
 * learned from. Errors are in decibels over the real readings, and empty without a history of at
 * least two rows. At most 400 rows of a stretch are scored, and above 1000 nodes only the last two
 * of the five stretches.
 */
public final class Fit {
  /** Mean squared errors on held-out rows. */
  record HeldOut(double expected, double atOneOrder, double atOrderOne, double noSamples) {}

  /** What the model was made with. */
  record Settings(Map<PluginKind, Choice> plugins, Response filter, double order, Scope scope) {}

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
  private final Settings settings;
  private final Optional<int[]> nodes;
  private final Optional<HeldOut> errors;
  private final Optional<HeldOut> rowsAlone;
  private final List<String> notes;

  Fit(
      Model model,
      Settings settings,
      Optional<int[]> nodes,
      Optional<HeldOut> errors,
      Optional<HeldOut> rowsAlone,
      List<String> notes) {
    this.model = model;
    this.settings = settings;
    this.nodes = nodes;
    this.errors = errors;
    this.rowsAlone = rowsAlone;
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
    return settings.plugins();
  }

  /**
   * Returns the sampling filter.
   *
   * @since 1.1
   */
  public Response filter() {
    return settings.filter();
  }

  /**
   * Returns the model's order, unless it has one for each row, tile or plane.
   *
   * @since 1.1
   */
  public OptionalDouble order() {
    return settings.scope() == Scope.MODEL
        ? OptionalDouble.of(settings.order())
        : OptionalDouble.empty();
  }

  /**
   * Returns what has an order of its own.
   *
   * @since 1.1
   */
  public Scope orderScope() {
    return settings.scope();
  }

  /** Returns the node behind each sample, if the samples are plain readings. */
  public Optional<int[]> nodes() {
    return nodes.map(int[]::clone);
  }

  /**
   * Returns the error to expect. Where history chose the order, each stretch is scored at the order
   * that the other stretches' errors choose.
   */
  public OptionalDouble validationError() {
    return level(errors, HeldOut::expected);
  }

  /**
   * Returns the error of the same method with one order for all rows, tiles and planes.
   *
   * @since 1.1
   */
  public OptionalDouble errorWithOneOrder() {
    return level(errors, HeldOut::atOneOrder);
  }

  /** Returns the error of the same method at order 1. */
  public OptionalDouble errorAtOrderOne() {
    return level(errors, HeldOut::atOrderOne);
  }

  /**
   * Returns, for a model of blocks, the error at order 1 where each row stands alone. What {@link
   * #errorAtOrderOne} gains over it is time's doing, not the order's.
   *
   * @since 1.1
   */
  public OptionalDouble errorOfRowsAlone() {
    return level(rowsAlone, HeldOut::atOrderOne);
  }

  /** Returns the error of the mean alone. */
  public OptionalDouble errorWithoutSamples() {
    return level(errors, HeldOut::noSamples);
  }

  private static OptionalDouble level(Optional<HeldOut> errors, ToDoubleFunction<HeldOut> error) {
    return errors.stream().mapToDouble(error).map(Decibels::of).findAny();
  }

  /** Returns what the user should know about the fit, such as a parameter that was chosen. */
  public List<String> notes() {
    return notes;
  }
}
