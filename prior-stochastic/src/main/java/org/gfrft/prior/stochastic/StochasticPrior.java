package org.gfrft.prior.stochastic;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.gfrft.api.Operator;
import org.gfrft.api.Response;
import org.gfrft.api.spi.Context;
import org.gfrft.api.spi.Option;
import org.gfrft.api.spi.Prior;

/** Γ = U diag(p) Uᵀ unless it is given, scaled so that its trace is the signals' mean energy. */
public final class StochasticPrior implements Prior {
  private static final Option<Response> RESPONSE =
      Option.response("response", "The power spectrum").withDefault(Response.named("lowpass"));
  private static final Option<String> DOMAIN =
      Option.oneOf(
          "domain",
          "Where the covariance is diagonal: at order 1, or at the order being tried",
          "gft",
          "fractional");
  private static final Option<Matrix> MATRIX = Option.matrix("matrix", "The covariance itself");

  /** Enough for a covariance that was saved in single precision, or with six digits. */
  private static final double ROUNDING = 1e-5;

  @Override
  public String name() {
    return "stochastic";
  }

  @Override
  public String description() {
    return "The signal is random, with an assumed covariance";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(RESPONSE, DOMAIN, MATRIX);
  }

  @Override
  public Prepared prepare(Context context) {
    Optional<Matrix> given = context.options().find(MATRIX);
    if (given.isPresent()) {
      double scale = context.signalEnergy() / checkedTrace(given.get(), context);
      Operator covariance = context.operators().dense(given.get()).times(scale);
      return Wiener.knowing(covariance, Optional.empty());
    }
    Response power = context.options().get(RESPONSE);
    double scale = context.signalEnergy() / Arrays.stream(context.spectrum().gains(power)).sum();
    if (context.options().get(DOMAIN).equals("fractional")) {
      return Wiener.assuming(domain -> domain.filter(power).times(scale));
    }
    Operator covariance = context.domain(1).filter(power).times(scale);
    return Wiener.assuming(domain -> covariance);
  }

  private static double checkedTrace(Matrix covariance, Context context) {
    int size = context.graph().size();
    if (covariance.rows() != size || covariance.columns() != size) {
      throw new BadInputException(
          "the covariance needs " + size + " rows and columns, but is a " + covariance);
    }
    double trace = Arrays.stream(covariance.diagonal()).sum();
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        if (Math.abs(covariance.get(i, j) - covariance.get(j, i)) > ROUNDING * Math.abs(trace)) {
          throw new BadInputException(
              "the covariance is not symmetric at row " + (i + 1) + ", column " + (j + 1));
        }
      }
    }
    double lowest = context.algebra().eigen(covariance).values()[0];
    if (trace <= 0 || lowest < -ROUNDING * trace) {
      throw new BadInputException(
          "the matrix is no covariance: its trace is "
              + trace
              + ", its lowest eigenvalue "
              + lowest);
    }
    return trace;
  }
}
