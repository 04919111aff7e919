import org.gfrft.api.spi.Prior;
import org.gfrft.prior.subspace.BandlimitedPrior;
import org.gfrft.prior.subspace.PcaPrior;
import org.gfrft.prior.subspace.SparsePrior;
import org.gfrft.prior.subspace.SubspacePrior;
import org.jspecify.annotations.NullMarked;

/** Priors that put the signal in a subspace. */
@NullMarked
module org.gfrft.prior.subspace {
  requires org.gfrft.api;

  provides Prior with
      SubspacePrior,
      BandlimitedPrior,
      PcaPrior,
      SparsePrior;
}
