import org.gfrft.api.spi.Baseline;
import org.gfrft.baselines.BandlimitedGft;
import org.gfrft.baselines.KernelRidge;
import org.gfrft.baselines.Tikhonov;
import org.jspecify.annotations.NullMarked;

/** Methods that interpolate K nodes, tuned by leave-one-out on those nodes. */
@NullMarked
module org.gfrft.baselines {
  requires org.gfrft.api;

  provides Baseline with
      BandlimitedGft,
      Tikhonov,
      KernelRidge;
}
