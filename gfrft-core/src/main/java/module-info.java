import org.gfrft.api.spi.Baseline;
import org.gfrft.api.spi.Filler;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.api.spi.Prior;
import org.gfrft.api.spi.ReconstructionMode;
import org.gfrft.api.spi.Sampler;
import org.gfrft.api.spi.Transform;
import org.gfrft.core.algebra.OjAlgo;
import org.gfrft.core.mode.Predefined;
import org.gfrft.core.mode.Unconstrained;
import org.gfrft.core.sampling.NodeSampler;
import org.gfrft.core.sampling.PrincipalSampler;
import org.gfrft.core.sampling.SpectralSampler;
import org.gfrft.core.transform.Adjacency;
import org.gfrft.core.transform.Directed;
import org.gfrft.core.transform.Laplacian;
import org.gfrft.core.transform.NormalizedLaplacian;
import org.jspecify.annotations.NullMarked;

/** The graph fractional Fourier transform, the order search, and the plugins' wiring. */
@NullMarked
module org.gfrft.core {
  requires transitive org.gfrft.api;
  requires com.google.common;
  requires com.google.guice;
  requires jakarta.inject;
  requires jdk.management;
  requires ojalgo;
  requires org.slf4j;

  exports org.gfrft.core;

  uses Baseline;
  uses Filler;
  uses LinearAlgebra;
  uses Prior;
  uses ReconstructionMode;
  uses Sampler;
  uses Transform;

  provides LinearAlgebra with
      OjAlgo;
  provides ReconstructionMode with
      Unconstrained,
      Predefined;
  provides Sampler with
      SpectralSampler,
      PrincipalSampler,
      NodeSampler;
  provides Transform with
      Laplacian,
      NormalizedLaplacian,
      Adjacency,
      Directed;
}
