package org.gfrft.core.method;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.gfrft.api.Domain;
import org.gfrft.api.spi.ReconstructionMode;
import org.gfrft.api.spi.Sampler;
import org.gfrft.core.context.Configured;
import org.gfrft.core.context.RunContext;
import org.gfrft.core.operator.Chain;
import org.gfrft.core.operator.OperatorAlgebra;

/**
 * One sampler and one prior under each of several modes, ready to be designed at any order. A tile
 * or a band may get no samples; no plugin is asked then, and the estimate is the prior's mean.
 */
public final class Pipeline {
  private final Configured<Sampler> sampler;
  private final PreparedPrior prior;
  private final List<PreparedMode> modes;
  private final Sampling sampling;
  private final Sampler.Prepared prepared;
  private final boolean random;
  private final Supplier<OrderSetting> atOrderOne;

  /**
   * The operators of one order.
   *
   * @param encoder S*
   * @param decoders one for each mode
   */
  public record Design(Chain encoder, List<Reconstruction> decoders) {}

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
    OperatorAlgebra operators = prior.runContext().operators();
    this.prepared =
        sampling.samples() == 0
            ? domain -> operators.selection()
            : sampler.call(() -> sampler.plugin().prepare(request));
    this.random = request.drew();
    this.atOrderOne = Suppliers.memoize(() -> setting(operators.domain(1)));
  }

  /** Returns the pipeline of another trial, which is this one unless the sampler draws nodes. */
  public Pipeline redrawn(Draws draws) {
    return random ? new Pipeline(sampler, prior, modes, sampling, draws) : this;
  }

  /** Returns this pipeline with one of its modes alone. */
  public Pipeline only(int mode, Draws draws) {
    return modes.size() == 1
        ? this
        : new Pipeline(sampler, prior, List.of(modes.get(mode)), sampling, draws);
  }

  public PreparedPrior prior() {
    return prior;
  }

  public int modes() {
    return modes.size();
  }

  public Sampling sampling() {
    return sampling;
  }

  /** Returns the node behind each sample, if samples are plain readings. */
  public Optional<int[]> nodes() {
    return sampling.samples() == 0 ? Optional.of(new int[0]) : sampler.call(prepared::nodes);
  }

  /** Returns S*. */
  public Chain encoder(Domain domain) {
    RunContext runContext = prior.runContext();
    return sampler.call(
        () ->
            runContext
                .operators()
                .adopt(
                    Configured.shaped(
                        "S*",
                        prepared.sampling(domain),
                        sampling.samples(),
                        runContext.graph().size())));
  }

  private OrderSetting setting(Domain domain) {
    return new OrderSetting(
        domain,
        encoder(domain),
        sampling.filter(),
        sampling.noise(),
        prior.runContext().operators());
  }

  public Design design(Domain domain) {
    OrderSetting setting = setting(domain).beside(atOrderOne);
    Chain encoder = (Chain) setting.sampling();
    if (sampling.samples() == 0) {
      return new Design(
          encoder,
          Collections.nCopies(modes.size(), new Reconstruction.Linear(encoder.transpose())));
    }
    if (!prior.isLinear()) {
      return new Design(encoder, Collections.nCopies(modes.size(), prior.reconstruction(setting)));
    }
    ReconstructionMode.Request request = setting.solved(prior.design(setting));
    List<Reconstruction> decoders = new ArrayList<>();
    for (PreparedMode mode : modes) {
      decoders.add(new Reconstruction.Linear(mode.constrain(request)));
    }
    return new Design(encoder, decoders);
  }
}
