package org.gfrft.core;

import java.util.Optional;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.gfrft.core.input.Inputs;
import org.gfrft.core.input.Summary;

/** A {@link Model}'s operators at one order. */
public final class ModelStage {
  private final double order;
  private final Matrix encoder;
  private final Matrix decoder;
  private final Optional<double[]> deviations;

  ModelStage(double order, Matrix encoder, Matrix decoder, Optional<double[]> deviations) {
    this.order = order;
    this.encoder = encoder;
    this.decoder = decoder;
    this.deviations = deviations;
  }

  /**
   * Returns a stage with no deviations.
   *
   * @throws BadInputException unless the operators are finite, K×N and N×K
   */
  public static ModelStage of(double order, Matrix encoder, Matrix decoder) {
    boolean mirrored = encoder.rows() == decoder.columns() && encoder.columns() == decoder.rows();
    if (!mirrored || encoder.rows() == 0 || !encoder.isFinite() || !decoder.isFinite()) {
      throw new BadInputException(
          "a " + encoder + " and a " + decoder + " are not a finite encoder and its decoder");
    }
    return new ModelStage(Orders.checked(order), encoder, decoder, Optional.empty());
  }

  /** Returns this stage with the standard deviation of its error at each node. */
  public ModelStage withDeviations(double[] deviations) {
    Inputs.whole("the deviations", Matrix.ofRows(deviations), decoder.rows());
    return new ModelStage(order, encoder, decoder, Optional.of(deviations.clone()));
  }

  /** Returns the order a. */
  public double order() {
    return order;
  }

  /** Returns E = S*. */
  public Matrix encoder() {
    return encoder;
  }

  /** Returns D = W H. */
  public Matrix decoder() {
    return decoder;
  }

  /** Returns the standard deviation of the error at each node, if the prior had a covariance. */
  public Optional<double[]> deviations() {
    return deviations.map(double[]::clone);
  }

  @Override
  public String toString() {
    return "stage at order " + Summary.number(order) + ", whose encoder is a " + encoder;
  }
}
