import org.gfrft.api.spi.Prior;
import org.gfrft.prior.smoothness.SmoothnessPrior;
import org.jspecify.annotations.NullMarked;

/** The prior that the signal is smooth. */
@NullMarked
module org.gfrft.prior.smoothness {
  requires org.gfrft.api;

  provides Prior with
      SmoothnessPrior;
}
