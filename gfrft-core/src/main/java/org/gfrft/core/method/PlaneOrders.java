package org.gfrft.core.method;

import java.util.Arrays;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Domain;
import org.gfrft.api.Matrix;
import org.gfrft.api.Operator;
import org.gfrft.api.Vectors;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.core.algebra.Lbfgs;
import org.gfrft.core.operator.Chain;
import org.gfrft.core.operator.Gradient;
import org.gfrft.core.operator.OperatorAlgebra;
import org.gfrft.core.transform.PlaneAngles;

/**
 * Learns an order for each invariant plane of F, from the history alone. Starting at order 1, it
 * lowers the error to expect of x̃ = D(S*x + η), where D = W H and x has the second moments Γ:
 *
 * <pre>tr Γ − 2 tr(D S*Γ) + tr(D (S*ΓS + Γη) Dᵀ)</pre>
 */
public final class PlaneOrders {
  /**
   * The descent ends when ten steps gain less than 0.01 dB; this is that gain in the error's
   * logarithm.
   */
  private static final double TOLERANCE = 0.0023;

  private static final int MOST_STEPS = 60;

  private final Pipeline pipeline;
  private final OperatorAlgebra operators;
  private final LinearAlgebra algebra;
  private final PlaneAngles planes;
  private final Matrix moments;
  private final double energy;

  private PlaneOrders(Pipeline pipeline, Matrix moments) {
    this.pipeline = pipeline;
    this.moments = moments;
    operators = pipeline.prior().runContext().operators();
    algebra = pipeline.prior().runContext().algebra();
    planes = operators.transform().planeAngles();
    energy = Arrays.stream(moments.diagonal()).sum();
  }

  /**
   * Returns the domain that suits a pipeline of one mode and a linear prior.
   *
   * @param centre what is taken off each signal before it is sampled
   */
  public static Domain learn(Pipeline pipeline, double[] centre) {
    PreparedPrior prior = pipeline.prior();
    OperatorAlgebra operators = prior.runContext().operators();
    if (operators.hasOwnFamily()) {
      throw new BadInputException(
          "an order for each plane needs the powers of F, but this transform has its own family of orders");
    }
    if (pipeline.sampling().samples() == 0) {
      return operators.domain(1);
    }
    // A prior that learned its moments has shrunk them, and they then hold better on new rows.
    Matrix moments =
        prior
            .covariance(operators.domain(1))
            .filter(gamma -> prior.isEmpirical() && prior.usedHistory() && prior.mean().isPresent())
            .map(Operator::toMatrix)
            .orElseGet(() -> prior.runContext().history().orElseThrow().scatter(centre));
    PlaneOrders problem = new PlaneOrders(pipeline, moments);
    double[] angles =
        Lbfgs.minimise(
            turns -> problem.new Loss(turns), problem.planes.atOrderOne(), TOLERANCE, MOST_STEPS);
    return operators.domain(problem.planes.matrix(angles));
  }

  /** The logarithm of the expected error, so that the tolerance is one of decibels. */
  private final class Loss implements Lbfgs.Point {
    private final double[] angles;
    private final Chain sampler;
    private final Chain decoder;
    private final Matrix s;
    private final Matrix d;

    /** ΓS, and then the same with the noise at the nodes in Γ. */
    private final Matrix crossed;

    private final Matrix noisy;

    /** D (S*ΓS + Γη) − ΓS, which is half of the slope in D. */
    private final Matrix excess;

    private final double error;

    Loss(double[] angles) {
      this.angles = angles;
      Pipeline.Design design = pipeline.design(operators.domain(planes.matrix(angles)));
      Noise noise = pipeline.sampling().noise();
      sampler = design.encoder().transpose();
      decoder = design.decoders().get(0).operator().orElseThrow();
      s = sampler.toMatrix();
      d = decoder.toMatrix();
      crossed = algebra.multiply(moments, s);
      noisy = noise.atNodes() == 0 ? crossed : crossed.plus(s.times(Math.pow(noise.atNodes(), 2)));
      Matrix spread = algebra.multiply(d, algebra.multiply(s.transpose(), noisy));
      excess =
          (noise.onSamples() == 0 ? spread : spread.plus(d.times(Math.pow(noise.onSamples(), 2))))
              .minus(crossed);
      error = energy + Vectors.dot(d.toArray(), excess.minus(crossed).toArray());
    }

    @Override
    public double value() {
      return Math.log(error);
    }

    @Override
    public double[] gradient() {
      Gradient gradient = new Gradient(operators);
      gradient.add(decoder, excess);
      gradient.add(
          sampler,
          algebra
              .multiply(noisy, algebra.multiply(d.transpose(), d))
              .minus(algebra.multiply(moments, d)));
      double[] slopes = new double[angles.length];
      for (Gradient.Term term : gradient.terms()) {
        Vectors.addMultiple(slopes, 2 / error, planes.slopes(angles, term.left(), term.right()));
      }
      return slopes;
    }
  }
}
