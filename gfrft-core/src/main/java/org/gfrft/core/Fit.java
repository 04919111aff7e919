package org.gfrft.core;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What {@link Fitting#fit} made, and how well it did on blocks of the history that it had not
 * learned from. Errors are in decibels, and empty without a history of at least two rows. At most
 * 400 rows of a block are scored, and above 1000 nodes only the last two of the five blocks.
 */
public final class Fit {
  /** Mean squared errors on held-out rows. */
  record Errors(double expected, double atOrderOne, double noSamples) {}

  private final Model model;
  private final Optional<int[]> nodes;
  private final Optional<Errors> errors;
  private final List<String> notes;

  Fit(Model model, Optional<int[]> nodes, Optional<Errors> errors, List<String> notes) {
    this.model = model;
    this.nodes = nodes;
    this.errors = errors;
    this.notes = notes;
  }

  /** Returns the model. */
  public Model model() {
    return model;
  }

  /** Returns the node behind each sample, if the samples are plain readings. */
  public Optional<int[]> nodes() {
    return nodes.map(int[]::clone);
  }

  /**
   * Returns the error to expect. Where history chose the order, each block is scored at the order
   * that the other blocks' errors choose.
   */
  public OptionalDouble validationError() {
    return errors.stream().mapToDouble(found -> Decibels.of(found.expected())).findAny();
  }

  /** Returns the error of the same method at order 1. */
  public OptionalDouble errorAtOrderOne() {
    return errors.stream().mapToDouble(found -> Decibels.of(found.atOrderOne())).findAny();
  }

  /** Returns the error of the mean alone. */
  public OptionalDouble errorWithoutSamples() {
    return errors.stream().mapToDouble(found -> Decibels.of(found.noSamples())).findAny();
  }

  /** Returns what the user should know about the fit, such as a parameter that was chosen. */
  public List<String> notes() {
    return notes;
  }
}
