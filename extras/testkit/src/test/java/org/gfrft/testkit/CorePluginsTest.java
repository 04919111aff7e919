package org.gfrft.testkit;

import org.gfrft.api.spi.LinearAlgebra;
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
import org.junit.jupiter.api.Nested;

/** The plugins of gfrft-core, which are tested here because the testkit depends on it. */
class CorePluginsTest {
  @Nested
  class LaplacianTest extends TransformContract {
    @Override
    protected Transform plugin() {
      return new Laplacian();
    }
  }

  @Nested
  class NormalizedLaplacianTest extends TransformContract {
    @Override
    protected Transform plugin() {
      return new NormalizedLaplacian();
    }
  }

  @Nested
  class AdjacencyTest extends TransformContract {
    @Override
    protected Transform plugin() {
      return new Adjacency();
    }
  }

  @Nested
  class DirectedLaplacianTest extends TransformContract {
    @Override
    protected Transform plugin() {
      return new Directed();
    }
  }

  @Nested
  class SpectralSamplerTest extends SamplerContract {
    @Override
    protected Sampler plugin() {
      return new SpectralSampler();
    }
  }

  @Nested
  class PrincipalSamplerTest extends SamplerContract {
    @Override
    protected Sampler plugin() {
      return new PrincipalSampler();
    }
  }

  @Nested
  class NodeSamplerTest extends SamplerContract {
    @Override
    protected Sampler plugin() {
      return new NodeSampler();
    }
  }

  @Nested
  class UnconstrainedTest extends ReconstructionModeContract {
    @Override
    protected ReconstructionMode plugin() {
      return new Unconstrained();
    }
  }

  @Nested
  class PredefinedTest extends ReconstructionModeContract {
    @Override
    protected ReconstructionMode plugin() {
      return new Predefined();
    }
  }

  @Nested
  class OjAlgoTest extends LinearAlgebraContract {
    @Override
    protected LinearAlgebra plugin() {
      return new OjAlgo();
    }
  }
}
