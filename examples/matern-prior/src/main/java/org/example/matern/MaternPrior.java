package org.example.matern;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.gfrft.api.*;
import org.gfrft.api.spi.*;

/** A Gaussian signal with the Matérn covariance Γ ∝ (I + κ²L/(2ν λmax))^(−ν). */
public final class MaternPrior implements Prior {
  private static final Option<Double> NU = Option.positive("nu", "Smoothness").withDefault(1.5);
  private static final Option<Double> KAPPA = Option.positive("kappa", "Range").withDefault(10.0);

  public String name() {
    return "matern";
  }

  public String description() {
    return "The signal is Gaussian, with a Matérn covariance on the graph";
  }

  public List<Option<?>> options() {
    return List.of(NU, KAPPA);
  }

  public Prepared prepare(Context context) {
    double nu = context.options().get(NU);
    double kappa = context.options().get(KAPPA);
    Response power = (lambda, max) -> Math.pow(1 + kappa * kappa * lambda / (2 * nu * max), -nu);
    double trace = Arrays.stream(context.spectrum().gains(power)).sum();
    return new Gaussian(context.domain(1).filter(power).times(context.signalEnergy() / trace));
  }

  private record Gaussian(Operator gamma) implements Prepared {
    public Recovery design(Setting setting) {
      Operator basis = gamma.times(setting.sampling().transpose());
      return new Recovery(basis, setting.sampling().times(basis).plus(setting.noise()).inverse());
    }

    public Optional<Operator> covariance(Domain domain) {
      return Optional.of(gamma);
    }
  }
}
