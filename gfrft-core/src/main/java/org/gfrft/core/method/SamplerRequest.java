package org.gfrft.core.method;

import java.util.Optional;
import org.gfrft.api.Operator;
import org.gfrft.api.Response;
import org.gfrft.api.spi.Sampler;
import org.gfrft.core.context.Configured;
import org.gfrft.core.context.PluginContext;

/** What a sampler knows. It notices whether the sampler depends on the trial's draw. */
final class SamplerRequest extends PluginContext implements Sampler.Request {
  private final PreparedPrior prior;
  private final Sampling sampling;
  private final Draws draws;
  private volatile boolean drew;

  SamplerRequest(Configured<Sampler> sampler, PreparedPrior prior, Sampling sampling, Draws draws) {
    super(prior.runContext(), sampler);
    this.prior = prior;
    this.sampling = sampling;
    this.draws = draws;
  }

  @Override
  public int samples() {
    return sampling.samples();
  }

  @Override
  public Response filter() {
    return sampling.filter();
  }

  @Override
  public Operator covariance() {
    return prior.bestCovariance();
  }

  @Override
  public boolean isEmpirical() {
    return prior.isEmpirical();
  }

  @Override
  public Optional<int[]> givenNodes() {
    return sampling.givenNodes().map(given -> draws.nodes(sampling, graph().size()));
  }

  @Override
  public int[] drawnNodes() {
    drew = true;
    return draws.nodes(sampling, graph().size());
  }

  boolean drew() {
    return drew;
  }
}
