import org.gfrft.api.spi.Prior;
import org.gfrft.prior.stochastic.LearnedPrior;
import org.gfrft.prior.stochastic.StochasticPrior;
import org.jspecify.annotations.NullMarked;

/** Priors that give the signal a covariance. */
@NullMarked
module org.gfrft.prior.stochastic {
  requires org.gfrft.api;

  provides Prior with
      StochasticPrior,
      LearnedPrior;
}
