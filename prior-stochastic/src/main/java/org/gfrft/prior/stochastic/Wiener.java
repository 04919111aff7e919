package org.gfrft.prior.stochastic;

import java.util.Optional;
import java.util.function.Function;
import org.gfrft.api.Domain;
import org.gfrft.api.Operator;
import org.gfrft.api.Recovery;
import org.gfrft.api.spi.Prior;
import org.gfrft.api.spi.Setting;

/** The linear estimate with the least mean squared error: W = ΓS and H = (S*ΓS + Γη)⁻¹. */
final class Wiener implements Prior.Prepared {
  private final Function<Domain, Operator> covariance;
  private final Optional<double[]> mean;
  private final boolean empirical;

  private Wiener(
      Function<Domain, Operator> covariance, Optional<double[]> mean, boolean empirical) {
    this.covariance = covariance;
    this.mean = mean;
    this.empirical = empirical;
  }

  /** Takes a covariance made from the graph, for signals of mean zero. */
  static Wiener assuming(Function<Domain, Operator> covariance) {
    return new Wiener(covariance, Optional.empty(), false);
  }

  /** Takes moments that come from data. */
  static Wiener knowing(Operator covariance, Optional<double[]> mean) {
    return new Wiener(domain -> covariance, mean, true);
  }

  @Override
  public boolean isEmpirical() {
    return empirical;
  }

  @Override
  public Recovery design(Setting setting) {
    Operator sampling = setting.sampling();
    Operator basis = covariance.apply(setting.domain()).times(sampling.transpose());
    return new Recovery(basis, sampling.times(basis).plus(setting.noise()).inverse());
  }

  @Override
  public Optional<double[]> mean() {
    return mean.map(double[]::clone);
  }

  @Override
  public Optional<Operator> covariance(Domain domain) {
    return Optional.of(covariance.apply(domain));
  }
}
