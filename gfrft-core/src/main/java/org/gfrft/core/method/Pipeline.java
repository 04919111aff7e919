package org.gfrft.core.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gfrft.api.Domain;
import org.gfrft.api.Operator;
import org.gfrft.api.Recovery;
import org.gfrft.api.spi.ReconstructionMode;
import org.gfrft.api.spi.Sampler;
import org.gfrft.core.context.Configured;
import org.gfrft.core.operator.Chain;
import org.gfrft.core.operator.OperatorAlgebra;

/** One sampler and one prior under each of several modes, ready to be designed at any order. */
public final class Pipeline {
  private final Configured<Sampler> sampler;
  private final PreparedPrior prior;
  private final List<PreparedMode> modes;
  private final Sampling sampling;
  private final Sampler.Prepared prepared;
  private final boolean random;

  /**
   * The operators of one order.
   *
   * @param encoder S*
   * @param decoders W H for each mode
   */
  public record Design(Chain encoder, List<Chain> decoders) {}

  public Pipeline(
      Configured<Sampler> sampler,
      PreparedPrior prior,
      List<PreparedMode> modes,
      Sampling sampling,
      Draws draws) {
    this.sampler = sampler;
    this.prior = prior;
    this.modes = modes;
    this.sampling = sampling;
    SamplerRequest request = new SamplerRequest(sampler, prior, sampling, draws);
    this.prepared = sampler.call(() -> sampler.plugin().prepare(request));
    this.random = request.drew();
  }

  /** Returns the pipeline of another trial, which is this one unless the sampler draws nodes. */
  public Pipeline redrawn(Draws draws) {
    return random ? new Pipeline(sampler, prior, modes, sampling, draws) : this;
  }

  public PreparedPrior prior() {
    return prior;
  }

  public List<PreparedMode> modes() {
    return modes;
  }

  public Sampling sampling() {
    return sampling;
  }

  /** Returns each method's name, as {@code prior/mode}. */
  public List<String> labels() {
    return modes.stream().map(mode -> prior.label() + "/" + mode.label()).toList();
  }

  /** Returns the node behind each sample, if samples are plain readings. */
  public Optional<int[]> nodes() {
    return sampler.call(prepared::nodes);
  }

  public Design design(double order) {
    OperatorAlgebra operators = prior.bench().operators();
    Domain domain = operators.domain(order);
    int size = operators.transform().size();
    Operator encoder =
        sampler.call(
            () -> Configured.shaped("S*", prepared.sampling(domain), sampling.samples(), size));
    OrderSetting setting =
        new OrderSetting(domain, encoder, sampling.filter(), sampling.noise(), operators);
    Recovery unconstrained = prior.design(setting);
    ReconstructionMode.Request request = setting.solved(unconstrained);
    List<Chain> decoders = new ArrayList<>();
    for (PreparedMode mode : modes) {
      decoders.add(operators.adopt(mode.constrain(request).decoder()));
    }
    return new Design(operators.adopt(encoder), decoders);
  }
}
